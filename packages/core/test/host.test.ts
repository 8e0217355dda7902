// A framework in which nothing wraps a request, and which has an async context of its own.
import { AsyncLocalStorage } from 'node:async_hooks';
import { inspect } from 'node:util';
import { beforeEach, expect, test, vi } from 'vitest';
import { expectThrow, newProcess, thrown, tick } from './support.js';

const requests = new AsyncLocalStorage();
let di;
let find;
let user;
beforeEach(async () => {
  di = await newProcess();
  find = vi.fn(() => requests.getStore());
  di.setScopeHost(find);
  user = di.token('user', { scope: 'request' });
});
const as = (name, body) =>
  requests.run(di.openScope('request', { detached: true }), () => {
    di.supply(user, { name });
    return body();
  });

test('each way of using a scoped handle finds the request, also through an alias', async () => {
  const profile = di.provideAsync(() => tick().then(() => ({ name: user.name })), { scope: 'request' });
  const look = async () => {
    await tick();
    const [alias, asyncAlias] = [user, profile].map((each) => di.provide(() => di.provide(() => each)));
    const found = [user, alias, di.tryResolve(user), di.tryResolve(alias), await di.resolveAsync(asyncAlias), profile];
    return [...found.map(({ name }) => name), await di.runInScope('thread', () => user.name)].join('');
  };
  expect(await Promise.all([as('a', look), as('b', look)])).toEqual(['aaaaaaa', 'bbbbbbb']);
});

test("a request service's factory, decorator and disposer run in the request's scope", async () => {
  const seen = [];
  const note = (what) => {
    const scope = di.currentScope();
    scope.defer(() => seen.push(`${what} cleaned up`));
    seen.push(`${what} in ${scope.name}`);
    return {};
  };
  const options = { scope: 'request' };
  const made = di.provide(() => note('fresh'));
  const [used, awaited, tried, aliased] = ['used', 'awaited', 'tried', 'aliased'].map((what) =>
    di.provide(() => note(what), options),
  );
  const loaded = di.provideAsync(async () => note('async'), options);
  const watched = di.provide(() => ({}), { ...options, dispose: () => seen.push(di.currentScope().name) });
  di.decorate(user, (inner) => {
    note('decorated');
    return inner;
  });

  const request = await as('a', async () => {
    for (const each of [user, used, di.provide(() => aliased), watched]) di.resolve(each);
    di.tryResolve(tried);
    di.fresh(made);
    await Promise.all([awaited, loaded].map(di.resolveAsync));
    return requests.getStore();
  });
  const all = ['decorated', 'used', 'aliased', 'tried', 'fresh', 'awaited', 'async'];
  expect(seen.splice(0)).toEqual(all.map((what) => `${what} in request`));
  await request.close();
  expect(seen.sort()).toEqual(['request', ...all.map((what) => `${what} cleaned up`)].sort());
});

test('a singleton, a detached scope and code that is in a scope do not ask', async () => {
  const settings = di.provide(() => ({ n: 1 }));
  await as('a', async () => {
    find.mockClear();
    await di.resolveAsync(di.provide(() => settings));
    await di.runInScope(
      'job',
      () => {
        di.tryResolve(user);
        return settings.n;
      },
      { detached: true },
    );
    expect(find).not.toHaveBeenCalled();
  });
});

test("what a singleton's factory or an external client starts has no request", async () => {
  const later = () => tick().then(() => di.tryResolve(user));
  const client = di.provide(() => ({ later, run: (fn) => fn() }), { external: true });
  const started = as('a', () => [di.provide(() => ({ seen: later() })).seen, client.later(), client.run(later)]);
  expect(await Promise.all(started)).toEqual([undefined, undefined, undefined]);
});

test("outside a request there is no scope, and the host's own error passes through", () => {
  expectThrow(() => user.name, 'DI_NO_SCOPE');
  const refusal = new Error('not in a cache');
  find.mockImplementation(() => {
    throw refusal;
  });
  expect([() => user.name, () => di.tryResolve(user)].map(thrown)).toEqual([refusal, refusal]);
  expectThrow(() => di.setScopeHost(), 'DI_USAGE', 'setScopeHost()');
});

test('a guard refuses each use of a request by code that has entered a scope, and nothing else', async () => {
  const cached = new AsyncLocalStorage();
  const refusal = new Error('not in a cache');
  di.setScopeHost(find, () => {
    if (cached.getStore()) throw refusal;
  });
  const inCache = (use) => cached.run(true, async () => use()).catch((error) => error);
  const settings = di.provide(() => ({ n: 1 }));
  const step = di.provide(() => ({ n: 2 }), { scope: 'thread' });
  const profile = di.provideAsync(async () => ({ name: 'unbuilt' }), { scope: 'request' });
  const reader = di.provideAsync(async () => ({ got: await inCache(() => user.name) }), { scope: 'request' });
  const alias = di.provide(() => user);
  const uses = [
    () => user.name,
    () => alias.name,
    () => di.tryResolve(user),
    () => di.resolveAsync(profile),
    () => step.n,
  ];

  await as('a', async () => {
    expect((await di.resolveAsync(reader)).got).toBe(refusal);
    await di.runInScope('job', async () => {
      expect([user.name, step.n]).toEqual(['a', 2]);
      expect(await Promise.all(uses.map(inCache))).toEqual(uses.map(() => refusal));
      expect(await inCache(() => settings.n)).toBe(1);
      expect(await inCache(() => di.runInScope('job', () => step.n, { detached: true }))).toBe(2);
    });
  });
  expectThrow(() => di.setScopeHost(find, true), 'DI_USAGE', 'guard');
});

test('outside a request, a process-wide container still stands in', async () => {
  const settings = di.provide(() => ({ by: 'real' }));
  const alias = di.provide(() => settings);
  await using container = di.createContainer({ processWide: true });
  container.override(settings, { by: 'fake' });
  const found = [di.tryResolve(settings), await di.resolveAsync(settings), alias];
  expect(found.map(({ by }) => by)).toEqual(['fake', 'fake', 'fake']);
});

test('a lazy value belongs to the request that made it, whoever uses it first', () => {
  const value = as('a', () => di.lazy(() => ({ name: user.name })));
  expect(as('b', () => value.name)).toBe('a');
});

test('isBuilt, providerInfo and printing see the request', () => {
  const alias = di.provide(() => user);
  as('a', () => {
    di.resolve(alias);
    expect([user, alias].map(di.isBuilt)).toEqual([true, true]);
    expect(di.providerInfo(user).state).toBe('built');
    expect(inspect(user)).toBe('[handle user: built]');
  });
  find.mockImplementation(() => JSON.parse(''));
  expect(inspect(user)).toBe('[handle user: no scope]');
});

test("evict finds the request's member", async () => {
  const dispose = vi.fn();
  const cacheOf = di.provideFamily(() => ({}), { scope: 'request', dispose });
  await as('a', async () => {
    di.resolve(cacheOf('key'));
    await cacheOf.evict('key');
    expect(dispose).toHaveBeenCalledOnce();
  });
});

test.each([
  ['itself', (pool) => pool.id],
  ['through an external client', (pool) => di.provide(() => ({ query: () => pool.id }), { external: true }).query()],
])('a member that a request has used %s stays open until the request ends', async (_, use) => {
  const closed = [];
  const poolOf = di.provideFamily((id) => ({ id }), { dispose: ({ id }) => closed.push(id) });
  const request = as('a', () => {
    use(poolOf('used'));
    return requests.getStore();
  });
  await as('b', () => poolOf.evict('used'));
  expect(closed).toEqual([]);
  await request.close().then(tick);
  expect(closed).toEqual(['used']);
});

test("the host's error does not fail a use of a singleton member", () => {
  find.mockImplementation(() => JSON.parse(''));
  expect(di.provideFamily((id) => ({ id }))('a').id).toBe('a');
});

test("a singleton's `uses` finds an alias that the request has built", async () => {
  const profile = di.provideAsync(async () => ({ name: user.name }), { scope: 'request' });
  const alias = di.provide(() => profile, { scope: 'request' });
  const greeter = di.provide(() => ({ greet: () => alias.name }), { uses: [alias] });
  await as('a', async () => {
    expectThrow(() => alias.name, 'DI_NOT_READY');
    expect((await di.resolveAsync(greeter)).greet()).toBe('a');
  });
});

test.each([
  ['its request closes, if it has used that', () => user.name, 1],
  ['the container closes, if it has not', () => 'nobody', 0],
])("a lazy value's cleanup runs when %s", async (_, readName, callsAfterRequest) => {
  const cleanup = vi.fn();
  const request = as('a', () => {
    const value = di.lazy(() => {
      di.currentScope().defer(cleanup);
      return { name: readName() };
    });
    di.resolve(value);
    return requests.getStore();
  });
  await request.close();
  expect(cleanup).toHaveBeenCalledTimes(callsAfterRequest);
  await di.shutdown();
  expect(cleanup).toHaveBeenCalledOnce();
});

test("a member that a request's lazy value has read is free again when the request ends", async () => {
  const poolOf = di.provideFamily((id) => ({ id }), { max: 1 });
  const request = as('a', () => {
    di.resolve(di.lazy(() => ({ id: poolOf(user.name).id })));
    return requests.getStore();
  });
  await request.close();
  di.resolve(poolOf('b'));
  expect(di.isBuilt(poolOf('a'))).toBe(false);
});

test('a lazy value that needs no request works where the host refuses to find one', () => {
  find.mockImplementation(() => JSON.parse(''));
  expect(di.lazy(() => ({ n: 1 })).n).toBe(1);
});
