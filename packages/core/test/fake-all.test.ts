// `fakeAllBut` of @di/testing, and what holds for any fake.
import {
  collection,
  contribute,
  currentScope,
  decorate,
  deferred,
  fresh,
  lazy,
  provide,
  provideAsync,
  provideFamily,
  refresh,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  supply,
  token,
  tryResolve,
} from '@di/core';
import { neverFake } from '@di/helpers';
import { describe, expect, test, vi } from 'vitest';
import { core, inBox, openBox } from './fakes-support.js';
import { expectThrow } from './support.js';

const saying = (text) => ({ say: () => text });
const real = (name, options?) => provide(() => saying('real'), { name, ...options });
const fakeAllBut = (...services) => core.fakeAllBut(services, (name) => saying(`fake ${name}`));

describe('each provider with a factory gets a fake', () => {
  test('whether it is imported, held or read by a factory', () =>
    inBox(() => {
      const [a, b, c] = ['a', 'b', 'c'].map((name) => real(name));
      const orders = provide(() => ({ held: b, read: c.say(), imported: () => a.say() }));
      fakeAllBut(orders);
      expect([orders.imported(), orders.held.say(), orders.read]).toEqual(['fake a', 'fake b', 'fake c']);
    }));

  test('at its first use, and one for all scopes', () =>
    inBox(() => {
      const cart = real('cart', { scope: 'request' });
      const makeFake = vi.fn(() => ({}));
      core.fakeAllBut([], makeFake);
      expect(makeFake).not.toHaveBeenCalled();
      expect(runInScopeSync('request', () => resolve(cart))).toBe(resolve(cart));
      expect(makeFake.mock.calls).toEqual([['cart', 'cart']]);
    }));

  test('that needs no resolveAsync, and readies nothing that the real one uses', () =>
    inBox(async () => {
      const connect = vi.fn(async () => saying('real'));
      const pool = provideAsync(connect, { name: 'pool' });
      const twoWay = real('twoWay', { async: connect, uses: [pool] });
      const orders = provide(() => saying(twoWay.say()), { uses: [twoWay, pool] });
      fakeAllBut(orders);
      expect(pool.say()).toBe('fake pool');
      expect((await resolveAsync(orders)).say()).toBe('fake twoWay');
      expect(await deferred(pool).say()).toBe('fake pool');
      expect(connect).not.toHaveBeenCalled();
    }));

  test('that is not live, decorated or disposed', async () => {
    const dispose = vi.fn();
    const payments = real('payments', { live: true, dispose });
    decorate(payments, () => saying('decorated'));
    await inBox(() => {
      core.fakeAllBut([], () => ({ ...saying('fake'), [Symbol.dispose]: dispose }));
      expect(payments.say()).toBe('fake');
    });
    expect(dispose).not.toHaveBeenCalled();
  });

  test('that stays the same through fresh, refresh and evict', () =>
    inBox(async () => {
      const service = real('service');
      const poolOf = provideFamily(() => saying('real'));
      fakeAllBut();
      const [fake, member] = [resolve(service), resolve(poolOf('a'))];
      await refresh(service);
      await poolOf.evict('a');
      expect(fresh(service)).toBe(fake);
      expect(resolve(service)).toBe(fake);
      expect(resolve(poolOf('a'))).toBe(member);
    }));

  test('and each member of a family or a collection its own', () =>
    inBox(() => {
      const poolOf = provideFamily(() => saying('real'), { name: 'poolOf' });
      const plugins = collection('plugins');
      contribute(plugins, poolOf('a'));
      contribute(plugins, poolOf('b'));
      fakeAllBut();
      expect(plugins.map((plugin) => plugin.say())).toEqual(['fake poolOf(a)', 'fake poolOf(b)']);
    }));

  test('that is empty for an array', () =>
    inBox(() => {
      const admins = provide(() => ['Ada'], { kind: 'array' });
      fakeAllBut();
      expect([...admins]).toEqual([]);
    }));

  test('that is DI_USAGE to call or construct if it is not callable', () =>
    inBox(() => {
      const send = provide(() => () => {}, { name: 'send', kind: 'function' });
      fakeAllBut();
      expectThrow(() => send(), 'DI_USAGE', '"send"', 'override(send, () => …)');
      expectThrow(() => new send(), 'DI_USAGE', '"send"');
    }));

  test('even if its factory is a handle, which is not built for that', () =>
    inBox(() => {
      const makeFactory = vi.fn(() => () => saying('real'));
      const factory = provide(makeFactory, { kind: 'function' });
      const service = provide(factory, { name: 'service' });
      fakeAllBut(factory);
      expect(service.say()).toBe('fake service');
      expect(makeFactory).not.toHaveBeenCalled();
    }));

  test('in that sandbox alone, and in an inner one that shares it', () =>
    inBox(async () => {
      const service = real('service');
      fakeAllBut();
      expect(await inBox(() => service.say())).toBe('real');
      expect(await inBox(() => service.say(), { share: [service] })).toBe('fake service');
    }));
});

describe('a service that is built already', () => {
  test('is replaced, and a real one that read it is rebuilt', async () => {
    const dispose = vi.fn();
    const mailer = real('mailer', { dispose });
    const orders = provide(() => saying(mailer.say()));
    const unrelated = real('unrelated');
    await inBox(() => {
      orders.say();
      const kept = resolve(unrelated);
      fakeAllBut(orders, unrelated);
      expect([mailer.say(), orders.say()]).toEqual(['fake mailer', 'fake mailer']);
      expect(resolve(unrelated)).toBe(kept);
    });
    expect(dispose).toHaveBeenCalledTimes(1);
  });

  test('is replaced in an open request, also where a factory had found it absent', () =>
    inBox(() =>
      runInScope('request', () => {
        const cart = real('cart', { scope: 'request' });
        const report = provide(() => saying(tryResolve(cart)?.say()));
        expect([cart.say(), report.say()]).toEqual(['real', undefined]);
        fakeAllBut(report);
        expect([cart.say(), report.say()]).toEqual(['fake cart', 'fake cart']);
      }),
    ));

  test('follows the list of the latest call', () =>
    inBox(() => {
      const [a, b] = [real('a'), real('b')];
      fakeAllBut(a);
      expect([a.say(), b.say()]).toEqual(['real', 'fake b']);
      fakeAllBut(b);
      expect([a.say(), b.say()]).toEqual(['fake a', 'real']);
    }));
});

describe('it leaves alone', () => {
  test('a family, or one member, that is listed', () =>
    inBox(() => {
      const [poolOf, cacheOf] = ['poolOf', 'cacheOf'].map((name) => provideFamily(() => saying('real'), { name }));
      fakeAllBut(poolOf, cacheOf('a'));
      expect([poolOf('a').say(), cacheOf('a').say(), cacheOf('b').say()]).toEqual(['real', 'real', 'fake cacheOf(b)']);
    }));

  test.each([
    ['is built later', () => {}],
    ['was built before', resolve],
  ])('what a listed alias leads to, if the alias %s', (_, before) =>
    inBox(() => {
      const target = real('target');
      const middle = provide(() => target);
      const alias = provide(() => middle);
      before(alias);
      fakeAllBut(alias);
      expect([alias.say(), target.say()]).toEqual(['real', 'real']);
    }),
  );

  test('the target of a listed alias that is async, decorated or used through fresh', () =>
    inBox(async () => {
      const pool = provideAsync(async () => saying('real'));
      const [inner, target] = [real('inner'), real('target')];
      const aliases = [provide(() => pool, { uses: [pool] }), provide(() => inner), provide(() => target)];
      decorate(aliases[1], (it) => saying(`d(${it.say()})`));
      fakeAllBut(...aliases);
      expect((await resolveAsync(aliases[0])).say()).toBe('real');
      expect(aliases[1].say()).toBe('d(real)');
      expect(fresh(aliases[2]).say()).toBe('real');
    }));

  test('the target of a listed alias from its first use, and rebuilds what had read the fake', () =>
    inBox(() => {
      const target = real('target');
      const alias = provide(() => target);
      const reader = provide(() => saying(target.say()));
      fakeAllBut(alias, reader);
      expect(reader.say()).toBe('fake target');
      expect([alias.say(), reader.say()]).toEqual(['real', 'real']);
    }));

  test('tokens and lazy values, but not the services that they lead to', () =>
    inBox(() => {
      const [user, store, unsupplied] = [token('user'), token('store'), token('unsupplied')];
      const memory = real('memory');
      const value = lazy(() => saying(`lazy ${memory.say()}`));
      fakeAllBut();
      supply(user, saying('Ada'));
      supply(store, memory);
      expect([user.say(), store.say(), value.say()]).toEqual(['Ada', 'fake memory', 'lazy fake memory']);
      expectThrow(() => unsupplied.say(), 'DI_NOT_SUPPLIED');
    }));

  test('what has an override, earlier or later, and a handle that is its value', () =>
    inBox((box) => {
      const [earlier, later, mailer, outbox] = ['earlier', 'later', 'mailer', 'outbox'].map((name) => real(name));
      const poolOf = provideFamily(() => saying('real'));
      box.override(earlier, saying('mine'));
      box.overrideWith(poolOf, saying);
      box.override(mailer, outbox);
      fakeAllBut();
      later.say();
      box.override(later, saying('mine'));
      expect([earlier.say(), later.say(), poolOf('a').say(), mailer.say()]).toEqual(['mine', 'mine', 'a', 'real']);
    }));

  test("a scope's override, and what was built on it", () =>
    inBox(() =>
      runInScope('request', (scope) => {
        const mailer = real('mailer');
        const orders = provide(() => saying(mailer.say()), { scope: 'request' });
        scope.override(mailer, saying('preview'));
        const built = resolve(orders);
        fakeAllBut(orders);
        expect(mailer.say()).toBe('preview');
        expect(resolve(orders)).toBe(built);
      }),
    ));

  test('what is shared, which is built from no fake', async () => {
    const settings = real('settings');
    const pool = provide(() => saying(settings.say()));
    const orders = provide(() => saying(pool.say()));
    await using box = openBox({ share: [pool] });
    const built = box.run(() => resolve(orders));
    box.run(() => fakeAllBut(orders));
    expect(box.run(() => [pool.say(), settings.say()])).toEqual(['real', 'fake settings']);
    expect(box.run(() => resolve(orders))).toBe(built);
  });

  test("a package's own provider", () =>
    inBox(() => {
      const state = provide(neverFake(() => saying('real')));
      fakeAllBut();
      expect(state.say()).toBe('real');
    }));

  test('the companion of a listed provider, also one that an alias leads to', () =>
    inBox(() => {
      const [db, client] = [real('db'), real('client')];
      const alias = provide(() => db);
      core.keepRealWith(db, client);
      fakeAllBut(db);
      expect(client.say()).toBe('real');
      fakeAllBut(alias);
      expect(client.say()).toBe('fake client');
      alias.say();
      expect(client.say()).toBe('real');
    }));
});

test('a listed service is still live, and can be refreshed on its fakes', () =>
  inBox(async () => {
    const secret = real('secret');
    const payments = provide(() => saying(secret.say()), { live: true });
    fakeAllBut(payments);
    expectThrow(() => payments.say(), 'DI_LIVE');
    core.allowLive([payments]);
    const first = resolve(payments);
    await refresh(payments);
    expect(resolve(payments)).not.toBe(first);
    expect(payments.say()).toBe('fake secret');
  }));

test('a package can tell whether its provider was left out of the list', async () => {
  const db = real('db');
  expect(core.isLeftOutOfReal(db)).toBe(false);
  await inBox(() => {
    expect([core.isTesting(), core.isLeftOutOfReal(db)]).toEqual([true, false]);
    fakeAllBut();
    expect(core.isLeftOutOfReal(db)).toBe(true);
    fakeAllBut(db);
    expect(core.isLeftOutOfReal(db)).toBe(false);
  });
});

describe.each([
  ['override', (box, handle, fake) => box.override(handle, fake)],
  ['overrideWith', (box, handle, fake) => box.overrideWith(handle, () => fake)],
  ['fakeAllBut', (_box, _handle, fake) => core.fakeAllBut([], () => fake)],
])('a fake from %s', (_, install) => {
  function withFakeBus(body) {
    const user = token('user', { scope: 'request' });
    const bus = provide(() => ({}), { name: 'bus', external: true });
    const publish = vi.fn(() => currentScope().name);
    return inBox((box) => {
      install(box, bus, { publish });
      return body({ box, user, bus, publish });
    });
  }

  test('of an external client records instances, which read the same in another request', () =>
    withFakeBus(({ user, bus, publish }) => {
      runInScopeSync('request', () => {
        supply(user, { name: 'Ada' });
        bus.publish({ by: user });
      });
      runInScopeSync('request', () => {
        supply(user, { name: 'Bob' });
        expect(publish.mock.calls[0][0].by.name).toBe('Ada');
      });
    }));

  test("of an external client runs in the caller's scope, and gets its callbacks as they are", () =>
    withFakeBus(({ bus, publish }) => {
      const callback = () => {};
      expect(runInScopeSync('request', () => bus.publish(callback))).toBe('request');
      expect(publish.mock.calls[0][0]).toBe(callback);
    }));

  test('of an external client gets a handle that has no instance as it is, also from a factory', () =>
    withFakeBus(({ user, bus, publish }) => {
      bus.publish(user);
      resolve(lazy(() => ({ sent: bus.publish(user) })));
      expect(publish.mock.calls.map(([argument]) => argument === user)).toEqual([true, true]);
    }));

  test("of an external client does not hide the failure of an argument's factory", () =>
    withFakeBus(({ bus }) => {
      const broken = lazy(() => JSON.parse('{'));
      expect(() => bus.publish(broken)).toThrow(SyntaxError);
    }));

  test('that answers every key, `then` too, does not hang an async provider', () =>
    inBox(async (box) => {
      const bus = provideAsync(async () => ({}), { name: 'bus' });
      install(box, bus, new Proxy({}, { get: () => () => 'mocked', has: () => true }));
      expect((await resolveAsync(bus)).publish()).toBe('mocked');
      expect(await deferred(bus).publish()).toBe('mocked');
    }));
});
