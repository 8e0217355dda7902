// The edge runtime of Next.js has the async context, and a `process` that has only `env` and functions that throw.
import { afterEach, expect, test, vi } from 'vitest';
import { newProcess } from './support.js';

afterEach(() => vi.unstubAllGlobals());

test('async factories, default disposal and warnings call nothing on a stand-in for process', async () => {
  const di = await newProcess();
  const unsupported = vi.fn(() => {
    throw new Error('A Node.js API is used');
  });
  const names = ['listeners', 'on', 'off', 'emitWarning', 'getBuiltinModule'];
  vi.stubGlobal('process', { env: {}, ...Object.fromEntries(names.map((name) => [name, unsupported])) });
  const close = vi.fn(async () => {});
  const settings = di.provideAsync(async () => ({ n: 1 }));
  const session = di.provide(() => ({ n: 2, [Symbol.asyncDispose]: close }), { scope: 'request' });
  const shared = di.token('shared');

  const sum = await di.runInScope('request', async () => {
    di.supply(shared, { n: 3 });
    return (await di.resolveAsync(settings)).n + session.n + shared.n;
  });
  expect(sum).toBe(6);
  expect(close).toHaveBeenCalledOnce();
  expect(unsupported).not.toHaveBeenCalled();
});
