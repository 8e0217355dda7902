// What `start` builds. Each test has a new process, because an eager provider is known to all later calls.
import { EventEmitter } from 'node:events';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { expectRejection, expectThrow, gate, newProcess, tick } from './support.js';

let di;
/** The names of the providers whose factories have returned, in order. */
let built;
beforeEach(async () => {
  di = await newProcess();
  built = [];
});

function finish(name, instance) {
  built.push(name);
  return instance;
}

function service(name, options = {}, factory = () => ({})) {
  return di.provide(() => finish(name, factory()), { name, ...options });
}

function asyncService(name, options = {}, factory = () => ({})) {
  return di.provideAsync(
    async () => {
      await tick();
      return finish(name, await factory());
    },
    { name, ...options },
  );
}

describe('eager', () => {
  test('a subscriber that nobody uses hears events after start', async () => {
    const bus = di.provide(() => new EventEmitter());
    const listener = vi.fn();
    di.provide(() => bus.on('download', listener), { eager: true });
    await di.start();
    bus.emit('download');
    expect(listener).toHaveBeenCalledOnce();
  });

  test('defining builds nothing, and start builds only the eager providers', async () => {
    service('eager', { eager: true });
    asyncService('async', { eager: true });
    service('off', { eager: false });
    service('plain');
    await tick();
    expect(built).toEqual([]);
    await di.start();
    expect(built).toEqual(['eager', 'async']);
  });

  test('gets the async providers in its `uses`, but no sync one that it only uses or holds', async () => {
    const db = asyncService('db');
    const repository = service('repository', { uses: [db] });
    const held = service('held');
    service('eager', { eager: true, uses: [repository] }, () => ({ held }));
    await di.start();
    expect(built).toEqual(['db', 'eager']);
  });

  test('that is an alias gets its target, also one that another eager provider only uses', async () => {
    const target = service('target');
    service('user', { eager: true, uses: [target] });
    asyncService('alias', { eager: true }, () => target);
    await di.start();
    expect(built).toEqual(['user', 'alias', 'target']);
  });

  test('that is also a source is built after all that it uses, as any source is', async () => {
    const db = asyncService('db');
    const alias = service('alias', {}, () => db);
    const eager = service('eager', { eager: true, uses: [alias] }, () => ({ db: di.resolve(alias) }));
    await di.start({ eager });
    expect(built).toEqual(['alias', 'db', 'eager']);
  });

  test('that a factory defines during the start-up is built too', async () => {
    asyncService('loader', { eager: true }, () => ({ plugin: service('plugin', { eager: true }) }));
    await di.start();
    expect(built).toEqual(['loader', 'plugin']);
  });

  test.each(['request', 'thread', 'job'])('is refused for a provider of "%s" scopes', (scope) => {
    expectThrow(() => service('cart', { eager: true, scope }), 'DI_USAGE', '"cart"', 'only a singleton');
    expectThrow(() => asyncService('cart', { eager: true, scope }), 'DI_USAGE', '"cart"', 'only a singleton');
  });

  test.each([
    ['a family', () => di.provideFamily(() => ({}), { eager: true })],
    ['an async family', () => di.provideFamilyAsync(async () => ({}), { eager: true })],
    ['a token', () => di.token('user', { eager: true })],
    ['a lazy value', () => di.lazy(() => ({}), { eager: true })],
    ['what is no boolean', () => service('bad', { eager: 'yes' })],
  ])('is refused for %s', (_, define) => {
    expectThrow(define, 'DI_USAGE', 'eager');
  });

  test('follows the latest definition of a `key`, and keeps the live instance', async () => {
    service('kept 1', { key: 'kept', eager: true });
    await di.start();
    service('kept 2', { key: 'kept', eager: true });
    service('gains 1', { key: 'gains' });
    service('gains 2', { key: 'gains', eager: true });
    service('loses 1', { key: 'loses', eager: true });
    service('loses 2', { key: 'loses' });
    await di.start();
    expect(built).toEqual(['kept 1', 'gains 2']);
  });
});

describe('sources', () => {
  test('are handles, lists and modules, with the objects and lists that a module exports', async () => {
    const module = { a: service('a'), group: { b: service('b'), list: [service('c')] }, version: 1, helper() {} };
    await di.start(module, service('d'), [service('e'), { f: service('f') }]);
    expect(built.sort()).toEqual(['a', 'b', 'c', 'd', 'e', 'f']);
  });

  test('may have nothing to build', async () => {
    const poolOf = di.provideFamily(() => finish('pool', {}));
    await di.start({}, [], { version: 1 }, poolOf);
    expect(built).toEqual([]);
  });

  test.each([
    ['a promise', () => Promise.resolve({}), 'Await it'],
    ['a promise in a list', () => [Promise.resolve({})], 'Await it'],
    ['undefined', () => undefined, 'import cycle'],
    ['undefined in a list', () => [undefined], 'import cycle'],
    ['a string', () => './services.js', 'takes handles'],
    ['a class that is no service', () => class Plain {}, 'takes handles'],
  ])('refuse %s, before anything is built', async (_, source, advice) => {
    service('eager', { eager: true });
    await expectRejection(di.start(service('first'), source()), 'DI_USAGE', advice);
    expect(built).toEqual([]);
  });

  test("a module's tokens, families and scoped providers are passed over, and a member is built", async () => {
    const poolOf = di.provideFamily((key) => finish(key, {}));
    await di.start({
      settings: di.token('settings'),
      user: di.token('user', { scope: 'request' }),
      cart: service('cart', { scope: 'request' }),
      span: asyncService('span', { scope: 'thread' }),
      poolOf,
      acme: poolOf('acme'),
    });
    expect(built).toEqual(['acme']);
  });

  test('a `deferred` view that a module exports stands for its provider', async () => {
    await di.start({ db: di.deferred(asyncService('db')) });
    expect(built).toEqual(['db']);
  });

  test('a collection stands for its members', async () => {
    const plugins = di.collection('plugins');
    di.contribute(plugins, service('sync'));
    di.contribute(plugins, asyncService('async'));
    await di.start(plugins);
    expect(built).toEqual(['sync', 'async']);
  });
});

describe('from a source', () => {
  const links = {
    '`uses`': (next) => di.provide(() => ({}), { uses: [next] }),
    'a `uses` function': (next) => di.provide(() => ({}), { uses: () => [next] }),
    'a field': (next) => di.provide(() => ({ next })),
    'an object in a field': (next) => di.provide(() => ({ deps: { next } })),
    'a list in a field': (next) => di.provide(() => ({ deps: [next] })),
    'an alias': (next) => di.provide(() => next),
    'an async alias': (next) => di.provideAsync(async () => next),
    "an async provider's field": (next) => di.provideAsync(async () => ({ next })),
    "an external client's field": (next) => di.provide(() => ({ next }), { external: true }),
    "a member's field": (next) => di.provideFamily(() => ({ next }))('key'),
    "a scoped provider's `uses`": (next) => service('scoped', { scope: 'request', uses: [next] }),
    'the field of a service that was only read': (next) => {
      const read = di.provide(() => ({ next, size: 1 }));
      return di.provide(() => ({ size: read.size }));
    },
    'the field of a `fresh` part': (next) => {
      const part = di.provide(() => ({ next }));
      return di.provide(() => ({ part: di.fresh(part) }));
    },
    'the field of a decorated instance': (next) => {
      const handle = di.provide(() => ({ next }));
      di.decorate(handle, () => ({}));
      return handle;
    },
    "a decorator's field": (next) => {
      const handle = di.provide(() => ({}));
      di.decorate(handle, () => ({ next }));
      return handle;
    },
    'a collection in a field': (next) => {
      const plugins = di.collection('plugins');
      di.contribute(plugins, next);
      return di.provide(() => ({ plugins }));
    },
  };

  test.each(Object.keys(links))('it goes on through %s, at any depth', async (name) => {
    const link = links[name];
    await di.start(link(link(service('sync'))), link(link(asyncService('async'))));
    expect(built).toEqual(['sync', 'async']);
  });

  test('it goes on through a service that was built before', async () => {
    const held = service('held');
    const holder = service('holder', {}, () => ({ held }));
    di.resolve(holder);
    await di.start(holder);
    expect(built).toEqual(['holder', 'held']);
  });

  test('it builds no singleton for a part that `fresh` made', async () => {
    const part = service('part');
    await di.start(service('whole', {}, () => ({ parts: [di.fresh(part), di.fresh(part)] })));
    expect(di.isBuilt(part)).toBe(false);
  });

  test('it passes over `lazy` values, `deferred` views, tokens, families and scoped handles in fields', async () => {
    const fields = {
      report: di.lazy(() => finish('report', {})),
      db: di.deferred(asyncService('db')),
      settings: di.token('settings'),
      poolOf: di.provideFamily(() => finish('pool', {})),
      cart: service('cart', { scope: 'request' }),
    };
    await di.start(service('holder', {}, () => fields));
    expect(built).toEqual(['holder']);
  });

  test('it builds an alias of a request service, and not that service', async () => {
    const cart = service('cart', { scope: 'request', uses: [service('prices')] });
    await di.start(service('alias', {}, () => cart));
    expect(built).toEqual(['alias', 'prices']);
  });

  test.each(['request', 'singleton'])('it passes over a %s `uses` function that needs a scope', async (scope) => {
    const tenant = di.token('tenant', { scope: 'request' });
    const poolOf = di.provideFamilyAsync(async () => finish('pool', {}));
    await di.start(service('orders', { scope, uses: () => [poolOf(tenant.id)] }));
    expect(built).toEqual(scope === 'singleton' ? ['orders'] : []);
  });

  test("it asks a scoped provider's `uses` function again when the async singleton that it reads is ready", async () => {
    const settings = asyncService('settings', {}, () => ({ region: 'eu' }));
    const poolOf = di.provideFamilyAsync(async (region) => finish(region, {}));
    const orders = service('orders', { scope: 'request', uses: () => [poolOf(settings.region)] });
    await di.start({ settings, orders });
    expect(built).toEqual(['settings', 'eu']);
  });
});

describe('order', () => {
  test('independent async providers run side by side, and each before the services that use it', async () => {
    const [running, connected] = [[], gate()];
    const connect = (name) =>
      di.provideAsync(async () => {
        running.push(name);
        await connected.promise;
        return finish(name, {});
      });
    di.provide(() => finish('worker', {}), { eager: true, uses: [connect('queue')] });
    const started = di.start(service('app', { uses: [connect('db'), connect('cache')] }));
    await tick();
    expect(running.sort()).toEqual(['cache', 'db', 'queue']);
    expect(built).toEqual([]);
    connected.open();
    await started;
    expect(built.slice(3).sort()).toEqual(['app', 'worker']);
  });

  test('a slow provider does not hold back the fields of another', async () => {
    const connected = gate();
    const held = service('held');
    const started = di.start(
      di.provideAsync(() => connected.promise),
      di.provide(() => ({ held })),
    );
    await tick();
    expect(built).toEqual(['held']);
    connected.open({});
    await started;
  });

  test('a provider with both kinds of factory gets the async one', async () => {
    await di.start(service('sync', { async: async () => finish('async', {}) }));
    expect(built).toEqual(['async']);
  });

  test("a service that uses an alias waits for the alias's async target", async () => {
    const db = asyncService('db');
    const alias = di.provide(() => db);
    await di.start(service('app', { uses: [alias] }, () => ({ db: di.resolve(alias) })));
    expect(built).toEqual(['db', 'app']);
  });
});

describe('a second call', () => {
  test('builds only what is new', async () => {
    const first = asyncService('first', { eager: true });
    await di.start(first);
    service('later', { eager: true });
    await di.start(first, service('second', { uses: [first] }));
    expect(built.sort()).toEqual(['first', 'later', 'second']);
  });

  test('at the same time waits for the same factories', async () => {
    const app = service('app', { uses: [asyncService('db')] });
    const first = di.start(app);
    await di.start(app);
    expect(built).toEqual(['db', 'app']);
    await first;
    expect(built).toEqual(['db', 'app']);
  });

  test('builds a member again that was evicted, and leaves what was refreshed', async () => {
    const poolOf = di.provideFamilyAsync(async (key) => finish(key, {}));
    const secret = service('secret', { eager: true });
    await di.start(poolOf('acme'));
    await poolOf.evict('acme');
    await di.refresh(secret);
    built = [];
    await di.start(poolOf('acme'));
    expect(built).toEqual(['acme']);
  });

  test('builds what has been contributed since', async () => {
    const plugins = di.collection('plugins');
    const app = di.provide(() => ({ plugins }));
    await di.start(app);
    di.contribute(plugins, service('late'));
    await di.start(app);
    expect(built).toEqual(['late']);
  });
});

describe('cycles', () => {
  test('services that hold and use each other are each built once', async () => {
    const a = asyncService('a', { uses: () => [b] }, () => ({ b }));
    const b = service('b', { uses: [a] }, () => ({ a }));
    await di.start(a);
    expect(built.sort()).toEqual(['a', 'b']);
  });

  test('an alias whose target uses it is no deadlock', async () => {
    const alias = service('alias', {}, () => target);
    const target = asyncService('target', { uses: [alias] });
    await di.start(alias);
    expect(built).toEqual(['alias', 'target']);
  });

  test('two aliases whose targets use each other are no deadlock', async () => {
    const [toA, toB] = [di.provide(() => a), di.provide(() => b)];
    const a = service('a', { uses: [toB] });
    const b = service('b', { uses: [toA] });
    await di.start(toA, toB);
    expect(built.sort()).toEqual(['a', 'b']);
  });

  test.each([
    ['sync factories that read each other', (other) => di.provide(() => ({ size: other().size }))],
    ['async factories that await each other', (other) => di.provideAsync(() => di.resolveAsync(other()))],
    ['aliases of each other', (other) => di.provide(other)],
  ])('%s are one DI_CYCLE', async (_, define) => {
    const a = define(() => b);
    const b = define(() => a);
    const { errors } = await expectRejection(di.start(a, b), 'DI_START');
    expect(errors.map(({ code }) => code)).toEqual(['DI_CYCLE']);
  });
});

describe('a chain of 10,000', () => {
  function chain(link) {
    const handles = [di.provide(() => ({ depth: 0 }))];
    while (handles.length < 10_000) handles.push(link(handles.at(-1)));
    return handles;
  }

  test.each([
    ['`uses`', (before) => di.provide(() => ({ depth: before.depth + 1 }), { uses: [before] })],
    ['fields', (before) => di.provide(() => ({ before }))],
    ['aliases', (before) => di.provide(() => before)],
    ['async providers', (before) => di.provideAsync(async () => ({ depth: before.depth + 1 }), { uses: [before] })],
  ])('by %s is built from its end', async (_, link) => {
    const handles = chain(link);
    await di.start(handles.at(-1));
    expect(di.isBuilt(handles[0])).toBe(true);
    expect(di.isBuilt(handles.at(-1))).toBe(true);
  });

  test.each([
    ['a module', (module) => module],
    ['a list of modules', (module) => [module]],
  ])('by reads is built from %s, whatever the order of the exports', async (_, sourceOf) => {
    const handles = chain((before) => di.provide(() => ({ depth: before.depth + 1 })));
    const exports = handles.map((handle, index) => [`link${index}`, handle]);
    await di.start(sourceOf(Object.fromEntries(exports.reverse())));
    expect(handles.at(-1).depth).toBe(9_999);
  });
});

describe('where it builds', () => {
  test("outside the caller's scopes and their overrides", async () => {
    const user = di.token('user', { scope: 'request' });
    const mailer = service('mailer', {}, () => ({ host: 'real' }));
    const look = () => ({ scope: di.currentScope().name, user: di.tryResolve(user), host: mailer.host });
    const app = service('app', { uses: [mailer, service('cart', { scope: 'request' })] }, look);
    await di.runInScope('request', async (scope) => {
      di.supply(user, {});
      scope.override(mailer, { host: 'preview' });
      await di.start(app);
    });
    expect(built).toEqual(['mailer', 'app']);
    expect(di.resolve(app)).toEqual({ scope: 'singleton', user: undefined, host: 'real' });
  });

  test('in the current container, with its overrides', async () => {
    const db = asyncService('db', { eager: true, uses: [asyncService('secret')] });
    const cache = asyncService('cache');
    const app = service('app', { eager: true, uses: [db, cache] });
    await using container = di.createContainer();
    container.override(db, {});
    container.overrideWith(cache, async () => finish('fake cache', {}));
    await container.run(() => di.start(app));
    expect(built).toEqual(['fake cache', 'app']);
    expect(di.isBuilt(app)).toBe(false);
  });

  test('in a process-wide container while that is open', async () => {
    const app = service('app', { eager: true });
    const container = di.createContainer({ processWide: true });
    await di.start();
    expect(container.run(() => di.isBuilt(app))).toBe(true);
    await container.close();
    expect(di.isBuilt(app)).toBe(false);
  });

  test('outside the container for a shared singleton, with the real services that it needs', async () => {
    const [secret, metrics] = [asyncService('secret'), service('metrics')];
    const pool = asyncService('pool', { uses: [secret] }, () => ({ metrics }));
    const container = di.createContainer({ share: [pool] });
    container.override(secret, {});
    await container.run(() => di.start(pool));
    await container.close();
    expect([secret, pool, metrics].map(di.isBuilt)).toEqual([true, true, true]);
  });

  test('without asking a scope host for a request', async () => {
    const find = vi.fn();
    di.setScopeHost(find);
    const poolOf = di.provideFamilyAsync(async () => finish('pool', {}), { max: 1 });
    await di.start(service('cart', { scope: 'request', uses: [poolOf('acme')] }));
    expect(built).toEqual(['pool']);
    expect(find).not.toHaveBeenCalled();
  });

  test('nowhere after shutdown', async () => {
    await di.shutdown();
    await expectRejection(di.start(service('late')), 'DI_CLOSED', 'Cannot start');
  });
});
