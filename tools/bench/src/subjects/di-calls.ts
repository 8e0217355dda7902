import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { isBuilt, provide, provideAsync, resolveAsync, runInScope } from '@di/core';
import { Settings } from '../services.js';
import type { Subject, Work } from '../subject.js';
import { warm } from './di-warm.js';

type Around = NonNullable<Work['around']>;

const scope = 'request';
const BUILT = 30;

/** The plain request call, in other surroundings. */
function callIn(surroundings: () => Around): Subject {
  return {
    warm,
    requestCall() {
      const around = surroundings();
      const settings = provide(() => new Settings(), { scope });
      return { step: (n) => settings.add(n), around };
    },
  };
}

/** From a scope inside the request. */
export const diNested: Subject = callIn(() => (body) => runInScope(scope, () => runInScope('thread', body)));

/** In a scope of 30 built services. The one that is called is defined and built last. */
export const diCrowded: Subject = callIn(() => {
  const others = Array.from({ length: BUILT - 1 }, (_, index) => provide(() => ({ index }), { scope }));
  return (body) =>
    runInScope(scope, () => {
      for (const [index, other] of others.entries()) assert.equal(other.index, index);
      return body();
    });
});

/** While the factory of an unrelated async singleton, started outside the request, is waiting. */
export const diInFlight: Subject = callIn(() => async (body) => {
  let finish: ((instance: object) => void) | undefined;
  const slow = provideAsync(
    () =>
      new Promise<object>((resolve) => {
        finish = resolve;
      }),
  );
  const ready = resolveAsync(slow);
  await setImmediate();
  assert.ok(finish, 'Wrong work: the async factory has not started.');
  try {
    const result = await runInScope(scope, body);
    assert.ok(!isBuilt(slow), 'Wrong work: the async factory ended early.');
    return result;
  } finally {
    finish({});
    await ready;
  }
});

class ThreeMethods extends Settings {
  plus(n: number): number {
    return n + this.offset;
  }
  next(n: number): number {
    return n + this.offset;
  }
}

/** Three methods in turn. As in the plain call, a step is one call, and a call site sees one handle and one method. */
export const diThreeMethods: Subject = {
  warm,
  requestCall() {
    const settings = provide(() => new ThreeMethods(), { scope });
    return {
      step(n) {
        const turn = n % 3;
        if (turn === 0) return settings.add(n);
        return turn === 1 ? settings.plus(n) : settings.next(n);
      },
      around: (body) => runInScope(scope, body),
    };
  },
};
