// `intercept` of @di/testing: a decorator for one sandbox.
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
  provideFamilyAsync,
  providerInfo,
  refresh,
  resolve,
  resolveAsync,
  runInScope,
  runInScopeSync,
  supply,
  token,
  tryResolve,
} from '@di/core';
import { describe, expect, test, vi } from 'vitest';
import { core, inBox, openBox } from './fakes-support.js';
import { expectRejection, expectThrow, gate, tick } from './support.js';

const saying = (text) => ({ say: () => text });
const wrapIn = (tag) => (real) => ({ say: (...args) => `${tag}(${real.say(...args)})` });
const wrap = (handle, tag = 'w') => core.intercept(handle, wrapIn(tag));

/** A factory whose instances say 1, 2 and so on. */
function counting() {
  let count = 0;
  return () => saying(++count);
}

describe('the wrapper', () => {
  test('applies in its own sandbox alone', async () => {
    const service = provide(() => saying('real'));
    await using other = openBox();
    await inBox(async () => {
      wrap(service);
      expect(service.say()).toBe('w(real)');
      expect(other.run(() => service.say())).toBe('real');
      expect(await inBox(() => service.say())).toBe('real');
    });
    expect(service.say()).toBe('real');
  });

  test('is made at first use, around the real instance', () =>
    inBox(() => {
      const real = saying('real');
      const service = provide(() => real);
      const wrapper = vi.fn(wrapIn('w'));
      core.intercept(service, wrapper);
      expect(wrapper).not.toHaveBeenCalled();
      service.say();
      service.say();
      expect(wrapper).toHaveBeenCalledTimes(1);
      expect(wrapper.mock.calls[0][0]).toBe(real);
    }));

  test("keeps the provider's scope", () =>
    inBox(() => {
      const service = provide(counting(), { scope: 'request' });
      wrap(service);
      const twice = () => runInScopeSync('request', () => service.say() + service.say());
      expect([twice(), twice()]).toEqual(['w(1)w(1)', 'w(2)w(2)']);
      expectThrow(() => service.say(), 'DI_NO_SCOPE');
    }));

  test('is never disposed, while the real instance is, after its readers', async () => {
    const log = [];
    const service = provide(() => saying('real'), { dispose: (it) => log.push(it.say()) });
    const reader = provide(() => saying(service.say()), { dispose: () => log.push(service.say()) });
    await inBox(() => {
      core.intercept(service, (real) => ({ ...wrapIn('w')(real), [Symbol.dispose]: () => log.push('wrapper') }));
      reader.say();
    });
    expect(log).toEqual(['w(real)', 'real']);
  });

  test('keeps a built instance, and has its readers rebuilt', () =>
    inBox(() => {
      const service = provide(counting());
      const reader = provide(() => saying(service.say()));
      const next = provide(() => saying(reader.say()));
      expect(next.say()).toBe(1);
      wrap(service);
      expect(next.say()).toBe('w(1)');
    }));

  test('goes around decorators and earlier wrappers', () =>
    inBox(() => {
      const service = provide(counting());
      decorate(service, wrapIn('d'));
      wrap(service, 'a');
      expect(service.say()).toBe('a(d(1))');
      wrap(service, 'b');
      expect(service.say()).toBe('b(a(d(1)))');
    }));

  test('goes around an override, earlier or later', () =>
    inBox((box) => {
      const service = provide(() => saying('real'), { scope: 'request' });
      box.override(service, saying('earlier'));
      wrap(service);
      expect(service.say()).toBe('w(earlier)');
      box.overrideWith(service, counting());
      const inRequest = () => runInScopeSync('request', () => service.say());
      expect([inRequest(), inRequest()]).toEqual(['w(1)', 'w(2)']);
    }));

  test("gives way to a scope's override, in that scope", () =>
    inBox(async () => {
      const service = provide(() => saying('real'));
      wrap(service);
      await runInScope('request', (scope) => {
        scope.override(service, saying('preview'));
        expect(service.say()).toBe('preview');
      });
      expect(service.say()).toBe('w(real)');
    }));

  test('goes around the fake of fakeAllBut, earlier or later', () =>
    inBox(() => {
      const [first, second] = [provide(counting()), provide(counting())];
      wrap(first);
      first.say();
      core.fakeAllBut([], () => saying('fake'));
      wrap(second);
      expect([first.say(), second.say()]).toEqual(['w(fake)', 'w(fake)']);
    }));

  test('allows nothing live, and the error names the service once', () =>
    inBox(() => {
      const payments = provide(() => saying('real'), { name: 'payments', live: true });
      core.intercept(payments, () => saying('never calls it'));
      expect(expectThrow(() => payments.say(), 'DI_LIVE').path).toEqual(['payments']);
      core.allowLive([payments]);
      expect(payments.say()).toBe('never calls it');
    }));

  test('must be an object', () =>
    inBox(() => {
      const service = provide(counting(), { name: 'service' });
      core.intercept(service, () => {});
      expectThrow(() => service.say(), 'DI_INVALID_INSTANCE', '"service"');
    }));

  test('is no override to providerInfo', () =>
    inBox(() => {
      const service = provide(counting());
      wrap(service);
      expect(providerInfo(service).overridden).toBe(false);
    }));

  test('gives DI_CLOSED to work that outlives the sandbox', async () => {
    const service = provide(counting());
    const late = await inBox(() => {
      wrap(service);
      return currentScope().bind(() => service.say());
    });
    expectThrow(late, 'DI_CLOSED');
  });
});

describe('an async provider', () => {
  test('is readied as before: by resolveAsync, `uses` and deferred', async () => {
    const service = provideAsync(async () => saying('async'));
    const user = provide(() => saying(service.say()), { uses: [service] });
    const ways = [
      async () => (await resolveAsync(service)).say(),
      async () => (await resolveAsync(user)).say(),
      () => deferred(service).say(),
    ];
    for (const way of ways) {
      await inBox(async () => {
        wrap(service);
        expectThrow(() => service.say(), 'DI_NOT_READY');
        expect(await way()).toBe('w(async)');
      });
    }
  });

  test('that is being built is built once', () =>
    inBox(async () => {
      const connected = gate();
      const connect = vi.fn(() => connected.promise);
      const service = provideAsync(connect);
      const waiting = resolveAsync(service);
      wrap(service);
      connected.open(saying('async'));
      expect((await waiting).say()).toBe('w(async)');
      expect(connect).toHaveBeenCalledTimes(1);
    }));

  test('keeps both of its factories, if it has two', async () => {
    const service = provide(() => saying('sync'), { async: async () => saying('async') });
    const sayAfter = (ready) =>
      inBox(async () => {
        wrap(service);
        return (await ready(service)).say();
      });
    expect([await sayAfter(resolve), await sayAfter(resolveAsync)]).toEqual(['w(sync)', 'w(async)']);
  });

  test('may be an overrideWith whose plain function returns a promise', () =>
    inBox(async (box) => {
      const service = provide(counting());
      box.overrideWith(service, () => Promise.resolve(saying('later')));
      wrap(service);
      expect((await resolveAsync(service)).say()).toBe('w(later)');
    }));
});

describe('an intercepted', () => {
  const user = () => token('user', { scope: 'request' });

  test('alias is still followed at each use, and its target is not wrapped', () =>
    inBox(() => {
      const target = provide(counting(), { scope: 'request' });
      const alias = provide(() => target);
      wrap(alias);
      const inRequest = () => runInScopeSync('request', () => [alias.say(), target.say()]);
      expect([...inRequest(), ...inRequest()]).toEqual(['w(1)', 1, 'w(2)', 2]);
    }));

  test('target is wrapped for its aliases', () =>
    inBox(() => {
      const target = provide(counting());
      const alias = provide(() => target);
      alias.say();
      wrap(target);
      expect(alias.say()).toBe('w(1)');
    }));

  test('token can be supplied, inherited, and found absent', () =>
    inBox(async () => {
      const caller = user();
      wrap(caller);
      await runInScope('request', async () => {
        expect(tryResolve(caller)).toBeUndefined();
        expectThrow(() => caller.say(), 'DI_NOT_SUPPLIED');
        supply(caller, saying('Ada'));
        expect(caller.say()).toBe('w(Ada)');
        expect(await runInScope('request', () => caller.say(), { inherit: true })).toBe('w(Ada)');
      });
    }));

  test('token keeps the value that it had', () =>
    inBox(() =>
      runInScope('request', () => {
        const caller = user();
        supply(caller, saying('Ada'));
        wrap(caller);
        expect(caller.say()).toBe('w(Ada)');
      }),
    ));

  test("external client is called outside the request, and its wrapper in the caller's scope", () =>
    inBox(() => {
      const caller = user();
      const client = provide(() => ({ say: (by) => [by, currentScope().name] }), { external: true });
      core.intercept(client, (real) => ({ say: (by) => [currentScope().name, by === caller, ...real.say(by)] }));
      runInScopeSync('request', () => {
        const ada = { name: 'Ada' };
        supply(caller, ada);
        const [wrappersScope, gotHandle, argument, clientsScope] = client.say(caller);
        expect([wrappersScope, gotHandle, clientsScope]).toEqual(['request', true, 'singleton']);
        expect(argument).toBe(ada);
      });
    }));

  test('provider gives a new wrapped instance to each fresh', () =>
    inBox(() => {
      const service = provide(counting());
      wrap(service);
      expect([fresh(service).say(), fresh(service).say(), service.say()]).toEqual(['w(1)', 'w(2)', 'w(3)']);
    }));

  test('lazy value keeps its one instance', async () => {
    const value = lazy(counting());
    await inBox(() => {
      wrap(value);
      expect(value.say()).toBe('w(1)');
    });
    expect(value.say()).toBe(1);
  });

  test('collection may drop members, and resolveAsync readies the rest', () =>
    inBox(async () => {
      const plugins = collection('plugins');
      for (const name of ['a', 'b'])
        contribute(
          plugins,
          provideAsync(async () => saying(name)),
        );
      core.intercept(plugins, (real) => real.slice(1));
      await resolveAsync(plugins);
      expect(plugins.map((plugin) => plugin.say())).toEqual(['b']);
    }));

  test('singleton is wrapped again after refresh, and the old instance is disposed', () =>
    inBox(async () => {
      const disposed = [];
      const service = provide(counting(), { dispose: (it) => disposed.push(it.say()) });
      const reader = provide(() => saying(service.say()));
      wrap(service);
      reader.say();
      await refresh(service);
      await tick();
      expect([service.say(), reader.say(), disposed]).toEqual(['w(2)', 'w(2)', [1]]);
    }));

  test.each([
    ['sync', provideFamily, (make) => make],
    ['async', provideFamilyAsync, (make) => async () => make()],
  ])('member of a %s family is wrapped alone, and again after evict', (_, define, factoryFor) =>
    inBox(async () => {
      const disposed = [];
      const poolOf = define(factoryFor(counting()), { dispose: (it) => disposed.push(it.say()) });
      const say = (key) => deferred(poolOf(key)).say();
      wrap(poolOf('a'));
      expect([await say('a'), await say('b')]).toEqual(['w(1)', 2]);
      await poolOf.evict('a');
      expect([await say('a'), disposed]).toEqual(['w(3)', [1]]);
    }),
  );

  test('shared singleton is wrapped in the sandbox, and stays as it is outside', async () => {
    const dispose = vi.fn();
    const service = provide(counting(), { dispose });
    await using box = openBox({ share: [service] });
    box.run(() => wrap(service));
    expect(box.run(() => service.say())).toBe('w(1)');
    await box.close();
    expect(service.say()).toBe(1);
    expect(dispose).not.toHaveBeenCalled();
  });

  test.each([false, true])(
    'singleton keeps its wrapper in an inner sandbox that shares it (external: %s)',
    (external) =>
      inBox(async () => {
        const service = provide(counting(), { external });
        wrap(service, 'outer');
        await using inner = openBox({ share: [service] });
        expect(inner.run(() => service.say())).toBe('outer(1)');
        inner.run(() => wrap(service, 'inner'));
        expect(inner.run(() => service.say())).toBe('inner(outer(1))');
        expect(service.say()).toBe('outer(1)');
      }),
  );
});

describe('it is DI_USAGE to intercept', () => {
  test('outside a sandbox', () => {
    const mailer = provide(counting(), { name: 'mailer' });
    expectThrow(() => wrap(mailer), 'DI_USAGE', '"mailer"', 'intercept(mailer, (real) => wrapper)', 'sandbox()');
  });

  test('with no function', () =>
    inBox(() => {
      const mailer = provide(counting(), { name: 'mailer' });
      expectThrow(() => core.intercept(mailer, {}), 'DI_USAGE', 'intercept(mailer, (real) => wrapper)');
    }));

  test('what is no handle', () =>
    inBox(() => {
      expectThrow(() => wrap({}), 'DI_USAGE', 'must be a handle');
      expectThrow(() => wrap(provideFamily(counting())), 'DI_USAGE', 'pass a member');
    }));
});

test("the real factory's failure reaches the caller, and the next use tries again", () =>
  inBox(async () => {
    const locked = token('lock');
    const service = provideAsync(async () => saying(locked.say()));
    wrap(service);
    await expectRejection(resolveAsync(service), 'DI_NOT_SUPPLIED');
    supply(locked, saying('open'));
    expect((await resolveAsync(service)).say()).toBe('w(open)');
  }));
