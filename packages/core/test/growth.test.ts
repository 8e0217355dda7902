// A request pays for what it uses. These tests count look-ups and calls, and time nothing. work.test.ts counts all code.
import { AsyncLocalStorage } from 'node:async_hooks';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectRejection, gate, newProcess, tick } from './support.js';

/** Counts the look-ups in every Map, Set and WeakMap, which no walk of a graph can do without. */
async function lookUpsIn(work) {
  let count = 0;
  const methods = [Map, WeakMap, Set].flatMap(({ prototype }) =>
    ['get', 'has', 'add'].filter((key) => prototype[key]).map((key) => [prototype, key, prototype[key]]),
  );
  for (const [prototype, key, original] of methods) {
    prototype[key] = function (argument) {
      count++;
      return original.call(this, argument);
    };
  }
  try {
    await work();
  } finally {
    for (const [prototype, key, original] of methods) prototype[key] = original;
  }
  return count;
}

/** A chain of singletons whose bottom holds `held` request services, and a request that uses two of those. */
async function application(size, wiring, { held = 2, isAsync = false } = {}) {
  const di = await newProcess();
  const work = { uses: 0, scans: 0 };
  const log = [];
  const scoped = (name, factory, options) =>
    di.provide(factory, { scope: 'request', dispose: () => log.push(name), ...options });
  const connections = Array.from({ length: held }, () => scoped('connection', () => ({})));
  const watched = (fields) =>
    new Proxy(fields, {
      ownKeys: (target) => {
        work.scans++;
        return Reflect.ownKeys(target);
      },
    });
  const define = (dependencies) => {
    const make = () => watched(wiring === 'fields' ? { ...dependencies } : {});
    const countedUses = () => {
      work.uses++;
      return dependencies;
    };
    const options = { uses: wiring === 'uses' ? countedUses : undefined };
    return isAsync ? di.provideAsync(async () => make(), options) : di.provide(make, options);
  };
  const singletons = [define(connections)];
  while (singletons.length < size) singletons.push(define([singletons.at(-1), singletons[singletons.length >> 1]]));
  const top = singletons.at(-1);
  const user = di.provideAsync(async () => ({ top }), { scope: 'request', uses: [top] });
  const service = scoped('service', () => ({ top, user }));
  const request = (more) =>
    di.runInScope('request', async () => {
      await di.resolveAsync(user);
      for (const handle of [service, connections[0], ...(more ?? [])]) di.resolve(handle);
    });
  if (wiring === 'fields') singletons.forEach(di.resolve);
  for (let warmUp = 0; warmUp < 3; warmUp++) await request();
  Object.assign(work, { uses: 0, scans: 0 });
  log.length = 0;
  return { di, request, work, log, singletons, top };
}

describe.each(['uses', 'fields'])('wired by %s', (wiring) => {
  test('a request calls no `uses` function and scans no singleton, and keeps the order through them', async () => {
    const { request, work, log } = await application(300, wiring);
    await request();
    expect([work, log]).toEqual([{ uses: 0, scans: 0 }, ['service', 'connection']]);
  });

  test('it does the same work with 20 singletons and with 2,000', async () => {
    const few = await lookUpsIn((await application(20, wiring)).request);
    expect(few).toBeGreaterThan(0);
    expect(await lookUpsIn((await application(2000, wiring)).request)).toBe(few);
  });

  test('and with 20 or 2,000 request services that it does not use', async () => {
    const few = await lookUpsIn((await application(20, wiring, { held: 20 })).request);
    const { request, log } = await application(20, wiring, { held: 2000 });
    expect([await lookUpsIn(request), log]).toEqual([few, ['service', 'connection']]);
  });

  test('a member of a family that comes and goes does not make it walk the singletons', async () => {
    const churn = async (size) => {
      const { di, request, top } = await application(size, wiring);
      const poolOf = di.provideFamily(() => ({ top }), { uses: [top] });
      const client = di.provide(() => ({ pool: poolOf('a'), on: di.resolve(poolOf('a')) }), {
        scope: 'request',
        dispose() {},
      });
      await request([client]);
      return lookUpsIn(async () => {
        await poolOf.evict('a');
        await request([client]);
      });
    };
    expect(await churn(2000)).toBe(await churn(20));
  });
});

test.each([
  [
    'members that a limit retires',
    (di) => {
      const poolOf = di.provideFamily(() => ({}), { max: 1 });
      const held = [poolOf(0), poolOf(1)];
      let turn = 0;
      return [di.provide(() => ({}), { uses: held }), () => held[turn++ % 2]];
    },
  ],
  [
    'a collection of all the singletons',
    (di, singletons) => {
      const all = di.collection('all');
      for (const each of singletons) di.contribute(all, each);
      return [all, () => all];
    },
  ],
])('a request that reaches %s does the same work with 20 singletons and with 2,000', async (_, define) => {
  const work = async (size) => {
    const { di, request, singletons } = await application(size, 'uses');
    const [used, next] = define(di, singletons);
    const service = di.provide(() => ({}), { scope: 'request', uses: [used], dispose() {} });
    const serve = () => di.runInScope('request', () => di.resolveAsync(service)).then(() => request([service, next()]));
    for (const _ of 'abc') await serve();
    return lookUpsIn(serve);
  };
  expect(await work(2000)).toBe(await work(20));
});

test('async singletons that are ready are not visited again', async () => {
  const few = await lookUpsIn((await application(20, 'uses', { isAsync: true })).request);
  expect(await lookUpsIn((await application(500, 'uses', { isAsync: true })).request)).toBe(few);
});

test('the first use of a singleton that leads nowhere new does not make a request walk the others', async () => {
  const firstUse = async (size) => {
    const { request, singletons } = await application(size, 'uses');
    return lookUpsIn(() => request([singletons[10]]));
  };
  expect(await firstUse(2000)).toBe(await firstUse(20));
});

test('an eviction does not visit the open scopes that have nothing built on it', async () => {
  const evictBeside = async (count) => {
    const di = await newProcess();
    const poolOf = di.provideFamily(() => ({}));
    const client = di.provide(() => ({ on: di.resolve(poolOf('other')) }), { scope: 'request' });
    for (let each = 0; each < count; each++) di.openScope('request').run(() => di.resolve(client));
    di.resolve(poolOf('a'));
    return lookUpsIn(() => poolOf.evict('a'));
  };
  expect(await evictBeside(1000)).toBe(await evictBeside(1));
});

test('beside an async factory and a container, a use reads the context once and takes the short cut', async () => {
  const di = await newProcess();
  const { promise, open } = gate();
  onTestFinished(() => open({}));
  di.resolveAsync(di.provideAsync(() => promise));
  await using _container = di.createContainer();
  const services = Array.from({ length: 30 }, () => di.provide(() => ({ n: 1 }), { scope: 'request' }));
  const handles = [...services, di.provide(() => ({ n: 1 }))];
  const sum = () => handles.reduce((total, each) => total + each.n, 0);
  di.runInScopeSync('request', () =>
    di.runInScopeSync('thread', () => {
      sum();
      const getStore = vi.spyOn(AsyncLocalStorage.prototype, 'getStore');
      // The long way would read it a second time.
      expect([sum(), getStore.mock.calls.length]).toEqual([31, 31]);
    }),
  );
});

describe('a `uses` function', () => {
  test('that uses a handle is called for each request, for readying and for disposal', async () => {
    const di = await newProcess();
    const log = [];
    const user = di.token('user', { scope: 'request' });
    const dispose = ({ name }) => log.push(name);
    const poolOf = di.provideFamily(vi.fn(), { scope: 'request', async: async (name) => ({ name }), dispose });
    const router = di.provide(() => ({}), { uses: () => [poolOf(user.name)] });
    const app = di.provide(() => ({}), { uses: [router] });
    const service = di.provide(() => ({ name: 'service', app }), { scope: 'request', dispose });
    for (const name of ['a', 'b', 'a']) {
      await di.runInScope('request', async () => {
        di.supply(user, { name });
        di.resolve(service);
        await di.resolveAsync(app);
      });
    }
    expect(log.join()).toBe('service,a,service,b,service,a');
  });

  test('that reads the request does not fail the disposal of a scope without one', async () => {
    const di = await newProcess();
    const user = di.token('user', { scope: 'request' });
    const dispose = vi.fn();
    const handles = [1, 2].map(() => di.provide(() => ({}), { uses: () => user.needs, dispose }));
    handles.forEach(di.resolve);
    await di.shutdown();
    expect(dispose).toHaveBeenCalledTimes(2);
  });

  test('that reads a warm singleton or asks for the scope is not kept either', async () => {
    const di = await newProcess();
    const settings = di.provide(() => ({ needs: [] }));
    di.resolve(settings);
    const lookAtScope = () => {
      di.currentScope();
      return [];
    };
    for (const look of [() => settings.needs, lookAtScope]) {
      const uses = vi.fn(look);
      const service = di.provide(() => ({}), { uses });
      for (const _ of 'ab') await di.resolveAsync(service);
      expect(uses).toHaveBeenCalledTimes(2);
    }
  });

  test('that threw is called again, and kept once it works', async () => {
    const di = await newProcess();
    const db = di.provideAsync(async () => ({}), { scope: 'request' });
    let defined;
    const uses = vi.fn(() => [defined]);
    const app = di.provide(() => ({}), { uses: [di.provide(() => ({}), { uses })] });
    const serve = () => di.runInScope('request', () => di.resolveAsync(app).then(() => di.isBuilt(db)));
    await expectRejection(serve(), 'DI_USAGE', 'must be a handle');
    defined = db;
    expect(await serve()).toBe(true);
    uses.mockClear();
    expect([await serve(), uses.mock.calls]).toEqual([true, []]);
  });
});

describe('what was worked out is dropped', () => {
  /** Tells whether a request readies `late`, and disposes it after a service that reaches it through `middle`. */
  async function setUp() {
    const di = await newProcess();
    const log = [];
    const late = di.provideAsync(async () => ({}), { scope: 'request', dispose: () => log.push('late') });
    const through = (middle) => {
      const app = di.provide(() => ({}), { uses: [di.provide(() => ({}), { uses: [middle] })] });
      const service = di.provide(() => ({ app }), { scope: 'request', dispose: () => log.push('service') });
      return async () => {
        const readied = await di.runInScope('request', async () => {
          await di.resolveAsync(di.resolve(service).app);
          const wasBuilt = di.isBuilt(late);
          await di.resolveAsync(late);
          return wasBuilt;
        });
        return `${readied} ${log.splice(0)}`;
      };
    };
    return { di, late, through };
  }
  const [APART, LINKED] = ['false late,service', 'true service,late'];

  test('by an override', async () => {
    const { di, late, through } = await setUp();
    const middle = di.provide(() => ({}));
    const serve = through(middle);
    await using container = di.createContainer();
    const before = await container.run(serve);
    container.override(middle, late);
    expect([before, await container.run(serve), await serve()]).toEqual([APART, LINKED, APART]);
  });

  test('by a reload', async () => {
    const { di, late, through } = await setUp();
    const define = (uses) => di.provide(() => ({}), { key: 'middle', uses });
    const serve = through(define([]));
    const before = await serve();
    define([late]);
    const withLate = await serve();
    define([]);
    expect([before, withLate, await serve()]).toEqual([APART, LINKED, APART]);
  });

  test('by a contribution', async () => {
    const { di, late, through } = await setUp();
    const plugins = di.collection('plugins');
    const serve = through(plugins);
    const before = await serve();
    di.contribute(plugins, late);
    expect([before, await serve()]).toEqual([APART, LINKED]);
  });

  test('by the build and the eviction of a singleton', async () => {
    const { di, late, through } = await setUp();
    const aliasOf = di.provideFamily(() => late);
    const serve = through(aliasOf('a'));
    const seen = [await serve()];
    di.tryResolve(aliasOf('a'));
    seen.push(await serve());
    await aliasOf.evict('a');
    expect([...seen, await serve()]).toEqual([APART, LINKED, APART]);
  });

  test('and a token that one request supplies with a handle counts for that request', async () => {
    const { di, late } = await setUp();
    const store = di.token('store', { scope: 'request' });
    const app = di.provide(() => ({}), { uses: [di.provide(() => ({}), { uses: [store] })] });
    const serve = (value) =>
      di.runInScope('request', () => {
        di.supply(store, value);
        return di.resolveAsync(app).then(() => di.isBuilt(late));
      });
    expect([await serve({}), await serve(late), await serve({})]).toEqual([false, true, false]);
  });
});

test('once a refresh and evictions are over, a use and an unrelated disposer do the work that they did before', async () => {
  const di = await newProcess();
  const secret = di.provide(() => ({ n: 1 }));
  const settings = di.provide(() => ({ n: 1 }));
  const poolOf = di.provideFamily(() => ({ n: secret.n }));
  const service = di.provide(() => ({}), { scope: 'request', dispose: () => settings.n });
  const work = async () => {
    const getStore = vi.spyOn(AsyncLocalStorage.prototype, 'getStore');
    const reads = secret.n && getStore.mock.calls.length;
    getStore.mockRestore();
    return [reads, await lookUpsIn(() => di.runInScopeSync('request', () => di.resolve(service)))];
  };
  await di.resolveAsync(di.provideAsync(async () => ({}), { uses: [secret] }));
  di.resolve(poolOf('a'));
  di.resolve(settings);
  const before = await work();
  await di.refresh(secret).then(tick);
  await poolOf.evict('a');
  expect([await work(), before[0]]).toEqual([before, 1]);
});

test('a scope looks into no service that no disposable one leads to', async () => {
  const di = await newProcess();
  const ownKeys = vi.fn(Reflect.ownKeys);
  const poolOf = di.provideFamily(() => ({}), { scope: 'request', dispose() {} });
  const plain = di.provide(() => new Proxy({ on: di.resolve(poolOf('a')) }, { ownKeys }), { scope: 'request' });
  await di.runInScope('request', async () => {
    di.resolve(plain);
    await poolOf.evict('a');
    for (const each of [plain, poolOf('b')]) di.resolve(each);
  });
  expect(ownKeys).not.toHaveBeenCalled();
});

test('after a process-wide container has closed, a use takes the short cut again', async () => {
  const di = await newProcess();
  const settings = di.provide(() => ({ n: 1 }));
  await di.createContainer({ processWide: true }).close();
  di.resolve(settings);
  const getStore = vi.spyOn(AsyncLocalStorage.prototype, 'getStore');
  expect([settings.n, di.tryResolve(settings).n, getStore.mock.calls.length]).toEqual([1, 1, 2]);
});

test('a service that is ready, or needs nothing async, is not waited for', async () => {
  const di = await newProcess();
  const db = di.provideAsync(async () => ({}));
  const services = [db, di.provide(() => ({}), { uses: [di.provide(() => ({}))] })];
  for (const each of services) await di.resolveAsync(each);
  const unbuilt = di.provide(() => ({}), { scope: 'job' });
  for (const each of [...services, unbuilt])
    expect(() => di.runInScopeSync('job', () => void di.resolveAsync(each))).not.toThrow();
  const scoped = di.provide(() => ({}), { scope: 'job', uses: [services[1]] });
  const resolveBothWays = () => {
    di.resolve(scoped);
    di.resolveAsync(scoped);
  };
  expect(() => di.runInScopeSync('job', resolveBothWays)).not.toThrow();
});

test("the fields of an outer scope's service are looked into once, however many scopes pass through it", async () => {
  const di = await newProcess();
  const ownKeys = vi.fn(Reflect.ownKeys);
  const outer = di.provide(() => new Proxy({}, { ownKeys }), { scope: 'request' });
  const inner = [1, 2].map(() => di.provide(() => ({ outer }), { scope: 'thread', dispose() {} }));
  const scans = () => {
    di.runInScopeSync('thread', () => inner.forEach(di.resolve));
    return ownKeys.mock.calls.length;
  };
  const [first, second] = di.runInScopeSync('request', () => {
    di.resolve(outer);
    return [scans(), scans()];
  });
  expect([first > 0, second]).toEqual([true, first]);
});
