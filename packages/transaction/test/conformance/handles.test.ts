import { provide, provideAsync, provideFamily, provideFamilyAsync, refresh, resolveAsync, runInScope } from '@di/core';
import { override, sandbox } from '@di/testing';
import { expect, vi } from 'vitest';
import { asUser, errorOf, fail, failure, forEachDriver, latch, textOf, user, wire } from '../support/suite.js';

const NAMES = [...'abcdef'];

/** Starts `work` for six users while the pool's one connection is busy, and gives their results. */
async function onBusyPool(t, work) {
  const [holding, release] = [latch(), latch()];
  const holder = asUser('holder', () =>
    t.transaction(() => {
      holding.open();
      return release;
    }),
  );
  await holding;
  const results = Promise.all(NAMES.map((name) => asUser(name, () => work(name))));
  await t.committed();
  release.open();
  await holder;
  return results;
}

async function expectOwnUsers(t, orm, around) {
  const results = await onBusyPool(t, (name) =>
    around(async () => {
      const echoes = [orm.echo(t.db, user), orm.echo(t.db, { by: [user] })];
      await t.add(name, user);
      return Promise.all(echoes);
    }),
  );
  expect(results).toEqual(NAMES.map((name) => [{ name }, { by: [{ name }] }]));
  expect(await t.outside('select * from items order by 1')).toEqual(NAMES.map((name) => ({ name, data: { name } })));
}

forEachDriver((test, orm) => {
  test('six requests on a busy pool each send their own user', async ({ open }) => {
    await expectOwnUsers(await open({ max: 1 }), orm, (work) => work());
  });

  test('so do six transactions', async ({ open }) => {
    const t = await open({ max: 1 });
    await expectOwnUsers(t, orm, t.transaction);
  });

  test('so do six requests inside one transaction', async ({ t }) => {
    const results = await t.transaction(() =>
      Promise.all(NAMES.map((name) => asUser(name, () => orm.echo(t.db, user)))),
    );
    expect(results).toEqual(NAMES.map((name) => ({ name })));
  });

  test("a handle that is hidden in an instance is the caller's or DI_NO_SCOPE, never another's", async ({ open }) => {
    const t = await open({ max: 1 });
    class Audit {
      by = user;
    }
    await onBusyPool(t, async (name) => {
      const sent = await orm.echo(t.db, new Audit()).then((value) => value.by.name, textOf);
      expect(sent).toMatch(new RegExp(`^${name}$|no "request" scope|"request" scope`));
    });
  });

  test('nor is it that of a request which frees the connection after using the client itself', async ({ open }) => {
    const t = await open({ max: 1 });
    class Audit {
      by = user;
    }
    const blocker = await t.blocker();
    const echoed = latch();
    const other = asUser('other', () => orm.sql(t.instance, blocker.sql).then(() => echoed));
    await blocker.running();
    const echo = asUser('caller', () => orm.echo(t.db, new Audit()).then((value) => value.by.name, textOf));
    const [sent] = await Promise.all([echo, blocker.release()]);
    echoed.open();
    await other;
    expect(sent).toMatch(/^caller$|"request" scope/);
  });

  test('a client that is external works the same', async ({ open }) => {
    const t = await open({ max: 1 });
    const client = provide(() => t.instance, { external: true, dispose: false, kind: t.kind });
    const external = { ...t, ...wire(orm, client) };
    await expectOwnUsers(external, orm, (work) => work());
    await t.outside('delete from items');
    await expectOwnUsers(external, orm, external.transaction);
  });

  test("each tenant's transaction is on its own client, which is not retired under it", async ({ open }) => {
    const tenants = { a: await open(), b: await open(), c: await open() };
    const { kind } = tenants.a;
    const retired = [];
    const dispose = (instance) => retired.push(Object.keys(tenants).find((key) => tenants[key].instance === instance));
    const clientOf = provideFamily((name) => tenants[name].instance, { max: 1, dispose, kind });
    const t = wire(
      orm,
      provide(() => clientOf(user.name), { scope: 'request', kind }),
    );
    await asUser('a', () =>
      t.transaction(async () => {
        await t.add('a1');
        const other = (name, work) => runInScope('job', () => asUser(name, work), { detached: true });
        await other('b', () => errorOf(t.transaction(() => t.add('lost').then(fail))).then(() => t.add('b1')));
        await other('c', () => t.transaction(() => t.add('c1')));
        await expect.poll(() => retired).toContain('b');
        expect(retired).not.toContain('a');
        await t.add('a2');
      }),
    );
    const rows = await Promise.all(Object.values(tenants).map((tenant) => tenant.committed()));
    expect(rows).toEqual([['a1', 'a2'], ['b1'], ['c1']]);
    await expect(t.add('nobody')).rejects.toMatchObject({ code: 'DI_NO_SCOPE' });
  });

  test.for(['sync', 'async'])(
    "another tenant's scope cannot use the transaction of a %s client",
    async (type, { open }) => {
      const tenants = { a: await open(), b: await open() };
      const options = { dispose: false, kind: tenants.a.kind };
      const clientOf =
        type === 'sync'
          ? provideFamily((name) => tenants[name].instance, options)
          : provideFamilyAsync(async (name) => tenants[name].instance, options);
      const member = () => clientOf(user.name);
      const t = wire(orm, provide(member, { scope: 'request', kind: options.kind, uses: () => [member()] }));
      const refused = { code: 'DI_USAGE', message: expect.stringContaining('another tenant') };
      const inner = (name, propagation) => () => t.transaction(() => t.add(name), { propagation });
      await asUser('a', () =>
        t.transaction(async () => {
          await t.add('a1');
          for (const work of [() => t.add('lost'), inner('lost', 'join'), inner('lost', 'savepoint')]) {
            await expect(asUser('b', work)).rejects.toMatchObject(refused);
          }
          await asUser('b', inner('b1', 'new'));
          await asUser('b', inner('b2', 'none'));
          await asUser('a', inner('a2', 'join'));
          await runInScope('request', () => t.add('a3'));
          void clientOf.evict('a');
          await asUser('a', () => t.add('a4'));
          expect(await tenants.a.committed()).toEqual([]);
        }),
      );
      expect(await tenants.a.committed()).toEqual(['a1', 'a2', 'a3', 'a4']);
      expect(await tenants.b.committed()).toEqual(['b1', 'b2']);
    },
  );

  test('an async client is readied by a transaction, or by a service that uses db', async ({ t }) => {
    const asyncClient = () => provideAsync(async () => t.instance, { dispose: false, kind: t.kind });
    const [first, second] = [wire(orm, asyncClient()), wire(orm, asyncClient())];
    await expect(first.add('early')).rejects.toMatchObject({ code: 'DI_NOT_READY' });
    await first.transaction(() => first.add('a'));
    await (await resolveAsync(provide(() => ({ add: second.add }), { uses: [second.db] }))).add('b');
    expect(await t.committed()).toEqual(['a', 'b']);
  });

  test('after a refresh db is the new client, and an open transaction stays on the old one', async ({ t, open }) => {
    const next = await open();
    const instances = [t.instance, next.instance];
    const client = provide(() => instances.shift(), { dispose: false, kind: t.kind });
    const { add, transaction } = wire(orm, client);
    await add('before');
    await transaction(async () => {
      await refresh(client);
      await add('during');
    });
    await add('after');
    expect([await t.committed(), await next.committed()]).toEqual([['before', 'during'], ['after']]);
  });

  test("a request service's factory runs outside the transaction, and its methods inside", async ({ t }) => {
    const service = provideAsync(async () => ({ seen: await t.seen(), add: t.add }), { scope: 'request' });
    const work = async () => {
      await t.add('a');
      expect((await resolveAsync(service)).seen).toEqual([]);
      await service.add('b');
      throw failure;
    };
    await expect(runInScope('request', () => t.transaction(work))).rejects.toBe(failure);
    expect(await t.committed()).toEqual([]);
  });

  test("a spy on db sees every call, and leaves each in its caller's transaction", async ({ t }) => {
    const work = (name) => t.add(name).then(() => t.sql(`insert into items values ('${name} too')`));
    const spy = vi.spyOn(t.db, orm.method);
    await errorOf(t.transaction(() => work('lost').then(fail)));
    await t.transaction(() => work('kept'));
    const calls = spy.mock.calls.length;
    expect(calls).toBeGreaterThanOrEqual(2);
    const seen = [];
    spy.mockImplementation(() => seen.push('call'));
    await t.transaction(() => t.db[orm.method]());
    spy.mockRestore();
    await errorOf(t.transaction(() => work('after').then(fail)));
    expect([seen, await t.committed()]).toEqual([['call'], ['kept', 'kept too']]);
  });

  test('a sandbox can override the client, or db itself', async ({ t, open }) => {
    const other = await open();
    await sandbox(async () => {
      override(t.client, other.instance);
      await t.transaction(() => t.add('client'));
    });
    await sandbox(async () => {
      override(t.db, other.instance);
      await t.transaction(() => t.add('db'));
    });
    await t.add('own');
    expect([await t.committed(), await other.committed()]).toEqual([['own'], ['client', 'db']]);
  });
});

forEachDriver(
  (test, orm) => {
    test('a client may be built over the handle of an external pool', async ({ open }) => {
      const through = (pool) => provide(() => pool, { external: true, dispose: false });
      const t = await open({ max: 1, through });
      await expectOwnUsers(t, orm, (work) => work());
      await t.outside('delete from items');
      await expectOwnUsers(t, orm, t.transaction);
    });
  },
  { only: (_, name) => ['pg', 'kysely', 'drizzle'].includes(name) },
);
