// The option `inherit`: acting as another user without losing the tenant.
import { AsyncLocalStorage } from 'node:async_hooks';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { expectRejection, expectThrow, newProcess, tick } from './support.js';

let di;
let tenant;
let user;
beforeEach(async () => {
  di = await newProcess();
  tenant = di.token('tenant', { scope: 'request' });
  user = di.token('user', { scope: 'request' });
});

const inherit = (body) => di.runInScope('request', body, { inherit: true });
const who = () => `${user.name} at ${tenant.name}`;

function asAdmin(body) {
  return di.runInScope('request', (scope) => {
    di.supply(tenant, { name: 'acme' });
    di.supply(user, { name: 'admin' });
    return body(scope);
  });
}

function actAs(name, body) {
  return inherit((scope) => {
    di.supply(user, { name });
    return body(scope);
  });
}

describe('a token that the scope has not supplied', () => {
  test("has the outer scope's value, while the outer scope keeps its own", async () => {
    await asAdmin(async () => {
      const both = ['ada', 'bob'].map((name) => actAs(name, () => tick().then(who)));
      expect(await Promise.all(both)).toEqual(['ada at acme', 'bob at acme']);
      expect(who()).toBe('admin at acme');
    });
  });

  test('is missing without the option', async () => {
    await expectRejection(
      asAdmin(() => di.runInScope('request', who)),
      'DI_NOT_SUPPLIED',
    );
  });

  test('has that value however it is asked for', async () => {
    await asAdmin(async () => {
      const outer = di.resolve(tenant);
      await using scope = di.openScope('request', { inherit: true });
      expect(scope.run(() => di.isBuilt(tenant))).toBe(true);
      expect(scope.run(() => di.tryResolve(tenant))).toBe(outer);
      expect(scope.run(() => di.resolve(di.provide(() => tenant)))).toBe(outer);
      expect(await scope.run(() => di.resolveAsync(tenant))).toBe(outer);
    });
  });

  test('comes from the nearest scope that supplied it, through scopes of other names', async () => {
    const inThread = (body) => di.runInScope('thread', body);
    expect(await asAdmin(() => actAs('ada', () => inThread(() => inherit(() => inThread(who)))))).toBe('ada at acme');
  });

  test('does not come through a scope of the same name that does not inherit', async () => {
    await expectRejection(
      asAdmin(() => di.runInScope('request', () => inherit(who))),
      'DI_NOT_SUPPLIED',
    );
  });

  test('has a value that the outer scope supplies later', async () => {
    await di.runInScope('request', (outer) =>
      inherit(() => {
        expect(di.tryResolve(tenant)).toBeUndefined();
        outer.run(() => di.supply(tenant, { name: 'acme' }));
        expect(tenant.name).toBe('acme');
      }),
    );
  });

  test("is the outer scope's instance if it was supplied as a request service", async () => {
    const account = di.token('account', { scope: 'request' });
    const load = di.provideAsync(async () => ({ owner: user.name }), { scope: 'request' });
    await asAdmin(async () => {
      di.supply(account, load);
      expect(await actAs('ada', () => di.resolveAsync(account))).toEqual({ owner: 'admin' });
    });
  });

  test("follows the inner scope's override of the handle that it was supplied as", async () => {
    const channel = di.token('channel', { scope: 'request' });
    const mailer = di.provide(() => ({ name: 'real' }));
    await asAdmin(async () => {
      di.supply(channel, mailer);
      await inherit((scope) => {
        scope.override(mailer, { name: 'preview' });
        expect(channel.name).toBe('preview');
      });
    });
  });

  test('readies the inner override of the handle that it was supplied as', async () => {
    const channel = di.token('channel', { scope: 'request' });
    const mailer = di.provide(() => ({ name: 'real' }));
    const preview = di.provideAsync(async () => ({ name: 'preview' }));
    const orders = di.provide(() => ({ via: channel.name }), { scope: 'request', uses: [channel] });
    await asAdmin(async () => {
      di.supply(channel, mailer);
      await inherit(async (scope) => {
        scope.override(mailer, preview);
        expect(await di.resolveAsync(orders)).toEqual({ via: 'preview' });
      });
    });
  });

  test('comes from the request that a host finds', async () => {
    const hosted = di.openScope('request', { detached: true });
    di.setScopeHost(() => hosted);
    di.supply(tenant, { name: 'acme' });
    expect(await actAs('ada', who)).toBe('ada at acme');
  });
});

test('the scope builds and disposes its own services', async () => {
  const dispose = vi.fn();
  const session = di.provide(() => ({ who: who() }), { scope: 'request', dispose });
  await asAdmin(async () => {
    expect(session.who).toBe('admin at acme');
    expect(await actAs('ada', () => session.who)).toBe('ada at acme');
    expect(dispose.mock.calls).toEqual([[{ who: 'ada at acme' }, { ok: true }]]);
  });
});

test("a `uses` function finds the inherited tenant's member of a family", async () => {
  const poolOf = di.provideFamilyAsync(async (name) => ({ name }));
  const pool = () => poolOf(tenant.name);
  const orders = di.provide(() => ({ pool: pool().name }), { scope: 'request', uses: () => [pool()] });
  expect(await asAdmin(() => actAs('ada', () => di.resolveAsync(orders)))).toEqual({ pool: 'acme' });
});

test('an override of an inherited token rebuilds the services that had read it', async () => {
  const session = di.provide(() => ({ who: who() }), { scope: 'request' });
  await asAdmin(() =>
    inherit((scope) => {
      di.resolve(session);
      scope.override(user, { name: 'ada' });
      expect(session.who).toBe('ada at acme');
    }),
  );
});

describe('supplying a token', () => {
  const supplyAda = () => di.supply(user, { name: 'ada' });

  test.each([
    ['directly', () => user.name],
    ['with tryResolve', () => di.tryResolve(user)],
    ['by a factory', () => di.resolve(di.provide(() => ({ name: user.name }), { scope: 'request' }))],
    ['in a thread inside it', () => di.runInScope('thread', who)],
    ['in a scope that inherits from it', () => inherit(who)],
  ])('is refused after it was read there %s', async (_, read) => {
    await asAdmin(() =>
      inherit(async () => {
        await read();
        expectThrow(supplyAda, 'DI_USAGE', '"user"', 'too late');
      }),
    );
  });

  test('is allowed after another token was read, or this one only in other scopes', async () => {
    await asAdmin(async () => {
      who();
      await inherit(who);
      await inherit(() => {
        di.resolve(tenant);
        di.isBuilt(user);
        supplyAda();
        expect(who()).toBe('ada at acme');
      });
    });
  });

  test('twice is refused, as in any scope', async () => {
    await expectRejection(
      asAdmin(() => actAs('bob', supplyAda)),
      'DI_USAGE',
      'already has a value',
    );
  });
});

describe('the option', () => {
  test('is refused with `detached`, and as anything but a boolean', async () => {
    const both = { inherit: true, detached: true };
    expectThrow(() => di.openScope('request', both), 'DI_USAGE', '`detached` and `inherit`');
    await expectRejection(di.runInScope('request', who, both), 'DI_USAGE', '`detached` and `inherit`');
    expectThrow(() => di.openScope('request', { inherit: 'yes' }), 'DI_USAGE', 'inherit');
  });

  test('does nothing with no outer scope of that name', async () => {
    expect(await actAs('ada', () => [user.name, di.tryResolve(tenant)])).toEqual(['ada', undefined]);
    expect(await di.runInScope('job', () => actAs('ada', () => user.name))).toBe('ada');
  });

  test('is DI_CLOSED if the outer scope has closed, also from a scope that the late work opens', async () => {
    const late = await asAdmin(() => AsyncLocalStorage.snapshot());
    const body = vi.fn();
    await expectRejection(
      late(() => inherit(body)),
      'DI_CLOSED',
      'Cannot inherit',
    );
    await expectRejection(
      late(() => di.runInScope('job', () => inherit(body))),
      'DI_CLOSED',
      'Cannot inherit',
    );
    expect(body).not.toHaveBeenCalled();
  });

  test('gives work that outlives the inner scope DI_CLOSED, and not the outer user', async () => {
    await asAdmin(async () => {
      const late = await actAs('ada', () => AsyncLocalStorage.snapshot());
      expectThrow(() => late(who), 'DI_CLOSED', '"user"');
    });
  });

  test('gives DI_CLOSED for a token once the outer scope has closed before the inner one', async () => {
    const inner = await asAdmin(async () => {
      const late = await di.runInScope('thread', () => AsyncLocalStorage.snapshot());
      return late(() => di.openScope('request', { inherit: true }));
    });
    expectThrow(() => inner.run(who), 'DI_CLOSED', '"user"');
  });
});
