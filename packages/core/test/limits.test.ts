// Families with `max` and `idleMs`.
import {
  createContainer,
  deferred,
  isBuilt,
  lazy,
  openScope,
  provide,
  provideFamily,
  provideFamilyAsync,
  providerInfo,
  refresh,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
} from '@di/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collectGarbage, expectThrow, gate, rejection, silenceErrors, tick } from './support.js';

function pools(options, define = provideFamily) {
  const log = [];
  const make = (id) => ({ id, wait: (promise) => promise });
  const factory = define === provideFamily ? make : (id) => tick().then(() => make(id));
  const poolOf = define(factory, { name: 'pool', dispose: ({ id }) => log.push(id), ...options });
  const use = (keys) => [...keys].map((key) => poolOf(key).id);
  const built = (keys) => [...keys].filter((key) => isBuilt(poolOf(key))).join('');
  return { poolOf, log, use, built };
}

test('an async family is readied like an async provider', async () => {
  const { poolOf, log } = pools({ scope: 'job' }, provideFamilyAsync);
  await runInScope('job', async () => {
    expectThrow(() => poolOf('a').id, 'DI_NOT_READY', '"pool(a)"');
    expect([(await resolveAsync(poolOf('a'))).id, providerInfo(poolOf('a')).type]).toEqual(['a', 'async']);
  });
  expect(log).toEqual(['a']);
  expect(providerInfo(provideFamilyAsync(vi.fn())(1)).name).toMatch(/^limits\.test\.ts:\d+\(1\)$/);
  expectThrow(() => provideFamilyAsync(1), 'DI_USAGE', 'provideFamilyAsync()');
  expectThrow(() => provideFamilyAsync(vi.fn(), { async: vi.fn() }), 'DI_USAGE', 'provideFamilyAsync() has no option');
});

test.each([
  ...[0, -1, 1.5, Number.NaN, '5', null].map((value) => ['max', value]),
  ...[0, -1, Number.NaN, '5', 2 ** 31].map((value) => ['idleMs', value]),
])('%s: %j is refused', (option, value) => {
  for (const define of [provideFamily, provideFamilyAsync]) {
    expectThrow(() => define(vi.fn(), { [option]: value }), 'DI_USAGE', `"${option}"`);
  }
});

describe('max', () => {
  test('retires the least recently used, and a use outside a scope renews', async () => {
    const { log, use, built } = pools({ max: 2, idleMs: Number.POSITIVE_INFINITY });
    use('abacd');
    await tick();
    expect([log, built('abcd')]).toEqual([['b', 'a'], 'cd']);
  });

  test('is exceeded by members that an open scope has used, until the innermost one closes', async () => {
    const { log, use, built } = pools({ max: 1 });
    await runInScope('request', async () => {
      use('a');
      await runInScope('thread', async () => {
        use('bcb');
        await tick();
        expect(built('abc')).toBe('abc');
      });
      await tick();
      expect([log, built('abc')]).toEqual([['b', 'c'], 'a']);
    });
    expect(built('abc')).toBe('a');
  });

  test("a member is in use until its scope's disposers have run, and while any scope has it", async () => {
    const { log, use, built } = pools({ max: 1 });
    const scopes = [openScope('job'), openScope('job')];
    for (const scope of scopes) scope.run(() => use('a'));
    scopes[1].defer(() => tick().then(() => log.push('flushed')));
    openScope('job').run(() => use('b'));
    await scopes[0].close();
    expect(built('ab')).toBe('ab');
    await scopes[1].close().then(tick);
    expect(log).toEqual(['flushed', 'a']);
  });

  test('and while an instance whose factory read it lives', async () => {
    const { poolOf, use, built } = pools({ max: 1 });
    const repositoryOf = provideFamily((key) => ({ on: poolOf(key).id }));
    resolve(repositoryOf('a'));
    runInScopeSync('job', () => use('b'));
    expect(built('ab')).toBe('a');
    await repositoryOf.evict('a');
    use('c');
    expect(built('abc')).toBe('c');
  });

  test('a container, or a scope that has closed, keeps none in use, and each container counts its own', async () => {
    const { use, built } = pools({ max: 1 });
    use('a');
    await using container = createContainer();
    expect(
      container.run(() => {
        use('bc');
        return built('abc');
      }),
    ).toBe('c');
    expect(built('abc')).toBe('a');
    runInScopeSync('job', (scope) => scope).run(() => use('de'));
    expect(built('ade')).toBe('e');
  });

  test('members that are being built count, and each waiter gets a live one', async () => {
    const { poolOf, log, built } = pools({ max: 1 }, provideFamilyAsync);
    await resolveAsync(poolOf('a'));
    const calls = [...'bcd'].map((key) => deferred(poolOf(key)).wait(key));
    expect(built('a')).toBe('');
    expect([await Promise.all(calls), await tick().then(() => log.length)]).toEqual([['b', 'c', 'd'], 3]);
  });

  test('a deferred call keeps its member until it has settled', async () => {
    const { poolOf, log } = pools({ max: 1 }, provideFamilyAsync);
    const { promise, fail } = gate();
    const slow = deferred(poolOf('a')).wait(promise);
    await runInScope('job', async () => {
      await resolveAsync(poolOf('b')).then(tick);
      expect(log).toEqual([]);
      fail('down');
      expect([await rejection(slow), await tick().then(() => log)]).toEqual(['down', ['a']]);
    });
  });

  test('a member that `uses` has readied stays ready for that request', async () => {
    const { poolOf } = pools({ max: 1 }, provideFamilyAsync);
    const app = provide(() => ({}), { uses: [provide(() => ({}), { uses: [poolOf('a')] })] });
    for (const other of 'bc') {
      await resolveAsync(app);
      await runInScope('request', async () => {
        await resolveAsync(app);
        await runInScope('job', () => resolveAsync(poolOf(other)), { detached: true });
        expect(poolOf('a').id).toBe('a');
      });
    }
  });

  test('a failed build and an eviction free their place, and a failing disposer is logged', async () => {
    const logError = silenceErrors();
    const factory = async (key) => (key === 'bad' ? Promise.reject('down') : {});
    const poolOf = provideFamilyAsync(factory, { max: 2, dispose: () => Promise.reject('broken') });
    await resolveAsync(poolOf('a'));
    await rejection(resolveAsync(poolOf('bad')));
    await resolveAsync(poolOf('b'));
    await rejection(poolOf.evict('b'));
    await resolveAsync(poolOf('c'));
    expect(isBuilt(poolOf('a'))).toBe(true);
    await resolveAsync(poolOf('d')).then(tick);
    expect(logError.mock.calls.map(([error]) => error.errors)).toEqual([['broken']]);
  });

  test('a loop of sync scopes keeps to it', () => {
    const { use, log } = pools({ max: 2 });
    for (const key of 'abcde') runInScopeSync('job', () => use(key));
    expect(log).toEqual(['a', 'b', 'c']);
  });

  test('a member that a lazy value read is in use while the scope of that is open', async () => {
    const { poolOf, use, built } = pools({ max: 1 });
    const scope = openScope('job');
    const value = scope.run(() => lazy(() => ({ on: poolOf('a').id })));
    resolve(value);
    resolve(lazy(() => ({ on: poolOf('b').id })));
    use('c');
    expect(built('abc')).toBe('ab');
    await scope.close();
    expect(built('abc')).toBe('b');
  });

  test('applies to the members of a scope, and follows a reload', () => {
    const { use, built } = pools({ max: 1, scope: 'request' });
    expect(
      runInScopeSync('request', () => {
        runInScopeSync('thread', () => use('ab'));
        return built('ab');
      }),
    ).toBe('b');
    pools({ max: 1, key: 'limits' }).use('a');
    const reloaded = pools({ max: 2, key: 'limits' });
    reloaded.use('bc');
    expect(reloaded.built('abc')).toBe('bc');
  });
});

describe('idleMs', () => {
  test('counts from the end of the last use', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { log, use } = pools({ idleMs: 100 });
    const container = createContainer();
    const scope = container.run(() => {
      use('ab');
      return openScope('job');
    });
    scope.run(() => use('c'));
    await vi.advanceTimersByTimeAsync(99);
    container.run(() => use('b'));
    await vi.advanceTimersByTimeAsync(1);
    expect(log).toEqual(['a']);
    await vi.advanceTimersByTimeAsync(500);
    await scope.close();
    await vi.advanceTimersByTimeAsync(99);
    expect(log).toEqual(['a', 'b']);
    container.run(() => use('d'));
    await vi.advanceTimersByTimeAsync(1);
    await container.close();
    expect([log, vi.getTimerCount()]).toEqual([['a', 'b', 'c', 'd'], 0]);
  });

  test('stops when a reload takes it away', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { use, log, poolOf } = pools({ idleMs: 100, key: 'idle' });
    use('ab');
    pools({ key: 'idle' });
    await poolOf.evict('b');
    await vi.advanceTimersByTimeAsync(200);
    expect(log).toEqual(['b']);
  });

  test('keeps neither the process nor a request alive', async () => {
    const timers = () => process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length;
    const before = timers();
    const { use } = pools({ idleMs: 1e6 });
    const ref = runInScopeSync('request', (scope) => {
      runInScopeSync('thread', () => use('a'));
      return new WeakRef(scope);
    });
    expect(timers()).toBe(before);
    await collectGarbage();
    expect(ref.deref()).toBeUndefined();
  });
});

test('10,000 tenants through max: 50, with 200 requests at once', async () => {
  const counts = { built: 0, disposed: 0, twice: 0, late: 0, mostLive: 0 };
  const connect = async (tenant) => {
    await tick();
    counts.mostLive = Math.max(counts.mostLive, ++counts.built - counts.disposed);
    return { tenant, open: true, buffer: new Array(200).fill(0.5) };
  };
  const dispose = (pool) => {
    counts[pool.open ? 'disposed' : 'twice']++;
    pool.open = false;
  };
  const poolOf = provideFamilyAsync(connect, { max: 50, dispose });
  const container = createContainer();
  const serve = async (tenant) => {
    const pool = await resolveAsync(poolOf(tenant));
    await tick();
    if (!pool.open || poolOf(tenant).tenant !== tenant) counts.late++;
  };
  const heapAfter = async (from, to) => {
    let next = from;
    const client = async () => {
      // Every other request goes to one of a few busy tenants.
      for (let n = next++; n < to; n = next++) {
        await runInScope('request', () => serve(n % 2 ? n : -(n % 20)));
        // The WeakMap of handles keeps the size that it has grown to between two collections, which is no leak.
        if (n % 2000 === 0) gc();
      }
    };
    await container.run(() => Promise.all(Array.from({ length: 200 }, client)));
    await collectGarbage();
    return process.memoryUsage().heapUsed;
  };
  const early = await heapAfter(0, 4000);
  expect((await heapAfter(4000, 20_000)) - early).toBeLessThan(500_000);
  expect([counts.built - counts.disposed, counts.built > 10_000, counts.mostLive <= 250]).toEqual([50, true, true]);
  await container.close();
  expect(counts).toMatchObject({ disposed: counts.built, twice: 0, late: 0 });
});

describe('overrideWith a family', () => {
  test('replaces every member, built or not, with what was built on them', async () => {
    const { poolOf, log } = pools({ max: 1 });
    const service = provide(() => ({ on: poolOf('a').id }));
    const container = createContainer();
    await container.run(async () => {
      container.override(poolOf('b'), { id: 'single' });
      resolve(service);
      container.overrideWith(poolOf, (key) => ({ id: `fake ${key}` }));
      const ids = [service.on, poolOf('b').id];
      resolve(poolOf('c'));
      expect([...ids, isBuilt(poolOf('c'))]).toEqual(['fake a', 'fake b', true]);
      container.override(poolOf('b'), { id: 'single' });
      expect([poolOf('b').id, poolOf('c').id]).toEqual(['single', 'fake c']);
      container.overrideWith(poolOf, async (key) => ({ id: `async ${key}` }));
      expect(await resolveAsync(poolOf('c'))).toEqual({ id: 'async c' });
    });
    await container.close();
    expect([log, poolOf('c').id]).toEqual([['a'], 'c']);
  });
});

test('a member that `uses` has readied outside a scope, also for a refresh, is not kept in use', async () => {
  let key = 'a';
  const settings = provide(() => ({ key }));
  const poolOf = provideFamilyAsync(async () => ({}), { max: 1 });
  const service = provide(() => ({ key: settings.key }), { uses: () => [poolOf(settings.key)] });
  await resolveAsync(service);
  key = 'b';
  await refresh(settings);
  await resolveAsync(poolOf('c'));
  expect(['a', 'b', 'c'].map((each) => isBuilt(poolOf(each)))).toEqual([false, false, true]);
});

test('a member stays in use for the first of two scopes when the second closes', async () => {
  const poolOf = provideFamily(() => ({}), { max: 1 });
  await runInScope('request', async () => {
    resolve(poolOf('a'));
    await runInScope('thread', () => resolve(poolOf('a')));
    resolve(poolOf('b'));
    expect(isBuilt(poolOf('a'))).toBe(true);
  });
});

test('a disposer may be the first to use a family that has limits, and nothing is retired any more', async () => {
  const log = [];
  const poolOf = provideFamily((key) => ({ key }), {
    max: 1,
    dispose: ({ key }) => log.push(key),
    async: async (key) => ({ key }),
  });
  const container = createContainer();
  container.defer(async () => {
    resolve(poolOf('a'));
    await runInScope('job', () => resolveAsync(poolOf('b')));
    log.push('end');
  });
  await container.close();
  expect(log).toEqual(['end', 'b', 'a']);
});

test('a container that is disposing disposes its members in order, whatever the limits say', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const log = [];
  const container = createContainer();
  const poolOf = provideFamily((key) => ({ key }), { max: 1, idleMs: 10, dispose: ({ key }) => log.push(key) });
  container.run(() => resolve(poolOf('a')));
  container.defer(async () => {
    await vi.advanceTimersByTimeAsync(20);
    log.push(isBuilt(poolOf('a')));
    await runInScope('job', () => resolve(poolOf('b')));
    log.push('end');
  });
  await container.close();
  expect(log).toEqual([true, 'end', 'b', 'a']);
});
