// `scope.override`: where the handle means the value, and that no way leads back to the original.
import { AsyncLocalStorage } from 'node:async_hooks';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { collectGarbage, expectRejection, expectThrow, gate, newProcess, thrown, tick } from './support.js';

let di;
let mailer;
const preview = { send: () => 'preview' };
const other = { send: () => 'other' };
beforeEach(async () => {
  di = await newProcess();
  mailer = di.provide(() => ({ send: () => 'real' }), { name: 'mailer' });
});

const send = () => mailer.send();

/** Runs `body` in a request that overrides the mailer. */
function dryRun(body, value = preview) {
  return di.runInScope('request', (scope) => {
    scope.override(mailer, value);
    return body(scope);
  });
}

/** A service whose factory reads the mailer, and keeps that instance. */
const reader = (options) => di.provide(() => ({ send: mailer.send }), { name: 'reader', ...options });

/** Returns a function that runs code in the async context of a dry run that has closed. */
const outliveDryRun = () => dryRun(() => AsyncLocalStorage.snapshot());

describe('the handle means the value', () => {
  test('in the scope, across awaits, and no longer after it', async () => {
    di.resolve(mailer);
    expect(await dryRun(() => tick().then(send))).toBe('preview');
    expect(send()).toBe('real');
  });

  test('however it is asked for, and the original is not built', async () => {
    await dryRun(async () => {
      expect(di.resolve(mailer)).toBe(preview);
      expect(di.tryResolve(mailer)).toBe(preview);
      expect(di.fresh(mailer)).toBe(preview);
      expect(await di.resolveAsync(mailer)).toBe(preview);
      expect(await di.deferred(mailer).send()).toBe('preview');
      expect(di.providerInfo(mailer).overridden).toBe(true);
    });
    expect(di.providerInfo(mailer)).toMatchObject({ overridden: false });
    expect(di.isBuilt(mailer)).toBe(false);
  });

  test('in the scopes inside it, whether they opened before the override or after', async () => {
    await di.runInScope('request', async (scope) => {
      await using earlier = di.openScope('thread');
      scope.override(mailer, preview);
      expect(earlier.run(send)).toBe('preview');
      expect(await di.runInScope('request', send)).toBe('preview');
    });
  });

  test('but not in a detached scope, the scope around it or one beside it', async () => {
    await di.runInScope('request', async (outer) => {
      await using sibling = di.openScope('thread');
      await dryRun(async () => {
        expect(await di.runInScope('job', send, { detached: true })).toBe('real');
        expect(outer.run(send)).toBe('real');
        expect(sibling.run(send)).toBe('real');
      });
    });
  });

  test('for half of 200 concurrent requests, and for none of the others', async () => {
    const holder = di.provide(() => ({ send }));
    const own = reader({ scope: 'request' });
    const work = () => tick().then(() => `${holder.send()} ${own.send()}`);
    const indexes = Array.from({ length: 200 }, (_, index) => index);
    const results = await Promise.all(
      indexes.map((index) => (index % 2 ? dryRun(work) : di.runInScope('request', work))),
    );
    expect(results).toEqual(indexes.map((index) => (index % 2 ? 'preview preview' : 'real real')));
  });

  test('through an alias, and for a member of a collection', async () => {
    const alias = di.provide(() => mailer);
    const channels = di.collection('channels');
    di.contribute(channels, mailer);
    di.resolve(alias);
    expect(await dryRun(() => [alias.send(), channels[0].send()])).toEqual(['preview', 'preview']);
  });

  test("without the provider's decorators", async () => {
    di.decorate(mailer, (inner) => ({ send: () => `logged ${inner.send()}` }));
    expect(await dryRun(send)).toBe('preview');
    expect(send()).toBe('logged real');
  });

  test('after the provider is reloaded', async () => {
    const define = (name) => di.provide(() => ({ send: () => name }), { key: 'mailer' });
    mailer = define('first');
    expect(await dryRun(() => define('second').send())).toBe('preview');
    expect(send()).toBe('second');
  });

  test('after a refresh, which replaces the original', async () => {
    const before = di.resolve(mailer);
    expect(await dryRun(() => di.refresh(mailer).then(send))).toBe('preview');
    expect(di.resolve(mailer)).not.toBe(before);
    expect(send()).toBe('real');
  });

  test('in the disposers and deferred callbacks of the scope', async () => {
    const sent = [];
    const outbox = di.provide(() => ({}), { scope: 'request', dispose: () => sent.push(send()) });
    await dryRun((scope) => {
      di.resolve(outbox);
      scope.defer(() => sent.push(send()));
      scope.waitUntil(tick().then(() => sent.push(send())));
    });
    expect(sent).toEqual(['preview', 'preview', 'preview']);
  });

  test.each([
    ['an async provider', () => di.provideAsync(async () => ({}))],
    ['a token', () => di.token('user', { scope: 'request' })],
    ['a provider whose scope is not open', () => di.provide(() => ({}), { scope: 'job' })],
    ['a member of a family', () => di.provideFamily(() => ({}), { max: 1 })('acme')],
    ['an external client', () => di.provide(() => ({}), { external: true })],
    ['a lazy value', () => di.lazy(() => ({}))],
  ])('for %s', async (_, define) => {
    mailer = define();
    expect(await dryRun(send)).toBe('preview');
  });

  test('for a collection, whose new members resolveAsync readies', async () => {
    const channels = di.collection('channels');
    di.contribute(channels, mailer);
    await di.runInScope('request', async (scope) => {
      scope.override(channels, [di.provideAsync(async () => preview)]);
      await di.resolveAsync(channels);
      expect(channels.map((each) => each.send())).toEqual(['preview']);
    });
  });

  test('for one member of a family, also after that is evicted', async () => {
    const mailerOf = di.provideFamily((key) => ({ send: () => key }));
    mailer = mailerOf('acme');
    await dryRun(async () => {
      expect([send(), mailerOf('globex').send()]).toEqual(['preview', 'globex']);
      await mailerOf.evict('acme');
      expect(mailerOf('acme').send()).toBe('preview');
    });
  });
});

describe('the value', () => {
  test('is never disposed', async () => {
    const dispose = vi.fn();
    mailer = di.provide(() => ({}), { scope: 'request', dispose });
    await dryRun(send, { ...preview, [Symbol.dispose]: dispose });
    expect(dispose).not.toHaveBeenCalled();
  });

  test('is not kept alive by work that outlives the scope', async () => {
    let reference;
    const late = await di.runInScope('request', (scope) => {
      reference = new WeakRef({ ...preview });
      scope.override(mailer, reference.deref());
      send();
      return AsyncLocalStorage.snapshot();
    });
    await collectGarbage();
    expect(reference.deref()).toBeUndefined();
    expectThrow(() => late(send), 'DI_CLOSED');
  });

  test('may be a request service, which is disposed after the services that hold the handle', async () => {
    const disposed = [];
    const options = (name) => ({ scope: 'request', dispose: () => disposed.push(name) });
    const outbox = di.provide(() => ({ ...preview }), options('outbox'));
    const holder = di.provide(() => ({ mailer }));
    const orders = di.provide(() => ({ holder }), options('orders'));
    await dryRun(() => {
      di.resolve(orders);
      expect(holder.mailer.send()).toBe('preview');
    }, outbox);
    expect(disposed).toEqual(['orders', 'outbox']);
  });
});

describe('of several overrides', () => {
  test('the innermost wins, whichever came first', async () => {
    await dryRun(async (outer) => {
      await dryRun(() => {
        expect(send()).toBe('other');
        outer.override(mailer, { send: () => 'later' });
        expect(send()).toBe('other');
      }, other);
      expect(send()).toBe('later');
    });
  });

  test('those of other providers add up, also in a scope that has its own', async () => {
    const sms = di.provide(() => ({}));
    await di.runInScope('request', (outer) =>
      dryRun(() => {
        outer.override(sms, other);
        expect([send(), sms.send()]).toEqual(['preview', 'other']);
      }),
    );
  });

  test.each([
    ['a container', () => ({})],
    ['a process-wide container', () => ({ processWide: true })],
  ])("a scope's wins over that of %s, which holds in a detached scope", async (_, options) => {
    await using container = di.createContainer(options());
    container.override(mailer, other);
    const sendTwice = async () => [send(), await di.runInScope('job', send, { detached: true })];
    expect(await container.run(() => dryRun(sendTwice))).toEqual(['preview', 'other']);
  });

  test("a scope's wins over a later one of the container", async () => {
    await using container = di.createContainer();
    const overrideAndSend = () => {
      send();
      container.override(mailer, other);
      return send();
    };
    expect(await container.run(() => dryRun(overrideAndSend))).toBe('preview');
  });
});

describe('override() is refused', () => {
  test('on the default container', () => {
    expectThrow(() => di.currentScope().override(mailer, preview), 'DI_USAGE', '"mailer"', 'all users');
    expect(send()).toBe('real');
  });

  test('on a closed scope', async () => {
    const scope = await di.runInScope('request', (opened) => opened);
    expectThrow(() => scope.override(mailer, preview), 'DI_CLOSED', '"request" scope');
  });

  test('on a scope that a host finds, but not on one that is opened inside it', async () => {
    const hosted = di.openScope('request', { detached: true });
    di.setScopeHost(() => hosted);
    const holder = di.provide(() => ({ send }), { scope: 'request' });
    expectThrow(() => hosted.override(mailer, preview), 'DI_USAGE', 'runInScope()');
    expectThrow(() => di.currentScope().override(mailer, preview), 'DI_USAGE', 'runInScope()');
    await di.runInScope('thread', (scope) => {
      scope.override(mailer, preview);
      expect(holder.send()).toBe('preview');
    });
    expect(holder.send()).toBe('real');
  });

  test('for what is no handle, and for a value that is no object', async () => {
    await di.runInScope('request', (scope) => {
      expectThrow(() => scope.override({}, preview), 'DI_USAGE', 'override()');
      expectThrow(() => scope.override(di.deferred(mailer), preview), 'DI_USAGE', 'override()');
      expectThrow(() => scope.override(mailer, undefined), 'DI_INVALID_INSTANCE', '"mailer"');
      expect(send()).toBe('real');
    });
  });
});

describe('a token', () => {
  test('that a scope overrides cannot be supplied there, or in a scope inside it', async () => {
    mailer = di.token('mailer', { scope: 'request' });
    const supply = () => di.supply(mailer, other);
    await dryRun(async () => {
      expectThrow(supply, 'DI_USAGE', '"mailer"', 'overridden');
      await expectRejection(di.runInScope('request', supply), 'DI_USAGE', 'overridden');
    });
  });

  test('that was supplied can be overridden, and keeps its value outside that scope', async () => {
    mailer = di.token('mailer', { scope: 'request' });
    await di.runInScope('request', async () => {
      di.supply(mailer, other);
      await di.runInScope('thread', (scope) => {
        scope.override(mailer, preview);
        expect(send()).toBe('preview');
      });
      expect(send()).toBe('other');
    });
  });
});

describe('other services', () => {
  test('a singleton that holds the handle stays shared, and sees the override', async () => {
    const holder = di.provide(() => ({ mailer }));
    const [instance, sent] = await dryRun(() => [di.resolve(holder), holder.mailer.send()]);
    expect(sent).toBe('preview');
    expect(di.resolve(holder)).toBe(instance);
    expect(holder.mailer.send()).toBe('real');
  });

  test('those of the scope and inside it that had read the old instance are rebuilt, and no others', async () => {
    const direct = reader({ scope: 'request' });
    const indirect = di.provide(() => ({ send: direct.send }), { scope: 'thread' });
    const holder = di.provide(() => ({ mailer }), { scope: 'request' });
    await di.runInScope('request', (request) =>
      di.runInScope('thread', () => {
        const held = di.resolve(holder);
        expect(indirect.send()).toBe('real');
        request.override(mailer, preview);
        expect([direct.send(), indirect.send()]).toEqual(['preview', 'preview']);
        request.override(mailer, other);
        expect(indirect.send()).toBe('other');
        expect(di.resolve(holder)).toBe(held);
      }),
    );
  });

  test('one that had read an inner override is not rebuilt by an outer one', async () => {
    const own = reader({ scope: 'request' });
    await di.runInScope('request', (outer) =>
      dryRun(() => {
        const before = di.resolve(own);
        outer.override(mailer, other);
        expect(di.resolve(own)).toBe(before);
      }),
    );
  });

  test('one of the scope that was built on a singleton which had read the original is refused', async () => {
    const shared = reader();
    const own = di.provide(() => ({ send: shared.send }), { scope: 'request' });
    await di.runInScope('request', (scope) => {
      di.resolve(own);
      scope.override(mailer, preview);
      expectThrow(() => own.send(), 'DI_USAGE', '"reader"');
    });
  });

  test('one whose async factory is running is built again', async () => {
    const loaded = gate();
    const load = async () => ({ send: mailer.send, loaded: await loaded.promise });
    const own = di.provideAsync(load, { scope: 'request' });
    await di.runInScope('request', async (scope) => {
      const ready = di.resolveAsync(own);
      scope.override(mailer, preview);
      loaded.open();
      expect((await ready).send()).toBe('preview');
    });
  });

  test('the old instances are disposed when the scope closes, and not before', async () => {
    const disposed = [];
    const own = reader({ scope: 'request', dispose: (instance) => disposed.push(instance.send()) });
    await di.runInScope('request', (scope) => {
      di.resolve(own);
      scope.override(mailer, preview);
      di.resolve(own);
      expect(disposed).toEqual([]);
    });
    expect(disposed.sort()).toEqual(['preview', 'real']);
  });

  test("a `fresh` instance of a singleton is the scope's own, and is built on the value", async () => {
    const shared = reader();
    di.resolve(shared);
    expect(await dryRun(() => di.fresh(shared).send())).toBe('preview');
  });

  test('factories of outer scopes never see the override', async () => {
    const seen = [];
    const look = () => ({ count: seen.push(send()) });
    const handles = [di.provide(look), di.provideAsync(() => tick().then(look)), di.provide(look, { scope: 'job' })];
    const buildAll = () => Promise.allSettled(handles.map(di.resolveAsync));
    await di.runInScope('job', () => dryRun(buildAll));
    expect(seen).toEqual(['real', 'real', 'real']);
  });
});

describe('resolveAsync', () => {
  test.each(['request', 'singleton'])('readies a value that is a handle, behind a %s service', async (scope) => {
    const holder = di.provide(() => ({ send }), { scope, uses: [di.provide(() => ({}), { uses: [mailer] })] });
    const work = () => di.resolveAsync(holder).then(send);
    // An ordinary request goes first, and leaves a plan that knows nothing of the value.
    await di.runInScope('request', work);
    const value = di.provideAsync(async () => preview, { scope: 'request' });
    expect(await dryRun(work, value)).toBe('preview');
  });

  test('readies the original for an outer provider that uses it, and not for one of the scope', async () => {
    const connect = vi.fn(async () => ({}));
    mailer = di.provideAsync(connect);
    const user = (scope) => di.provide(() => ({ send }), { scope, uses: [mailer] });
    await dryRun(() => di.resolveAsync(user('request')));
    expect(connect).not.toHaveBeenCalled();
    await dryRun(() => di.resolveAsync(di.provide(() => ({}), { scope: 'request', uses: [user('singleton')] })));
    expect(connect).toHaveBeenCalledOnce();
  });
});

describe('an outer instance that was built on the original', () => {
  test.each([
    ['before the request', true],
    ['for the request', false],
  ])('is refused with the path, if it was built %s', async (_, isBuiltBefore) => {
    const middle = reader();
    const top = di.provide(() => ({ send: middle.send }), { name: 'top' });
    if (isBuiltBefore) di.resolve(top);
    const error = await expectRejection(
      dryRun(() => top.send()),
      'DI_USAGE',
      'Make "reader" use the handle in a method',
    );
    expect(error.path).toEqual(['top', 'reader', 'mailer']);
    expect(top.send()).toBe('real');
  });

  const builtOnMailer = {
    'an async provider': () => di.provideAsync(() => tick().then(() => ({ send: mailer.send }))),
    'a member of a family': () => di.provideFamily(() => ({ send: mailer.send }), { max: 1 })('acme'),
    'an external client': () => reader({ external: true }),
    'a lazy value': () => di.lazy(() => ({ send: mailer.send })),
    'a service that returns the instance': () => di.provide(() => di.resolve(mailer)),
    'a service with a `fresh` mailer': () => di.provide(() => ({ send: di.fresh(mailer).send })),
    'a service with a `fresh` reader': () => di.provide(() => ({ send: di.fresh(reader({ dispose() {} })).send })),
    'a service that read an alias': () => di.provide(() => ({ send: di.provide(() => mailer).send })),
    'an alias of a reader': () => di.provide(() => reader()),
    'a service whose decorator read it': () => {
      const handle = di.provide(() => ({}));
      di.decorate(handle, () => ({ send: mailer.send }));
      return handle;
    },
  };

  test.each(Object.keys(builtOnMailer))('is refused if it is %s', async (kind) => {
    const handle = builtOnMailer[kind]();
    await di.resolveAsync(handle);
    await dryRun(async () => {
      expectThrow(() => handle.send(), 'DI_USAGE', 'built on the original');
      expectThrow(() => di.tryResolve(handle), 'DI_USAGE', 'built on the original');
      await expectRejection(di.resolveAsync(handle), 'DI_USAGE', 'built on the original');
      await expectRejection(di.deferred(handle).send(), 'DI_USAGE', 'built on the original');
    });
  });

  test('is refused if its factory only began to ready the original', async () => {
    const connected = gate();
    mailer = di.provideAsync(() => connected.promise);
    const shared = di.provide(() => ({ ready: di.resolveAsync(mailer) }));
    di.resolve(shared);
    await dryRun(() => expectThrow(() => shared.ready, 'DI_USAGE', 'built on the original'));
    connected.open({});
  });

  test('is refused once a factory that it began has gone on to read the original', async () => {
    const connected = gate();
    const slow = di.provideAsync(() => connected.promise.then(() => ({ send: mailer.send })));
    const shared = di.provide(() => ({ ready: di.resolveAsync(slow) }));
    await dryRun(async () => {
      const { ready } = shared;
      connected.open();
      await ready;
      expectThrow(() => shared.ready, 'DI_USAGE', 'built on the original');
    });
  });

  test('is refused after a refresh has rebuilt it on the original, though the old one was not', async () => {
    let readsMailer = false;
    const shared = di.provide(() => ({ send: readsMailer ? mailer.send : send }));
    expect(await dryRun(() => shared.send())).toBe('preview');
    readsMailer = true;
    await di.refresh(shared);
    await expectRejection(
      dryRun(() => shared.send()),
      'DI_USAGE',
    );
  });

  test('is refused after an override of another provider has let it pass', async () => {
    const shared = reader();
    await di.runInScope('request', (scope) => {
      scope.override(di.token('user'), {});
      expect(shared.send()).toBe('real');
      scope.override(mailer, preview);
      expectThrow(() => shared.send(), 'DI_USAGE');
    });
  });

  test('is refused if a container shares it', async () => {
    const shared = reader();
    await using container = di.createContainer({ share: [shared] });
    await expectRejection(
      container.run(() => dryRun(() => shared.send())),
      'DI_USAGE',
      'built on the original',
    );
  });

  test("is refused if it was built on an outer scope's override", async () => {
    const own = reader({ scope: 'request' });
    const overrideAgain = (inner) => {
      inner.override(mailer, other);
      return own.send();
    };
    await dryRun(async () => {
      expect(own.send()).toBe('preview');
      await expectRejection(di.runInScope('thread', overrideAgain), 'DI_USAGE', '"reader"');
    });
  });

  test('is refused though a disposer has just been handed the original', async () => {
    const settings = di.provide(() => ({ host: 'smtp' }));
    mailer = di.provide(() => ({ host: settings.host, send: () => 'real' }));
    const shared = reader();
    const dispose = () => {
      send();
      expectThrow(() => shared.send(), 'DI_USAGE');
    };
    await di.runInScope('request', (scope) => {
      di.resolve(reader({ scope: 'request', dispose }));
      scope.override(mailer, preview);
    });
  });

  test('can be overridden too', async () => {
    const shared = reader();
    di.resolve(shared);
    await dryRun((scope) => {
      scope.override(shared, other);
      expect(shared.send()).toBe('other');
    });
  });

  test('does not include one whose attempt to build the original failed', async () => {
    mailer = di.provide(() => JSON.parse('no settings'));
    const shared = di.provide(() => ({ send, failure: thrown(send) }));
    expect(await dryRun(() => shared.send())).toBe('preview');
  });
});

describe('an external client', () => {
  const client = (instance, options) => di.provide(() => instance, { name: 'queue', external: true, ...options });

  test('that works for the scope cannot use the handle, also after an await or through another client', async () => {
    const queue = client({ send, later: () => tick().then(send) });
    const outer = client({ send: () => queue.send() });
    await dryRun(async () => {
      expectThrow(() => queue.send(), 'DI_USAGE', '"mailer"', 'external client "queue"');
      expectThrow(() => outer.send(), 'DI_USAGE', 'external client');
      await expectRejection(queue.later(), 'DI_USAGE', 'external client');
      await expectRejection(di.deferred(queue).send(), 'DI_USAGE', 'external client');
    });
    expect(queue.send()).toBe('real');
  });

  test.each([
    ['`fresh`', () => di.fresh(mailer)],
    ['`resolveAsync`', () => di.resolveAsync(mailer)],
    ['an alias', () => di.provide(() => mailer).send()],
    ['a singleton that was built on it', () => reader().send()],
    ['a scope that it opens', () => di.runInScope('job', send)],
    ['a singleton that was built on it, in a scope that it opens', () => di.runInScope('job', () => reader().send())],
  ])('cannot reach the original through %s', async (_, reach) => {
    const queue = client({ reach });
    await expectRejection(
      dryRun(() => queue.reach()),
      'DI_USAGE',
      '"mailer"',
    );
  });

  test('gets the original in a detached scope that it opens', async () => {
    const queue = client({ add: () => di.runInScope('job', send, { detached: true }) });
    expect(await dryRun(() => queue.add())).toBe('real');
  });

  test('gets the value as an argument, and its callbacks see the value', async () => {
    const queue = client({ echo: (argument) => argument, call: (callback) => tick().then(callback) });
    await dryRun(async () => {
      expect(queue.echo({ mailer }).mailer).toBe(preview);
      expect(await queue.call(send)).toBe('preview');
    });
  });

  test('that belongs to the scope sees the value', async () => {
    const queue = client({ send, add: () => di.runInScope('job', send) }, { scope: 'request' });
    expect(await dryRun(() => queue.send())).toBe('preview');
    expect(await dryRun(() => queue.add())).toBe('preview');
  });

  test('still works for the scope when the inner scope that called it has closed', async () => {
    const flushed = gate();
    const queue = client({ later: () => flushed.promise.then(send) });
    await dryRun(async () => {
      const { sent } = await di.runInScope('thread', () => ({ sent: queue.later() }));
      flushed.open();
      await expectRejection(sent, 'DI_USAGE', 'external client');
    });
  });

  test.each(['first', 'last'])(
    'keeps apart a function that it passes on for all, if the dry run is %s',
    async (turn) => {
      const tasks = [];
      const queue = client({ add: (task) => new Promise((done) => tasks.push(() => done((async () => task())()))) });
      const sdk = client({ notify: () => queue.add(send).catch((error) => error.code) });
      const ordinary = () => di.runInScope('request', () => sdk.notify());
      const earlier = turn === 'last' && ordinary();
      const results = Promise.all([dryRun(() => sdk.notify()), earlier || ordinary()]);
      await tick();
      for (const task of tasks) task();
      expect(await results).toEqual(['DI_USAGE', 'real']);
    },
  );

  test('serves others with the original, on a socket that it opened for a scope which has closed', async () => {
    const queue = client({ connect: () => AsyncLocalStorage.snapshot() });
    const onSocket = await dryRun(() => queue.connect());
    expect(onSocket(send)).toBe('real');
    expect(await onSocket(() => di.runInScope('job', send))).toBe('real');
  });

  test('gives DI_CLOSED to a call from work that has outlived the scope', async () => {
    const queue = client({ send, later: () => tick().then(send), add: () => di.runInScope('job', send) });
    const late = await outliveDryRun();
    expectThrow(() => late(() => queue.send()), 'DI_CLOSED', '"mailer"');
    await expectRejection(
      late(() => queue.later()),
      'DI_CLOSED',
      '"mailer"',
    );
    await expectRejection(
      late(() => queue.add()),
      'DI_CLOSED',
      '"mailer"',
    );
  });
});

describe('work that outlives the scope', () => {
  test.each([
    ['a method call', () => send()],
    ['`resolveAsync`', () => di.resolveAsync(mailer)],
    ['`deferred`', () => di.deferred(mailer).send()],
    ['`fresh`', () => di.fresh(mailer)],
    ['an alias', () => di.provide(() => mailer).send()],
    ['a lazy value', () => di.lazy(() => ({ send: mailer.send })).send()],
    ['a scope that it opens', () => di.runInScope('request', send)],
    ['a service of a scope that it opens', () => di.runInScope('job', () => reader({ scope: 'job' }).send())],
    ['a scope inside one that it opens', () => di.runInScope('job', () => di.runInScope('thread', send))],
  ])('gets DI_CLOSED for the handle through %s', async (_, use) => {
    di.resolve(mailer);
    const late = await outliveDryRun();
    await expectRejection(
      late(async () => use()),
      'DI_CLOSED',
      '"mailer"',
      'cannot go back to the original',
    );
  });

  test('cannot have `fresh` run a factory that would get the original', async () => {
    const factory = vi.fn(() => ({ sent: send() }));
    const late = await outliveDryRun();
    expectThrow(() => late(() => di.fresh(di.provide(factory))), 'DI_CLOSED');
    expect(factory).not.toHaveBeenCalled();
  });

  test('cannot use a singleton that was built on the original', async () => {
    const late = await outliveDryRun();
    expectThrow(() => late(() => reader().send()), 'DI_USAGE', 'built on the original');
  });

  test('finds nothing with tryResolve', async () => {
    const late = await outliveDryRun();
    expect(late(() => di.tryResolve(mailer))).toBeUndefined();
  });

  test('can use other singletons, a detached scope, and an override of its own', async () => {
    const late = await outliveDryRun();
    expect(late(() => di.provide(() => other).send())).toBe('other');
    expect(await late(() => di.runInScope('job', send, { detached: true }))).toBe('real');
    expect(await late(() => dryRun(send, other))).toBe('other');
  });

  describe('and whose request makes an override later', () => {
    const outliveInner = (body = () => {}) =>
      di.runInScope('job', (scope) => {
        body(scope);
        return di.runInScope('thread', () => AsyncLocalStorage.snapshot());
      });

    test.each([
      ['a method call', () => send()],
      ['`deferred`', () => di.deferred(mailer).send()],
      ['a scope that it opens', () => di.runInScope('job', send)],
    ])('sees the value through %s, and DI_CLOSED once the request has closed', async (_, use) => {
      const [late, idle] = await di.runInScope('request', async (request) => {
        const [late, idle] = [await outliveInner(), await outliveInner()];
        expect(await late(use)).toBe('real');
        request.override(mailer, preview);
        expect(await late(use)).toBe('preview');
        request.override(mailer, other);
        expect(await late(use)).toBe('other');
        return [late, idle];
      });
      for (const run of [late, idle])
        await expectRejection(
          run(async () => use()),
          'DI_CLOSED',
        );
    });

    test('has no way to the original through a client or `fresh`', async () => {
      const queue = di.provide(() => ({ send }), { external: true });
      await di.runInScope('request', async (request) => {
        const [first, second] = [await outliveInner(), await outliveInner()];
        request.override(mailer, preview);
        expectThrow(() => first(() => queue.send()), 'DI_USAGE', 'external client');
        expectThrow(() => second(() => di.fresh(reader())), 'DI_CLOSED');
      });
    });

    test('still gets DI_CLOSED for what its own scope had overridden', async () => {
      await di.runInScope('request', async (request) => {
        const late = await outliveInner((scope) => scope.override(mailer, other));
        request.override(mailer, preview);
        expectThrow(() => late(send), 'DI_CLOSED');
      });
    });
  });

  test('sees the value while the overriding scope around its own is still open', async () => {
    await dryRun(async () => {
      const late = await di.runInScope('thread', () => AsyncLocalStorage.snapshot());
      expect(late(send)).toBe('preview');
      expect(await late(() => di.runInScope('thread', send))).toBe('preview');
    });
  });
});
