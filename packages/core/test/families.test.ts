import {
  createContainer,
  decorate,
  fresh,
  openScope,
  provide,
  provideAsync,
  provideFamily,
  provideFamilyAsync,
  providerInfo,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
} from '@di/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { collectGarbage, expectRejection, expectThrow, gate, silenceErrors, tick } from './support.js';

function pools(options) {
  let count = 0;
  const log = [];
  const dispose = ({ id }) => log.push(id);
  const poolOf = provideFamily((tenant) => ({ id: `${tenant}${++count}` }), { name: 'pool', dispose, ...options });
  return { poolOf, log, dispose };
}

test('each key has one lazy handle, with the options of the family', () => {
  const { poolOf, log } = pools({ scope: 'job' });
  expect(new Set(['a', 'a', 'b'].map(poolOf)).size).toBe(2);
  expect(runInScopeSync('job', () => ['b', 'a', 'b'].map((key) => poolOf(key).id))).toEqual(['b1', 'a2', 'b1']);
  expect(log).toEqual(['a2', 'b1']);
  expect([1, {}].map((key) => providerInfo(poolOf(key)).name)).toEqual(['pool(1)', 'pool(object)']);
  expect(providerInfo(provideFamily(vi.fn())('a')).name).toMatch(/^families\.test\.ts:\d+\(a\)$/);
  expectThrow(() => provideFamily(1), 'DI_USAGE', 'provideFamily()');
  expectThrow(() => provideFamily(vi.fn(), { limit: 1 }), 'DI_USAGE', 'provideFamily() has no option');
});

test('a live instance or an override survives garbage collection', async () => {
  const { poolOf } = pools();
  await using container = createContainer();
  container.override(poolOf('b'), { id: 'fake' });
  resolve(poolOf('a'));
  await collectGarbage();
  expect([poolOf('a').id, container.run(() => poolOf('b').id)]).toEqual(['a1', 'fake']);
});

test('keys that were used only in closed scopes, or evicted, do not pile up', async () => {
  const [scoped, singleton] = [pools({ scope: 'job' }).poolOf, pools().poolOf];
  const use = async (key) => {
    runInScopeSync('job', () => scoped(key).id + singleton(key).id);
    await singleton.evict(key);
    return new WeakRef(key);
  };
  const keys = await Promise.all(Array.from({ length: 100 }, () => use({})));
  const alive = () => collectGarbage().then(() => keys.filter((ref) => ref.deref()).length);
  await expect.poll(alive, { timeout: 10_000 }).toBe(0);
  expect([scoped('a'), singleton('a')].map((each) => providerInfo(each).name)).toEqual(['pool(a)', 'pool(a)']);
});

test('evict disposes one key, once, and its handle builds anew', async () => {
  const { poolOf, log } = pools();
  const container = createContainer();
  await container.run(async () => {
    const a = poolOf('a');
    expect([a.id, poolOf('b').id]).toEqual(['a1', 'b2']);
    await Promise.all(['a', 'a', 'unknown'].map(poolOf.evict));
    expect([log, a.id]).toEqual([['a1'], 'a3']);
  });
  await container.close();
  expect(log).toEqual(['a1', 'a3', 'b2']);
});

test('evict first disposes the singletons that were built on it', async () => {
  const { poolOf, log, dispose } = pools();
  const repository = provide(() => ({ id: `on ${poolOf('a').id}` }), { dispose });
  resolve(repository);
  await poolOf.evict('a');
  expect([log, repository.id]).toEqual([['on a1', 'a1'], 'on a2']);
});

test('evict waits for a request that has a service built on it', async () => {
  const { poolOf, log, dispose } = pools();
  const client = provide(() => ({ id: `on ${poolOf('a').id}` }), { scope: 'request', dispose });
  const request = openScope('request');
  request.run(() => resolve(client));
  const evicted = poolOf.evict('a');
  await tick();
  expect([[...log], request.run(() => client.id), poolOf('a').id]).toEqual([[], 'on a1', 'a2']);
  await request.close();
  await evicted;
  expect(log).toEqual(['on a1', 'a1']);
});

test('evict from such a request does not deadlock, and logs a failure', async () => {
  const logError = silenceErrors();
  const { poolOf } = pools({ dispose: () => Promise.reject('broken') });
  const client = provide(() => ({ id: poolOf('a').id }), { scope: 'request' });
  await runInScope('request', () => {
    resolve(client);
    return runInScope('thread', () => poolOf.evict('a'));
  });
  await tick();
  expect(logError.mock.calls.map(([error]) => error.errors)).toEqual([['broken']]);
  resolve(poolOf('a'));
  await expectRejection(poolOf.evict('a'), 'DI_DISPOSE');
});

test('evict waits for factories in flight: its own, and those built on it', async () => {
  const [own, other] = [gate(), gate()];
  const { poolOf, log, dispose } = pools({ async: (key) => own.promise.then(() => ({ id: `async ${key}` })) });
  const first = [resolveAsync(poolOf('a')), poolOf.evict('a')];
  own.open();
  await Promise.all(first);
  const connect = (on) => other.promise.then(() => ({ id: `on ${on}` }));
  const cache = provideAsync(() => connect(poolOf('b').id), { dispose });
  const second = [resolveAsync(cache), poolOf.evict('b')];
  await tick();
  expect(log).toEqual(['async a']);
  other.open();
  const [instance] = await Promise.all(second);
  expect([log, instance.id, cache.id]).toEqual([['async a', 'on b1', 'b1'], 'on b2', 'on b2']);
});

test('a scope waits for an eviction, and a disposer may evict', async () => {
  const log = [];
  const { poolOf } = pools({ scope: 'job', dispose: ({ id }) => tick().then(() => log.push(id)) });
  await runInScope('job', (scope) => {
    scope.defer(() => poolOf.evict('b'));
    for (const key of 'ab') resolve(poolOf(key));
    poolOf.evict('a');
  });
  await poolOf.evict('a');
  expect(log).toEqual(['a1', 'b2']);
});

test('an object key that holds its own handle is collected', async () => {
  const loaderOf = provideFamily(() => ({}), { scope: 'job' });
  const use = (request) =>
    runInScopeSync('job', () => {
      request.loader = loaderOf(request);
      resolve(request.loader);
      return new WeakRef(request);
    });
  const keys = Array.from({ length: 20 }, () => use({}));
  await collectGarbage();
  expect(keys.filter((ref) => ref.deref())).toEqual([]);
});

test('the entries of primitive keys go as well, and a key that came back stays', async () => {
  const { poolOf } = pools({ scope: 'job' });
  const heap = () => collectGarbage().then(() => process.memoryUsage().heapUsed);
  const before = await heap();
  for (let n = 0; n < 200; n++) poolOf(Buffer.alloc(50_000, `${n},`).toString());
  poolOf('back');
  await tick();
  globalThis.gc();
  const back = poolOf('back');
  await expect.poll(async () => (await heap()) - before, { timeout: 10_000 }).toBeLessThan(3e6);
  expect(poolOf('back') === back).toBe(true);
});

test("a member's decorator survives garbage collection", async () => {
  const { poolOf } = pools();
  decorate(poolOf('a'), ({ id }) => ({ id: `logged ${id}` }));
  await collectGarbage();
  expect(poolOf('a').id).toBe('logged a1');
});

test('a service on two keys flushes into the old instances before either goes', async () => {
  const { poolOf, log } = pools();
  const flush = () => runInScope('thread', () => tick().then(() => log.push(`flush ${poolOf('a').id}`)));
  resolve(provide(() => ({ on: [poolOf('a').id, poolOf('b').id] }), { dispose: flush }));
  const evicted = Promise.all(['a', 'b'].map(poolOf.evict));
  await Promise.resolve().then(() => Promise.resolve());
  expect(poolOf('a').id).toBe('a3');
  await evicted;
  expect(log).toEqual(['flush a1', 'a1', 'b2']);
});

test("requests that evict each other's keys do not deadlock, and a fresh instance counts as a user", async () => {
  const { poolOf, log } = pools();
  const serve = (mine, other) =>
    runInScope('request', async () => {
      fresh(provide(() => ({ id: poolOf(mine).id })));
      await tick();
      await poolOf.evict(other);
      return log.some((id) => id.startsWith(mine));
    });
  expect(await Promise.all([serve('a', 'b'), serve('b', 'a')])).toEqual([false, false]);
  await tick();
  expect(log.sort()).toEqual(['a1', 'b2']);
});

test('the loser of a race does not come back after an eviction', async () => {
  const slow = [gate(), gate()];
  let calls = 0;
  const { poolOf, log } = pools({ async: () => slow[calls++].promise });
  const next = resolveAsync(poolOf('a'));
  resolve(poolOf('a'));
  await poolOf.evict('a');
  slow[0].open({ id: 'loser' });
  slow[1].open({ id: 'new' });
  expect([(await next).id, log]).toEqual(['new', ['a1', 'loser']]);
});

test('evicted services are disposed in the order of their `uses`', async () => {
  const { poolOf, log, dispose } = pools();
  const onPool = (id, options) =>
    provide(
      () => {
        resolve(poolOf('a'));
        return { id };
      },
      { dispose, ...options },
    );
  const writer = onPool('writer');
  resolve(onPool('buffer', { uses: [writer] }));
  resolve(writer);
  await poolOf.evict('a');
  expect(log).toEqual(['buffer', 'writer', 'a1']);
});

test('overlapping evictions of one key each flush into their own instance', async () => {
  const { poolOf, log } = pools();
  const gates = [gate(), gate()];
  const dispose = ({ wait }) => wait.then(() => log.push(`flush ${poolOf('a').id}`));
  const evictions = [];
  for (const { promise } of gates) {
    resolve(
      provide(
        () => {
          resolve(poolOf('a'));
          return { wait: promise };
        },
        { dispose },
      ),
    );
    evictions.push(poolOf.evict('a'));
    await tick();
  }
  for (const index of [1, 0]) {
    gates[index].open();
    await evictions[index];
  }
  expect(log).toEqual(['flush a2', 'a2', 'flush a1', 'a1']);
});

test("what an eviction's disposer builds or leaves behind gets the new instance", async () => {
  const { poolOf } = pools();
  const audit = provideAsync(() => tick().then(() => ({ on: poolOf('a').id })));
  const [later, hold] = [gate(), gate()];
  let leftover;
  const dispose = async () => {
    leftover = later.promise.then(() => poolOf('a').id);
    await resolveAsync(audit);
  };
  resolve(provide(() => ({ on: poolOf('a').id }), { dispose }));
  await poolOf.evict('a');
  resolve(provide(() => ({ on: poolOf('b').id }), { dispose: () => hold.promise }));
  const other = poolOf.evict('b');
  await tick().then(later.open);
  expect([audit.on, await leftover]).toEqual(['a2', 'a2']);
  hold.open();
  await other;
});

test('a request that evicts a key which no scope is built on waits for its disposal', async () => {
  const log = [];
  const { poolOf } = pools({ dispose: ({ id }) => tick().then(() => log.push(id)) });
  await runInScope('request', () => {
    resolve(poolOf('a'));
    return poolOf.evict('a').then(() => log.push('evicted'));
  });
  expect(log).toEqual(['a1', 'evicted']);
});

test('a caller outside any scope waits for the requests that use the key', async () => {
  const { poolOf, log } = pools();
  const request = runInScope('request', () => {
    fresh(provide(() => ({ on: poolOf('a').id })));
    return tick();
  });
  await poolOf.evict('a');
  expect(log).toEqual(['a1']);
  await request;
});

test('a decorated async member is built anew after an eviction', async () => {
  let count = 0;
  const poolOf = provideFamilyAsync(async () => ({ id: ++count }));
  decorate(poolOf('a'), (inner) => ({ ...inner }));
  await resolveAsync(poolOf('a'));
  await poolOf.evict('a');
  expect(await resolveAsync(poolOf('a'))).toEqual({ id: 2 });
});

test('a factory may await the eviction of a member that it has read', async () => {
  const dispose = vi.fn();
  const poolOf = provideFamily(() => ({}), { dispose });
  let runs = 0;
  const migrate = async () => {
    if (++runs === 1) {
      resolve(poolOf('a'));
      await poolOf.evict('a');
    }
    return { runs };
  };
  expect(await resolveAsync(provideAsync(migrate))).toEqual({ runs: 2 });
  await tick();
  expect(dispose).toHaveBeenCalledOnce();
});

test('a factory that evicts a member in flight does not depend on it, and still on what it read', async () => {
  const settings = provide(() => ({ n: 1 }));
  const poolOf = provideFamilyAsync(() => tick().then(() => ({})));
  const factory = vi.fn(async () => ({ n: settings.n, _: await poolOf.evict('a') }));
  const cleaner = provideAsync(factory);
  await Promise.all([poolOf('a'), cleaner].map(resolveAsync));
  const { dependencies } = providerInfo(cleaner);
  expect([factory.mock.calls.length, dependencies.map(({ handle }) => handle === settings)]).toEqual([1, [true]]);
});

test("a key that came back keeps its handle when the collector reports the key's earlier one", () => {
  let report;
  vi.stubGlobal(
    'FinalizationRegistry',
    class extends FinalizationRegistry {
      constructor(callback) {
        super(callback);
        report = callback;
      }
    },
  );
  onTestFinished(() => vi.unstubAllGlobals());
  const poolOf = provideFamily(() => ({}));
  const handle = poolOf('a');
  for (const key of ['a', 'gone already']) report(key);
  expect(poolOf('a') === handle).toBe(true);
});
