// The option `live`, once @di/testing has turned it on.
import {
  collection,
  contribute,
  createContainer,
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
  supply,
  token,
  tryResolve,
} from '@di/core';
import { CLASS_NAME, HANDLES_LIVE_ERRORS } from '@di/helpers';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { core, inBox, openBox } from './fakes-support.js';
import { collectGarbage, expectRejection, expectThrow, gate, thrown } from './support.js';

function live(options?) {
  const connect = vi.fn(() => ({ charge: () => 'real' }));
  return { payments: provide(connect, { name: 'payments', live: true, ...options }), connect };
}

const liveFamily = () => provideFamily((key) => ({ key }), { name: 'poolOf', live: true });

function collectionOf(member) {
  const list = collection('list');
  contribute(list, member);
  return list;
}

beforeEach(() => core.enableTesting());

describe('a live service is refused, and no factory runs,', () => {
  const uses = [
    ['a member', (handle) => handle.charge()],
    ['resolve', resolve],
    ['tryResolve', tryResolve],
    ['resolveAsync', resolveAsync],
    ['fresh', fresh],
    ['deferred', (handle) => deferred(handle).charge()],
    ['an alias', (handle) => provide(() => handle).charge()],
    ['a factory', (handle) => resolve(provide(() => ({ paid: handle.charge() })))],
    ['a lazy value', (handle) => resolve(lazy(() => ({ paid: handle.charge() })))],
    ['a collection', (handle) => collectionOf(handle)[0].charge()],
    ['an external client', (handle) => provide(() => ({ run: () => handle.charge() }), { external: true }).run()],
    ["an external client's argument", (handle) => provide(() => ({ run() {} }), { external: true }).run(handle)],
    [
      'a token',
      (handle) => {
        const gateway = token('gateway');
        supply(gateway, handle);
        return gateway.charge();
      },
    ],
  ];

  test.each(uses)('through %s in a sandbox, which records that', (_, use) =>
    inBox(async (box) => {
      const { payments, connect } = live();
      await expectRejection((async () => use(payments))(), 'DI_LIVE', '"payments"');
      expect(connect).not.toHaveBeenCalled();
      expect(box.reached()).toEqual(['payments']);
    }),
  );

  test.each(uses)('through %s outside any sandbox', async (_, use) => {
    const { payments, connect } = live();
    await expectRejection((async () => use(payments))(), 'DI_LIVE', 'serveFromSandboxes', 'allowLive(payments)');
    expect(connect).not.toHaveBeenCalled();
  });

  test('if it is async or two-way, also when another service `uses` it', () =>
    inBox(async () => {
      const connect = vi.fn(async () => ({}));
      const services = [provideAsync(connect, { live: true }), provide(connect, { async: connect, live: true })];
      for (const service of services) {
        await expectRejection(resolveAsync(service), 'DI_LIVE');
        await expectRejection(resolveAsync(provide(() => ({}), { uses: [service] })), 'DI_LIVE');
      }
      expect(connect).not.toHaveBeenCalled();
    }));

  test('if it has a decorator', () => {
    const { payments, connect } = live();
    decorate(payments, () => ({ charge: () => 'decorated' }));
    expectThrow(() => payments.charge(), 'DI_LIVE');
    expect(connect).not.toHaveBeenCalled();
  });

  test('if it is built already, by a use or by refresh', async () => {
    const { payments, connect } = live();
    await inBox(() => payments.charge(), { share: [payments] });
    expectThrow(() => payments.charge(), 'DI_LIVE');
    await expectRejection(refresh(payments), 'DI_LIVE');
    expect(connect).toHaveBeenCalledTimes(1);
  });
});

describe('the error', () => {
  const classFactory = Object.assign(() => ({}), { [CLASS_NAME]: 'Mailer' });

  test.each([
    ['payments', () => live().payments],
    ['handle', () => live({ name: 'card payments' }).payments],
    ['handle', () => live({ name: undefined }).payments],
    ["poolOf('acme')", () => liveFamily()('acme')],
    ['poolOf(7)', () => liveFamily()(7)],
    ['poolOf(key)', () => liveFamily()("o'clock")],
    ['family(key)', () => provideFamily(() => ({}), { live: true })({})],
    ['serviceOf(Mailer)', () => provide(classFactory, { live: true })],
  ])('gives the line to write, with %s', (code, define) =>
    inBox(() => expectThrow(() => resolve(define()), 'DI_LIVE', `override(${code}, fake)`, `allowLive(${code})`)),
  );

  test('is recorded once for a service, by the innermost sandbox', () =>
    inBox(async (outer) => {
      const { payments } = live();
      await inBox((inner) => {
        thrown(() => payments.charge());
        thrown(() => payments.charge());
        expect(inner.reached()).toEqual(['payments']);
      });
      expect(outer.reached()).toEqual([]);
    }));

  test('is recorded by the sandbox around a container, unless that container handles such errors', () =>
    inBox(async (box) => {
      const { payments } = live();
      await using trial = Object.assign(createContainer(), { [HANDLES_LIVE_ERRORS]: true });
      await using plain = createContainer();
      thrown(() => trial.run(() => payments.charge()));
      expect(box.reached()).toEqual([]);
      thrown(() => plain.run(() => payments.charge()));
      expect(box.reached()).toEqual(['payments']);
    }));

  test('is DI_CLOSED for work that has outlived its sandbox', async () => {
    const { payments } = live();
    const late = await inBox(() => currentScope().bind(() => payments.charge()));
    expectThrow(late, 'DI_CLOSED');
  });
});

describe('a live service that is overridden', () => {
  test('in the sandbox gives its fake', () =>
    inBox((box) => {
      const { payments } = live();
      const poolOf = liveFamily();
      box.override(payments, { charge: () => 'fake' });
      box.overrideWith(poolOf, () => ({ key: 'fake' }));
      expect([payments.charge(), poolOf('a').key, box.reached()]).toEqual(['fake', 'fake', []]);
    }));

  test('in a scope gives its fake there alone', () =>
    inBox(async () => {
      const { payments } = live();
      await runInScope('request', (scope) => {
        scope.override(payments, { charge: () => 'preview' });
        expect(payments.charge()).toBe('preview');
      });
      expectThrow(() => payments.charge(), 'DI_LIVE');
    }));
});

describe('allowLive', () => {
  test('applies to its sandbox and those inside it, and to no other', async () => {
    const { payments } = live();
    await using other = openBox();
    await inBox(async () => {
      core.allowLive([payments]);
      expect(payments.charge()).toBe('real');
      expect(await inBox(() => payments.charge())).toBe('real');
      expectThrow(() => other.run(() => payments.charge()), 'DI_LIVE');
    });
    expectThrow(() => payments.charge(), 'DI_LIVE');
  });

  test('outside any sandbox applies everywhere from then on', async () => {
    const { payments } = live();
    core.allowLive([payments]);
    expect(payments.charge()).toBe('real');
    expect(await inBox(() => payments.charge())).toBe('real');
  });

  test('allows all members of a family, through eviction', () =>
    inBox(async () => {
      const poolOf = liveFamily();
      core.allowLive([poolOf]);
      const first = resolve(poolOf('a'));
      await poolOf.evict('a');
      expect(resolve(poolOf('a'))).not.toBe(first);
      expect(poolOf('b').key).toBe('b');
    }));

  test('allows one member alone, even after a garbage collection', () =>
    inBox(async () => {
      const poolOf = liveFamily();
      core.allowLive([poolOf('a')]);
      await collectGarbage();
      expect(poolOf('a').key).toBe('a');
      expectThrow(() => poolOf('b').key, 'DI_LIVE');
    }));

  test('takes a deferred view, and lets the service be refreshed', () =>
    inBox(async () => {
      const { payments, connect } = live();
      core.allowLive([deferred(payments)]);
      payments.charge();
      await refresh(payments);
      expect(connect).toHaveBeenCalledTimes(2);
    }));

  test('refuses what is no service, and then allows none of its arguments', () => {
    const { payments } = live();
    expectThrow(() => core.allowLive([payments, {}]), 'DI_USAGE', 'a handle, a family or a @service class');
    expectThrow(() => payments.charge(), 'DI_LIVE');
  });
});

describe('share', () => {
  test('allows what it lists, in its own sandbox alone', async () => {
    const { payments } = live();
    await using sharing = openBox({ share: [payments] });
    expect(sharing.run(() => payments.charge())).toBe('real');
    await inBox(() => expectThrow(() => payments.charge(), 'DI_LIVE'));
  });

  test.each([
    ['sync', provide, () => ({})],
    ['async', provideAsync, async () => ({})],
  ])('lets a listed %s service be refreshed', (_, define, factory) => {
    const payments = define(factory, { live: true });
    const body = async () => {
      const first = await resolveAsync(payments);
      await refresh(payments);
      expect(resolve(payments)).not.toBe(first);
    };
    return inBox(body, { share: [payments] });
  });

  test('allows what it lists to a shared factory', async () => {
    const { payments } = live();
    const billing = provide(() => ({ paid: payments.charge() }));
    expect(await inBox(() => billing.paid, { share: [billing, payments] })).toBe('real');
  });

  test('allows what it lists to an async factory that a shared service `uses`', async () => {
    const { payments } = live();
    const ledger = provideAsync(async () => ({ paid: payments.charge() }));
    const billing = provide(() => ({ paid: ledger.paid }), { uses: [ledger] });
    const built = await inBox(() => resolveAsync(billing), { share: [billing, payments] });
    expect(built.paid).toBe('real');
  });

  test('does not allow what a shared factory uses, and the sandbox records that', async () => {
    const { payments } = live();
    const billing = provide(() => ({ paid: payments.charge() }));
    await using box = openBox({ share: [billing] });
    expectThrow(() => box.run(() => billing.paid), 'DI_LIVE', 'share: [payments, …]');
    expect(box.reached()).toEqual(['payments']);
  });

  test('allows nothing to a factory that only another sandbox shares', async () => {
    const { payments, connect } = live();
    const billing = provide(() => ({ paid: payments.charge() }));
    await using listing = openBox({ share: [payments] });
    await using other = openBox({ share: [billing] });
    expectThrow(() => other.run(() => billing.paid), 'DI_LIVE', 'share: [payments, …]');
    expect(connect).not.toHaveBeenCalled();
    expect([listing.reached(), other.reached()]).toEqual([[], ['payments']]);
  });

  test("allows nothing to another sandbox's own instance of the shared service", async () => {
    const { payments } = live();
    const billing = provide(() => ({ paid: payments.charge() }));
    await using sharing = openBox({ share: [billing, payments] });
    await using other = openBox();
    expectThrow(() => other.run(() => billing.paid), 'DI_LIVE', 'override(payments, fake)');
    expect([sharing.reached(), other.reached()]).toEqual([[], ['payments']]);
  });

  test('lets a shared external client work for the sandbox that calls it', async () => {
    const { payments } = live();
    const later = gate();
    const client = provide(() => ({ run: () => later.promise.then(() => payments.charge()) }), { external: true });
    await using listing = openBox({ share: [client, payments] });
    await using other = openBox({ share: [client] });
    const calls = [listing, other].map((box) => box.run(() => client.run()));
    later.open();
    expect(await calls[0]).toBe('real');
    await expectRejection(calls[1], 'DI_LIVE');
    expect(other.reached()).toEqual(['payments']);
  });

  test('lets disposers use their own service, and what their factory read, after the sandbox has closed', async () => {
    const log = [];
    const { payments } = live({ dispose: () => log.push(payments.charge()) });
    const billing = provide(() => ({ paid: payments.charge() }), { dispose: () => log.push(payments.charge()) });
    await inBox(() => inBox(() => billing.paid, { share: [billing, payments] }));
    expect(log).toEqual(['real', 'real']);
  });
});
