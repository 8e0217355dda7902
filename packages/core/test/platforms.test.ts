// Runtimes that lack parts of Node. The real ones are tested by `npm run test:compat`.
import { PassThrough } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { gate, newProcess, rejection, tick } from './support.js';

function withBuiltins(builtins) {
  const real = process.getBuiltinModule;
  vi.spyOn(process, 'getBuiltinModule').mockImplementation((id) => (id in builtins ? builtins[id] : real(id)));
}

/** Calls `work` while the global `name` is `value`. */
function withGlobal(name, value, work) {
  vi.stubGlobal(name, value);
  try {
    return work();
  } finally {
    vi.unstubAllGlobals();
  }
}

test("a Worker's request is kept running for a singleton's async factory, and for no other", async () => {
  const di = await newProcess();
  const waitUntil = vi.fn();
  withBuiltins({ 'cloudflare:workers': { waitUntil } });
  await di.runInScope('request', () => di.resolveAsync(di.provideAsync(async () => ({}), { scope: 'request' })));
  expect(waitUntil).not.toHaveBeenCalled();
  expect(await rejection(di.resolveAsync(di.provideAsync(() => Promise.reject('down'))))).toBe('down');
  expect(await Promise.allSettled(waitUntil.mock.calls.flat())).toEqual([{ status: 'fulfilled' }]);
});

test('a factory that was cancelled with its request is started again, once for all who wait', async () => {
  const di = await newProcess();
  const [cancelled, never] = [gate(), gate()];
  const cleanUp = vi.fn();
  const connect = vi.fn(async () => ({ run: 2 }));
  connect.mockImplementationOnce(() => {
    di.currentScope().defer(cleanUp);
    return never.promise;
  });
  const dispose = vi.fn();
  const db = di.provideAsync(connect, { dispose });
  // The runtime rejects the promises that were made in a request which it has cancelled.
  const doomed = new Proxy(Promise, {
    construct: (_, [executor]) => {
      executor(cancelled.open, cancelled.fail);
      return cancelled.promise;
    },
  });
  const first = rejection(withGlobal('Promise', doomed, () => di.resolveAsync(db)));
  const others = [db, db].map(di.resolveAsync);
  cancelled.fail('cancelled');
  expect([await first, await Promise.all(others)]).toEqual(['cancelled', [{ run: 2 }, { run: 2 }]]);
  expect([connect.mock.calls.length, cleanUp.mock.calls]).toEqual([2, [[{ ok: false, error: 'cancelled' }]]]);
  never.open({ run: 1 });
  await new Promise(setImmediate);
  expect([db.run, dispose.mock.calls.map(([{ run }]) => run)]).toEqual([2, [1]]);
  await di.shutdown();
});

test.each([
  ['no process', undefined],
  ['a bare process', {}],
])('with %s, factories, disposers and what would warn still work', async (_, process) => {
  const di = await newProcess();
  const close = vi.fn();
  const user = di.token('user');
  const file = di.provide(() => ({ [Symbol.asyncDispose]: close }), { scope: 'job' });
  const db = di.provideAsync(async () => ({ name: user.name }));
  const ready = withGlobal('process', process, () => {
    di.runInScopeSync('job', () => {
      di.supply(user, { name: 'a' });
      return di.resolve(file);
    });
    return di.resolveAsync(db);
  });
  expect([await ready, close.mock.calls.length]).toEqual([{ name: 'a' }, 1]);
});

test('without node:stream, a stream is left to its own disposer', async () => {
  const di = await newProcess();
  withBuiltins({ 'node:stream': undefined });
  const stream = new PassThrough();
  await di.runInScope('job', () => void di.resolve(di.provide(() => stream, { scope: 'job' })));
  expect([stream.destroyed, stream.writableEnded]).toEqual([true, false]);
});

test('containers work without FinalizationRegistry', async () => {
  const di = await newProcess();
  const service = di.provide(() => ({}));
  await using container = withGlobal('FinalizationRegistry', undefined, () => di.createContainer());
  expect(container.run(() => di.resolve(service))).not.toBe(di.resolve(service));
});

test('idle members are retired where a timer is only a number', async () => {
  const di = await newProcess();
  const dispose = vi.fn();
  const poolOf = di.provideFamily(() => ({}), { idleMs: 5, dispose });
  const timers = [];
  withGlobal(
    'setTimeout',
    (fire) => timers.push(fire) + 1e9,
    () => di.resolve(poolOf('a')),
  );
  await tick(timers.at(-1)());
  expect(dispose).toHaveBeenCalledOnce();
});

test('a provider is anonymous where no call site can be captured', async () => {
  const di = await newProcess();
  const { captureStackTrace } = Error;
  onTestFinished(() => Object.assign(Error, { captureStackTrace }));
  Error.captureStackTrace = undefined;
  const service = di.provide(() => ({}));
  Error.captureStackTrace = captureStackTrace;
  expect(di.providerInfo(service).name).toBe('anonymous');
});
