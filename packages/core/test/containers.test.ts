import {
  collection,
  createContainer,
  currentContainer,
  currentScope,
  isBuilt,
  openScope,
  provide,
  provideAsync,
  provideFamily,
  providerInfo,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  supply,
  token,
  tryResolve,
} from '@di/core';
import { describe, expect, test, vi } from 'vitest';
import { buildAll, expectRejection, expectThrow, gate, tick } from './support.js';

async function inContainer(body, options) {
  await using container = createContainer(options);
  return await container.run(() => body(container));
}

describe('a container', () => {
  test('has singletons of its own, and disposes only those', async () => {
    let count = 0;
    const dispose = vi.fn();
    const service = provide(() => ({ id: ++count }), { dispose });
    expect([service.id, await inContainer(() => tick().then(() => service.id)), service.id]).toEqual([1, 2, 1]);
    expect(dispose.mock.calls).toEqual([[{ id: 2 }, { ok: true }]]);
  });

  test('sees no scope of the code that made it', async () => {
    const cart = provide(() => ({}), { scope: 'request' });
    const share = [provide(() => ({}))];
    await runInScope('request', () => inContainer(() => expectThrow(() => cart.x, 'DI_NO_SCOPE'), { share }));
  });

  test('is what currentContainer gives', async () => {
    expect(currentContainer()).toBeUndefined();
    await inContainer((container) => {
      expect(currentScope()).toBe(container);
      runInScopeSync('job', () => expect(currentContainer()).toBe(container));
    });
  });

  test("once closed, gives DI_CLOSED and never the default container's instance", async () => {
    const service = provide(() => ({ id: 1 }));
    resolve(service);
    const ended = await inContainer((container) => container);
    ended.run(() => {
      expectThrow(() => service.id, 'DI_CLOSED', 'its container closed');
      expectThrow(() => openScope('job'), 'DI_CLOSED', 'open a scope');
      expectThrow(() => createContainer({ share: [service] }), 'DI_CLOSED', 'share');
    });
    expectThrow(() => ended.override(service, {}), 'DI_CLOSED', 'override');
  });

  test.each([{ share: [1] }, { share: 1 }, { share: token('t', { kind: 'array' }) }, { processWide: 1 }, { other: 1 }])(
    'refuses bad options %#',
    (options) => {
      expectThrow(() => createContainer(options), 'DI_USAGE', 'createContainer()');
    },
  );
});

describe('share', () => {
  test('uses the outer instance, built there and never from a fake', async () => {
    const dispose = vi.fn();
    const url = provide(() => ({ value: 'real' }));
    const secrets = provideAsync(async () => ({ url: url.value }));
    const pool = provideAsync(async () => ({ url: secrets.url }), { uses: [secrets], dispose });
    const alias = provide(() => pool);
    const body = async (container) => {
      container.override(url, { value: 'fake' });
      return [await resolveAsync(alias), resolve(alias), tryResolve(alias), isBuilt(alias), isBuilt(secrets)];
    };
    const seen = await inContainer(body, { share: [alias] });
    expect(seen.map((each) => each === resolve(pool) || each)).toEqual([true, true, true, true, false]);
    expect([pool.url, dispose.mock.calls]).toEqual(['real', []]);
  });

  test("takes the outer container's override, unless it has its own", async () => {
    const service = provide(() => ({ by: 'real' }));
    await inContainer(async (outer) => {
      outer.override(service, { by: 'outer' });
      const body = (inner) => [service.by, inner.override(service, { by: 'inner' }) ?? service.by];
      expect(await inContainer(body, { share: [service] })).toEqual(['outer', 'inner']);
      expect([await inContainer(() => service.by), service.by]).toEqual(['real', 'outer']);
    });
  });

  test("builds the outer container's overrideWith there, once", async () => {
    const service = provide(vi.fn());
    await inContainer(async (outer) => {
      outer.overrideWith(service, () => ({}));
      expect(await inContainer(() => resolve(service), { share: [service] })).toBe(resolve(service));
    });
  });

  test('keeps the outer container from disposing under it', async () => {
    const dispose = vi.fn();
    const pool = provide(() => ({}), { dispose });
    const outer = createContainer();
    const inner = outer.run(() => createContainer({ share: [pool] }));
    outer.run(() => createContainer());
    const closed = outer.close();
    await inner.run(() => tick().then(() => resolve(pool)));
    expect(dispose).not.toHaveBeenCalled();
    await inner.close();
    await closed;
    expect(dispose).toHaveBeenCalledOnce();
  });

  test('is for singletons', () => {
    expectThrow(() => createContainer({ share: [token('user', { scope: 'request' })] }), 'DI_USAGE', 'singletons');
    expectThrow(() => createContainer({ share: [provideFamily(() => ({}))] }), 'DI_USAGE', 'list its members');
  });
});

describe('override', () => {
  test('rebuilds what read the old instance, transitively, and disposes both at the end', () =>
    inContainer(async (container) => {
      const log = [];
      const config = provide(() => ({ url: 'real' }));
      const db = provide(() => ({ url: config.url }), { dispose: ({ url }) => log.push(url) });
      const cart = provide(() => ({ url: db.url }), { scope: 'request' });
      const holder = provide(() => ({ config }));
      const kept = resolve(holder);
      runInScopeSync('request', () => {
        const seen = [cart.url];
        for (const url of ['first', 'second']) seen.push(container.override(config, { url }) ?? cart.url);
        expect(seen).toEqual(['real', 'first', 'second']);
      });
      expect([resolve(holder) === kept, holder.config.url, log]).toEqual([true, 'second', []]);
      await container.close();
      expect(log).toEqual(['second', 'first', 'real']);
    }));

  test('rebuilds what found a token missing, caught a failure, or read a shared instance', async () => {
    const optional = token('optional');
    const broken = provideAsync(() => Promise.reject('down'));
    const shared = provide(() => ({ by: 'real' }));
    const readers = [
      provide(() => ({ by: tryResolve(optional)?.by ?? 'real' })),
      provideAsync(() => resolveAsync(broken).catch(() => ({ by: 'real' }))),
      provide(() => ({ by: shared.by })),
    ];
    const read = async () => (await Promise.all(readers.map(resolveAsync))).map(({ by }) => by).join();
    const body = async (container) => {
      expect(await read()).toBe('real,real,real');
      for (const each of [optional, broken, shared]) container.override(each, { by: 'fake' });
      expect(await read()).toBe('fake,fake,fake');
    };
    await inContainer(body, { share: [shared] });
    expect(isBuilt(shared)).toBe(true);
  });

  test('keeps what did not read the old instance: async services, and readers of a shared one', async () => {
    const config = provide(() => ({ url: 'real' }));
    const pool = provide(() => ({ url: config.url }));
    const handles = [provide(() => ({ url: pool.url })), provideAsync(async () => ({}))];
    const body = async (container) => {
      const before = await Promise.all(handles.map(resolveAsync));
      container.override(config, { url: 'fake' });
      expect(handles.map((each, index) => resolve(each) === before[index])).toEqual([true, true]);
    };
    await inContainer(body, { share: [pool] });
  });

  test('does not keep what a factory in flight builds from the old instance', async () => {
    const { promise, open } = gate();
    const disposed = [];
    const config = provide(() => ({ url: 'real' }));
    const connect = (url) => promise.then(() => ({ url }));
    const db = provideAsync(() => connect(config.url), { dispose: ({ url }) => disposed.push(url) });
    await inContainer(async (container) => {
      const early = resolveAsync(db);
      container.override(config, { url: 'fake' });
      const late = resolveAsync(db);
      open();
      expect([(await early).url, (await late).url, db.url]).toEqual(['fake', 'fake', 'fake']);
    });
    expect(disposed).toEqual(['fake', 'real']);
  });

  test('that comes while `uses` are readied keeps the real factories from running', () =>
    inContainer(async (container) => {
      const real = vi.fn();
      const secrets = provideAsync(() => tick().then(() => ({})));
      const db = provideAsync(real, { uses: [secrets] });
      const waiting = [db, provide(() => ({ by: db.by }), { uses: [db] })].map(resolveAsync);
      container.override(db, { by: 'fake' });
      expect([await Promise.all(waiting), real.mock.calls]).toEqual([[{ by: 'fake' }, { by: 'fake' }], []]);
    }));

  test('with an async handle is readied through `uses`', () =>
    inContainer(async (container) => {
      const db = token('db');
      container.override(
        db,
        provideAsync(async () => ({ by: 'memory' })),
      );
      expect(await resolveAsync(provide(() => ({ by: db.by }), { uses: [db] }))).toEqual({ by: 'memory' });
    }));

  test('needs no scope and no await, wins over supply, and is not disposed', async () => {
    const dispose = vi.fn();
    const user = token('user', { scope: 'request' });
    const db = provideAsync(vi.fn(), { scope: 'request', dispose, uses: [provideAsync(() => Promise.reject())] });
    await inContainer(async (container) => {
      container.override(user, { name: 'fake' });
      container.override(db, { id: 1, [Symbol.dispose]: dispose });
      supply(user, { name: 'outside any request' });
      expect([user.name, db.id, (await resolveAsync(db)).id]).toEqual(['fake', 1, 1]);
      expect(runInScopeSync('request', () => supply(user, { name: 'real' }) ?? user.name)).toBe('fake');
    });
    expect(dispose).not.toHaveBeenCalled();
  });

  test('may be another handle, which stays lazy', () =>
    inContainer((container) => {
      const [real, memory] = ['real', 'memory'].map((by) => provide(() => ({ by })));
      container.override(real, memory);
      expect([isBuilt(memory), real.by]).toEqual([false, 'memory']);
    }));

  test("overrideWith keeps the provider's scope, and takes an async factory", () =>
    inContainer(async (container) => {
      let count = 0;
      const cart = provideAsync(vi.fn(), { scope: 'request' });
      container.overrideWith(cart, () => ({ id: ++count }));
      expect([1, 2].map(() => runInScopeSync('request', () => cart.id + cart.id))).toEqual([2, 4]);
      expectThrow(() => cart.id, 'DI_NO_SCOPE');
      container.overrideWith(cart, () => Promise.resolve({ id: 5 }));
      expect(await runInScope('request', () => resolveAsync(cart))).toEqual({ id: 5 });
      const db = provide(vi.fn());
      container.overrideWith(db, async () => ({ id: 6 }));
      expectThrow(() => db.id, 'DI_NOT_READY');
      expect(await resolveAsync(db)).toEqual({ id: 6 });
    }));

  test('refuses bad arguments at once', () =>
    inContainer((container) => {
      const service = token('service', { kind: 'function' });
      expectThrow(() => container.override({}, {}), 'DI_USAGE', 'override() must be a handle');
      expectThrow(() => container.overrideWith({}, vi.fn()), 'DI_USAGE', 'overrideWith() must be a handle');
      expectThrow(() => container.overrideWith(service, {}), 'DI_USAGE', 'a function');
      expectThrow(() => container.override(service, null), 'DI_INVALID_INSTANCE');
      expectThrow(() => container.override(token('list', { kind: 'array' }), {}), 'DI_INVALID_INSTANCE');
      container.override(service, { member: 1 });
      expect(service.member).toBe(1);
    }));
});

describe('a process-wide container', () => {
  const where = provide(() => ({ container: currentContainer() }));

  test('stands in until it closes; the newest counts, and they may close in any order', async () => {
    const [a, b, c] = [1, 2, 3].map(() => createContainer({ processWide: true }));
    const seen = [where.container];
    for (const each of [b, c, a]) seen.push((await each.close()) ?? where.container);
    expect(seen.map((each) => [a, b, c, undefined].indexOf(each))).toEqual([2, 2, 0, 3]);
  });

  test("takes over work that the outer container's services started", async () => {
    const { promise, open } = gate();
    const server = await resolveAsync(provideAsync(async () => ({ served: promise.then(() => where.container) })));
    await using container = createContainer({ processWide: true });
    open();
    expect(await server.served).toBe(container);
  });

  test('does not take over a factory that was already running', async () => {
    const { promise, open } = gate();
    const ready = resolveAsync(provideAsync(() => promise.then(() => ({ container: currentContainer() }))));
    await using _ = createContainer({ processWide: true });
    open();
    expect((await ready).container).toBeUndefined();
  });

  test('does not take over what a shared factory starts', async () => {
    const sync = provide(() => ({ later: tick().then(currentContainer) }));
    const async = provideAsync(async () => ({ later: tick().then(currentContainer) }));
    await using _ = createContainer({ processWide: true, share: [sync, async] });
    expect([await sync.later, await (await resolveAsync(async)).later]).toEqual([undefined, undefined]);
  });

  test("leaves the outer container's factories and disposers where they are", async () => {
    const outer = createContainer();
    const seen = [];
    const look = () => seen.push(where.container === outer);
    const sync = provide(() => ({ n: look() }), { dispose: look });
    const async = provideAsync(() => tick().then(() => ({ n: look() })));
    const inner = outer.run(() => createContainer({ processWide: true, share: [sync, async] }));
    await outer.run(() => Promise.all([sync, async].map(resolveAsync)));
    await inner.close();
    await using last = outer.run(() => createContainer({ processWide: true }));
    await outer.close();
    expect([seen, outer.run(currentContainer) === last]).toEqual([[true, true, true], true]);
  });
});

test('a container shuts down within a time limit', async () => {
  const container = createContainer();
  container.run(() => openScope('job'));
  await expectRejection(container.shutdown({ timeoutMs: 0 }), 'DI_TIMEOUT', 'an open "job" scope');
});

test('a container that shares nothing may be made from one that has closed', async () => {
  const closed = createContainer();
  await closed.close();
  await using container = closed.run(() => createContainer({ share: [] }));
  expect(container.run(() => provide(() => ({ n: 1 })).n)).toBe(1);
});

test('the default container is a current scope, and no current container', () => {
  expect([currentScope().name, currentContainer()]).toEqual(['singleton', undefined]);
});

test('a process-wide container takes over a warm singleton, and the work of one that a request built', async () => {
  const { promise, open } = gate();
  const settings = provide(() => ({ by: 'real' }));
  const poller = provide(() => ({ seen: promise.then(() => settings.by) }));
  runInScopeSync('request', () => buildAll(settings, poller));
  const { seen } = poller;
  await using container = createContainer({ processWide: true });
  container.override(settings, { by: 'fake' });
  open();
  expect([settings.by, await seen]).toEqual(['fake', 'fake']);
});

describe('overrideWith', () => {
  test('rebuilds what read the provider or a member of the family, and leaves the rest', async () => {
    await using container = createContainer();
    const [db, other] = [1, 2].map(() => provide(() => ({ by: 'real' })));
    const poolOf = provideFamily(() => ({ by: 'real' }));
    const readers = [db, poolOf('a'), other].map((each) => provide(() => ({ by: each.by })));
    container.override(other, { by: 'kept' });
    container.run(() => buildAll(...readers));
    const built = () => container.run(() => readers.map(isBuilt));
    container.overrideWith(db, () => ({ by: 'fake' }));
    expect(built()).toEqual([false, true, true]);
    container.overrideWith(poolOf, () => ({ by: 'fake' }));
    expect([built(), container.run(() => other.by)]).toEqual([[false, false, true], 'kept']);
  });

  test('does not dispose its fake, and forgets it when the container closes', async () => {
    const container = createContainer();
    const [db, fake] = [provide(() => ({})), { [Symbol.dispose]: vi.fn() }];
    container.overrideWith(db, () => fake);
    container.run(() => resolve(db));
    await container.close();
    expect([fake[Symbol.dispose].mock.calls, container.run(() => providerInfo(db).overridden)]).toEqual([[], false]);
  });

  test('is readied through `uses` if either the fake or the real factory is async', async () => {
    await using container = createContainer();
    const uses = [provide(() => ({})), provideAsync(async () => ({}))];
    container.overrideWith(uses[0], async () => ({ n: 1 }));
    container.overrideWith(uses[1], () => Promise.resolve({ n: 2 }));
    const service = provide(() => ({ n: uses[0].n + uses[1].n }), { uses });
    expect(await container.run(() => resolveAsync(service))).toEqual({ n: 3 });
  });
});

test("an override in the outer container leaves a sharing container's instances as they are", async () => {
  const settings = provide(() => ({ by: 'real' }));
  const reader = provide(() => ({ by: settings.by }));
  await using outer = createContainer();
  await using inner = outer.run(() => createContainer({ share: [settings] }));
  inner.run(() => resolve(reader));
  outer.override(settings, { by: 'fake' });
  expect(inner.run(() => [reader.by, settings.by])).toEqual(['real', 'fake']);
});

test('an override leaves a shared instance to the outer container', async () => {
  const settings = provide(() => ({ by: 'real' }));
  const reader = provide(() => ({ by: settings.by }));
  const real = resolve(settings);
  await using container = createContainer({ share: [settings] });
  container.run(() => resolve(reader));
  container.override(settings, { by: 'fake' });
  expect([container.run(() => reader.by), resolve(settings) === real]).toEqual(['fake', true]);
});

test('a closed container is closed again once its stand-in has gone', async () => {
  const outer = createContainer();
  const standIn = outer.run(() => createContainer({ processWide: true }));
  await Promise.all([outer.close(), standIn.close()]);
  expectThrow(() => outer.run(() => provide(() => ({})).x), 'DI_CLOSED');
});

test('a shared singleton is readied as what it has become in the outer container', async () => {
  const db = provideAsync(async () => ({}));
  const shared = provide(() => ({}));
  const app = provide(() => ({}), { uses: [provide(() => ({}), { uses: [shared] })] });
  await using outer = createContainer();
  await using inner = outer.run(() => createContainer({ share: [shared] }));
  await inner.run(() => resolveAsync(app));
  outer.override(shared, db);
  await inner.run(() => resolveAsync(app));
  expect(outer.run(() => isBuilt(db))).toBe(true);
});

test.each([
  ['a list', (container, plugins, list) => container.override(plugins, list)],
  ['a factory', (container, plugins, list) => container.overrideWith(plugins, () => list)],
  ['an async factory', (container, plugins, list) => container.overrideWith(plugins, async () => list)],
  ['a promise', (container, plugins, list) => container.overrideWith(plugins, () => Promise.resolve(list))],
])('resolveAsync readies the members of a collection that is overridden by %s', async (_, override) => {
  const plugins = collection('plugins');
  await using container = createContainer();
  override(container, plugins, [provideAsync(async () => ({ name: 'fake' }))]);
  await container.run(async () => {
    await resolveAsync(plugins);
    expect(plugins[0].name).toBe('fake');
  });
});
