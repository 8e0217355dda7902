import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { expectRejection, expectThrow, gate, newProcess, rejection, silenceErrors } from './support.js';

let di;
let log;
const forever = () => new Promise(() => {});
const sleep = (ms) => new Promise((done) => setTimeout(done, ms));
const built = (name, options) => {
  const handle = di.provide(() => ({}), { name, dispose: (_, { ok }) => log.push(`${name} ${ok}`), ...options });
  di.resolve(handle);
  return handle;
};

beforeEach(async () => {
  di = await newProcess();
  log = [];
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

test('aborts every signal, waits for open scopes, then disposes for good', async () => {
  const pool = built('pool');
  const aborted = (scope) => new Promise((done) => scope.signal.addEventListener('abort', done));
  const request = di.runInScope('request', async () => {
    await di.runInScope('thread', aborted);
    await di.runInScope('thread', (scope) => log.push(scope.signal.aborted));
    built('cart', { scope: 'request' });
  });
  await Promise.all([di.shutdown(), di.shutdown(), request]);
  await di.shutdown();
  expect([log, vi.getTimerCount()]).toEqual([[true, 'cart true', 'pool true'], 0]);
  expectThrow(() => pool.x, 'DI_CLOSED', 'before shutdown');
  await expectRejection(di.runInScope('request', vi.fn()), 'DI_CLOSED');
});

test('after 10 s disposes regardless, inner scopes first, and names what was stuck', async () => {
  built('pool');
  built('broken', { dispose: () => Promise.reject('broken') });
  for (const name of ['a', 'b'])
    di.runInScope('request', () => {
      built(name, { scope: 'request' });
      return forever();
    });
  di.runInScope('job', (scope) => scope.waitUntil(forever()));
  di.resolveAsync(di.provideAsync(forever, { name: 'db' }));
  const failed = expectRejection(di.shutdown(), 'DI_TIMEOUT', '10000 ms');
  await vi.advanceTimersByTimeAsync(9999);
  expect(log).toEqual([]);
  await vi.advanceTimersByTimeAsync(1);
  const error = await failed;
  expect(/Stuck: (.*?)\. /.exec(error.message)[1].split('; ').sort()).toEqual([
    'an open "request" scope (2 times)',
    'the factory of "db"',
    'waitUntil work in a "job" scope',
  ]);
  expect([log, error.errors.map((each) => each.errors)]).toEqual([['a false', 'b false', 'pool true'], [['broken']]]);
  expect(vi.getTimerCount()).toBe(0);
});

test('a slow disposer, and a scope that it opens, get more time; a stuck one is passed over', async () => {
  built('pool');
  built('stuck', { dispose: forever });
  built('slow', { dispose: () => di.runInScope('thread', () => sleep(900).then(() => log.push('flushed'))) });
  const failed = expectRejection(di.shutdown({ timeoutMs: 10 }), 'DI_TIMEOUT', 'Stuck: the disposer of "stuck".');
  await vi.advanceTimersByTimeAsync(1800);
  expect(log).toEqual(['flushed']);
  await vi.advanceTimersByTimeAsync(200);
  await failed;
  expect(log).toEqual(['flushed', 'pool true']);
});

test('what a stuck factory makes later is disposed at once', async () => {
  const logError = silenceErrors();
  const { promise, open } = gate();
  const waiting = di.resolveAsync(di.provideAsync(() => promise, { dispose: ({ id }) => Promise.reject(id) }));
  await Promise.all([rejection(di.shutdown({ timeoutMs: 0 })), vi.advanceTimersByTimeAsync(0)]);
  open({ id: 1 });
  await expectRejection(waiting, 'DI_CLOSED');
  await vi.advanceTimersByTimeAsync(0);
  expect(logError.mock.calls).toEqual([[1]]);
});

test('an endless time limit waits', async () => {
  const scope = di.openScope('job');
  const done = di.shutdown({ timeoutMs: Number.POSITIVE_INFINITY });
  await vi.advanceTimersByTimeAsync(1e9);
  await scope.close();
  await expect(done).resolves.toBeUndefined();
});

test('called from a request, it lets the request finish and logs a failure', async () => {
  const logError = silenceErrors();
  const pool = built('pool', { dispose: () => Promise.reject('broken') });
  expect(await di.runInScope('request', () => di.shutdown().then(() => di.resolve(pool)))).toEqual({});
  await expectRejection(di.shutdown(), 'DI_DISPOSE');
  await vi.advanceTimersByTimeAsync(0);
  expect(logError.mock.calls.map(([error]) => error.errors)).toEqual([['broken']]);
});

test.each([-1, Number.NaN, '5'])('a time limit of %j is refused, and closes nothing', async (timeoutMs) => {
  await expectRejection(di.shutdown({ timeoutMs }), 'DI_USAGE', '"timeoutMs" of shutdown()');
  expect(di.runInScopeSync('job', (scope) => scope.signal.aborted)).toBe(false);
});

test('ends although a poller keeps opening scopes, and its disposers may still open theirs', async () => {
  const job = () =>
    di.runInScope('job', (scope) => scope.defer(() => sleep(30))).catch((error) => log.push(error.code));
  const dispose = (poller) => {
    clearInterval(poller.timer);
    return di.runInScope('thread', () => log.push('flushed'));
  };
  di.resolve(di.provide(() => ({ timer: setInterval(job, 10) }), { dispose }));
  await vi.advanceTimersByTimeAsync(50);
  await Promise.all([di.shutdown({ timeoutMs: 100 }), vi.advanceTimersByTimeAsync(200)]);
  expect([...new Set(log)]).toEqual(['DI_CLOSED', 'flushed']);
});

test('a disposer that awaits shutdown does not wait for itself', async () => {
  built('pool', { dispose: () => sleep(1).then(() => di.shutdown()) });
  di.runInScopeSync('job', () => {});
  const [result] = await Promise.allSettled([di.shutdown(), vi.advanceTimersByTimeAsync(30_000)]);
  expect(result.status).toBe('fulfilled');
});

test("an eviction's disposer gets more time as well", async () => {
  built('pool');
  const family = di.provideFamily(() => ({}), { dispose: () => sleep(500).then(() => log.push('flushed')) });
  di.resolve(family('a'));
  await Promise.all([family.evict('a'), di.shutdown({ timeoutMs: 10 }), vi.advanceTimersByTimeAsync(600)]);
  expect(log).toEqual(['flushed', 'pool true']);
});

test('work that a disposer left behind waits for shutdown like any other caller', async () => {
  built('pool', { dispose: () => sleep(50).then(() => log.push('pool')) });
  for (const returned of [undefined, sleep(1)]) {
    const leaveWork = () => {
      sleep(10)
        .then(() => di.shutdown())
        .then(() => log.push('exit'));
      return returned;
    };
    built('early', { dispose: leaveWork });
  }
  di.runInScopeSync('job', () => {});
  await Promise.all([di.shutdown(), vi.advanceTimersByTimeAsync(100)]);
  expect(log).toEqual(['pool', 'exit', 'exit']);
});

test('a service that waits for a stuck one in its `uses` is named too', async () => {
  const db = di.provideAsync(forever, { name: 'db' });
  const cache = di.provideAsync(forever, { name: 'cache', uses: [db] });
  di.resolveAsync(di.provide(() => ({}), { name: 'app', uses: [cache] }));
  const names = ['db', 'cache', 'app'].map((name) => `the factory of "${name}"`);
  await Promise.all([
    expectRejection(di.shutdown({ timeoutMs: 0 }), 'DI_TIMEOUT', ...names),
    vi.advanceTimersByTimeAsync(0),
  ]);
});

test('a scope that is given up on is closed with a timeout that names it, and by its async disposers', async () => {
  const file = { [Symbol.dispose]: vi.fn(), [Symbol.asyncDispose]: vi.fn() };
  const cleanUp = vi.fn();
  di.openScope('job').run(() => {
    di.currentScope().defer(cleanUp);
    return di.resolve(di.provide(() => file, { scope: 'job' }));
  });
  await Promise.all([rejection(di.shutdown({ timeoutMs: 0 })), vi.advanceTimersByTimeAsync(0)]);
  const [[{ error }]] = cleanUp.mock.calls;
  expect([error.code, error.errors, file[Symbol.asyncDispose].mock.calls.length]).toEqual(['DI_TIMEOUT', [], 1]);
  expect(error.message).toContain('this "job" scope');
});

test("an eviction's disposer that is stuck is named once", async () => {
  const poolOf = di.provideFamily(() => ({}), { name: 'pool', dispose: forever });
  di.resolve(poolOf('a'));
  poolOf.evict('a');
  const failed = expectRejection(di.shutdown({ timeoutMs: 0 }), 'DI_TIMEOUT', 'Stuck: the disposer of "pool(a)".');
  await Promise.all([failed, vi.advanceTimersByTimeAsync(2000)]);
});

test('a factory that was given up on is still a factory', async () => {
  const { promise, open } = gate();
  const report = () => {
    log.push(di.inFactory());
    return {};
  };
  const scope = di.openScope('job');
  const ready = scope.run(() => di.resolveAsync(di.provideAsync(() => promise.then(report), { scope: 'job' })));
  await Promise.all([rejection(di.shutdown({ timeoutMs: 0 })), vi.advanceTimersByTimeAsync(0)]);
  open();
  await expectRejection(ready, 'DI_CLOSED');
  expect(log).toEqual([true]);
});

test('with nothing to wait for, it sets no timer', async () => {
  const done = di.shutdown();
  expect(vi.getTimerCount()).toBe(0);
  await done;
});
