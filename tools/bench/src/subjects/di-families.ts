import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { provideFamily, runInScope, runInScopeSync } from '@di/core';
import { Settings } from '../services.js';
import type { Work } from '../subject.js';

const scope = 'request';
const HOT_KEYS = 4;

interface FullFamily {
  memberOf(key: number): { add(n: number): number };
  /** Runs the steps, then checks that the family is still full and has retired `retired()` members. */
  checking(retired: () => number): NonNullable<Work['around']>;
}

/** A family with `max` live members, whose keys count from 0. */
function fullFamily(max: number): FullFamily {
  const settings = new Settings();
  const seen = { built: 0, disposed: 0 };
  const memberOf = provideFamily(
    (_key: number) => {
      seen.built++;
      return { add: (n: number) => settings.add(n) };
    },
    { max, dispose: () => void seen.disposed++ },
  );
  for (let key = 0; key < max; key++) runInScopeSync(scope, () => memberOf(key).add(0));
  return {
    memberOf,
    checking: (retired) => async (body) => {
      const result = await body();
      await setImmediate();
      const [actual, wanted] = [seen, { built: max + retired(), disposed: retired() }].map((it) => JSON.stringify(it));
      assert.ok(actual === wanted, `Wrong work: counted ${actual}, expected ${wanted}.`);
      return result;
    },
  };
}

/** Each step uses one of a few live members, in a scope of its own. */
export function familyUse(size: number): Work {
  const { memberOf, checking } = fullFamily(size);
  return { step: (n) => runInScopeSync(scope, () => memberOf(n % HOT_KEYS).add(n)), around: checking(() => 0) };
}

/** Each step uses a new key. It is async, so that the member which it retires is disposed within the timing. */
export function familyTurnover(size: number): Work {
  const { memberOf, checking } = fullFamily(size);
  let steps = 0;
  return { step: (n) => runInScope(scope, () => memberOf(size + steps++).add(n)), around: checking(() => steps) };
}
