import { inspect } from 'node:util';
import {
  createContainer,
  isBuilt,
  lazy,
  lazyText,
  openScope,
  provide,
  provideFamily,
  resolve,
  runInScopeSync,
  supply,
  token,
  tryResolve,
} from '@di/core';
import { expect, test, vi } from 'vitest';
import { expectThrow } from './support.js';

const user = token('user', { scope: 'request' });
const as = (name, body) =>
  runInScopeSync('request', () => {
    supply(user, { name });
    return body();
  });

test('lazy has one instance everywhere, which outlives its scope and is not disposed', async () => {
  const dispose = vi.fn();
  const factory = vi.fn(() => ({ id: 1, [Symbol.dispose]: dispose }));
  const [used, unused] = as('a', () =>
    [lazy(factory), lazy(() => [2], { name: 'unused', kind: 'array' })].map((each, i) => (i || each.id) && each),
  );
  await using container = createContainer();
  expect([used.id, container.run(() => used.id), isBuilt(unused)]).toEqual([1, 1, false]);
  expect([inspect(unused), tryResolve(unused)]).toEqual(['[handle unused: unbuilt]', [2]]);
  expect([factory.mock.calls.length, dispose.mock.calls.length]).toEqual([1, 0]);
});

test("lazy's factory runs where it was made, so it never keeps another request's data", async () => {
  const load = () => ({ name: user.name });
  const first = openScope('request');
  const mine = first.run(() => {
    supply(user, { name: 'a' });
    return lazy(load);
  });
  expect(as('b', () => mine.name)).toBe('a');
  await first.close();
  const moduleLevel = lazy(load);
  as('b', () => expectThrow(() => moduleLevel.name, 'DI_NO_SCOPE', 'lazy.test.ts:'));
});

test('a lazy alias follows the caller', async () => {
  const service = provide(() => ({ by: 'real' }));
  const alias = lazy(() => service);
  await using container = createContainer();
  container.override(service, { by: 'fake' });
  expect([alias.by, container.run(() => alias.by)]).toEqual(['real', 'fake']);
});

test('lazyText is rendered anew at each use', () => {
  const text = lazyText(() => `Hi ${user.name}`);
  expect(as('a', () => [String(text), `${text}!`, text.toString()])).toEqual(['Hi a', 'Hi a!', 'Hi a']);
  expect(as('b', () => JSON.stringify({ text }))).toBe('{"text":"Hi b"}');
});

test('bad arguments are refused', () => {
  expectThrow(() => lazy(1), 'DI_USAGE', 'lazy()');
  expectThrow(() => lazy(() => ({}), { scope: 'request' }), 'DI_USAGE', 'lazy() has no option "scope"');
  expectThrow(() => lazyText('text'), 'DI_USAGE', 'lazyText()');
});

test("what lazy's factory defers runs when the scope that it was made in closes", () => {
  const cleanUp = vi.fn();
  runInScopeSync('request', (scope) => {
    resolve(
      lazy(() => {
        scope.defer(cleanUp);
        return {};
      }),
    );
    expect(cleanUp).not.toHaveBeenCalled();
  });
  expect(cleanUp).toHaveBeenCalledOnce();
});

test('a lazy value that is first read after its scope has closed keeps no member in use', () => {
  const poolOf = provideFamily((key) => ({ key }), { max: 1 });
  const late = runInScopeSync('request', () => lazy(() => ({ key: poolOf('a').key })));
  expect([late.key, poolOf('b').key, isBuilt(poolOf('a'))]).toEqual(['a', 'b', false]);
});
