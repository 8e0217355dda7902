import assert from 'node:assert';
import { format, inspect } from 'node:util';
import { isBuilt, openScope, provide, provideAsync, resolve, resolveAsync, runInScopeSync, token } from '@di/core';
import { describe, expect, test } from 'vitest';
import { processError } from 'vitest/internal/browser';
import { expectThrow, gate, thrown, tick } from './support.js';

const user = provide(() => ({ password: 'hunter2' }), { name: 'user', scope: 'request' });

test('a handle is never thenable, in or out of its scope', async () => {
  const unbuilt = provide(() => ({}));
  for (const handle of [user, unbuilt]) {
    expect([(await handle) === handle, 'then' in handle, isBuilt(handle)]).toEqual([true, false, false]);
  }
});

test.each(['$$typeof', 'asymmetricMatch', '__esModule'])('%s builds nothing, and is read once built', (key) => {
  const service = provide(() => ({ [key]: 1 }));
  const alias = provide(() => service);
  expect([service[key], key in service, user[key], isBuilt(service)]).toEqual([undefined, false, undefined, false]);
  resolve(alias);
  expect([service[key], key in service, alias[key]]).toEqual([1, true, 1]);
});

describe('logging', () => {
  test('shows the name and state, and builds nothing', async () => {
    const scope = openScope('request');
    const seen = [inspect(user), scope.run(() => inspect(user)), scope.run(() => resolve(user) && inspect(user))];
    await scope.close();
    seen.push(scope.run(() => inspect(user)));
    expect(seen).toEqual(['no scope', 'unbuilt', 'built', 'closed'].map((state) => `[handle user: ${state}]`));

    const { promise, open } = gate();
    const db = provideAsync(() => promise, { name: 'db' });
    const ready = resolveAsync(db);
    expect(inspect({ db })).toBe('{ db: [handle db: building] }');
    open({});
    await ready;
  });

  test.each(['function', 'array'])('works for kind %s', (kind) => {
    expect(inspect(token('t', { kind }))).toBe('[handle t: unbuilt]');
  });

  test('never shows the instance', () => {
    runInScopeSync('request', (scope) => {
      resolve(user);
      const config = provide(() => ({ password: 'hunter2' }));
      resolve(config);
      const raw = { customInspect: false, showHidden: true, depth: 9 };
      const text = format('%o %O', user, user, scope) + inspect([user, config, scope], raw);
      expect(text).toContain('[handle user: built]');
      expect(text).not.toContain('hunter2');
    });
  });
});

describe.each([
  ['outside its scope', user],
  ['unsupplied', token('user')],
  ['not ready', provideAsync(async () => ({}), { name: 'user' })],
  ['an alias', provide(() => user, { name: 'user' })],
])('a handle that is %s', (_, handle) => {
  test.each([
    () => expect(handle).toBe(1),
    () => expect(handle).toBe({}),
    () => expect(1).toBe(handle),
    () => expect(handle).toBeUndefined(),
    () => expect(handle).toEqual({ a: 1 }),
    () => expect({ handle }).toEqual({ handle: 1 }),
    () => expect({ handle }).toStrictEqual({ handle: {} }),
    () => expect([handle]).toHaveLength(2),
    () => assert.strictEqual(handle, 1),
  ])('does not hide the failure of %s', async (assertion) => {
    const error = thrown(assertion);
    expect(error.name).toBe('AssertionError');
    await undefined; // Vitest makes its report in a later turn.
    expect(processError(error).name).toBe('AssertionError');
  });

  test.each([
    () => handle.name,
    () => ({ ...handle }),
    () => [...handle],
    () => Object.keys(handle),
    () => JSON.stringify(handle),
    () => `${handle}`,
    () => 'name' in handle,
    () => handle instanceof Map,
    () => handle.constructor,
    () => handle.toJSON(),
  ])('still fails for %s', (operation) => {
    expect(thrown(operation).code).toMatch(/^DI_(NO_SCOPE|NOT_SUPPLIED|NOT_READY)$/);
  });

  test('gives no data even to the turn in which it was printed', () => {
    thrown(() => expect(handle).toBe(1));
    for (const use of [() => handle.name, () => JSON.stringify(handle), () => [...handle]])
      expect(use).toThrow('"user"');
  });

  test('is named in the report, and lists no keys only while that is made', async () => {
    const report = processError(thrown(() => expect({ handle }).toEqual({ handle: 1 })));
    expect(report.diff).toContain('[handle user: ');
    await undefined;
    expect(() => Object.keys(handle)).toThrow();
  });
});

test("a factory's failure is never hidden from a printer", () => {
  const broken = provide(() => ({ name: user.name }));
  expect(broken.asymmetricMatch).toBeUndefined();
  expectThrow(() => broken instanceof Map, 'DI_NO_SCOPE');
  expectThrow(() => broken.constructor, 'DI_NO_SCOPE');
  expectThrow(() => broken[Symbol.toStringTag], 'DI_NO_SCOPE');
});

test("only a test runner's own keys make a handle with no instance keep quiet, and only for that turn", async () => {
  const user = token('user', { scope: 'request' });
  for (const key of ['my asymmetricMatch', 'asymmetricMatcher', '@@', 'constructor'])
    expectThrow(() => user[key], 'DI_NO_SCOPE');
  expect([user['@@__IMMUTABLE_LIST__@@'], user.constructor, user[Symbol.toStringTag]]).toEqual([
    undefined,
    undefined,
    'Handle',
  ]);
  for (const key of ['myconstructor', 'constructors']) expectThrow(() => user[key], 'DI_NO_SCOPE');
  expectThrow(() => user[Symbol.iterator](), 'DI_NO_SCOPE');
  await tick();
  expectThrow(() => user.constructor, 'DI_NO_SCOPE');
});
