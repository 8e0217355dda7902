// No pool is ended under running work. The pools have two connections, so most work waits in a pool's queue, which
// `pool.end()` never answers.
import { deferred, provide, provideAsync, provideFamily, provideFamilyAsync, refresh, resolveAsync } from '@di/core';
import { drizzle } from 'drizzle-orm/node-postgres';
import { Kysely, PostgresDialect, sql } from 'kysely';
import Cursor from 'pg-cursor';
import { describe, expect, onTestFinished, vi } from 'vitest';
import { provideTransactions } from '../../src/index.js';
import { kyselyDriver } from '../../src/kysely.js';
import { pgDriver } from '../../src/pg.js';
import { Item, orms } from '../support/orms.js';
import { asTenant, POOL_NAME, poolBehind, tenant, test, times } from '../support/pools.js';
import { fail, failure, latch } from '../support/suite.js';

const HOUR = 3_600_000;
const TENANTS = ['acme', 'globex', 'initech', 'umbrella'];

const nameIn = ({ rows }) => rows[0].name;
const kyselyOver = (pool) => new Kysely({ dialect: new PostgresDialect({ pool, cursor: Cursor }) });
const overHandle = { kysely: kyselyOver, drizzle: (client) => drizzle({ client }) };
const selectPoolName = (db) => db.selectNoFrom(sql.raw(POOL_NAME).as('name'));

/** The set-up of the tenants guide. */
function tenantPools(pools, limits?) {
  const poolOf = provideFamily(pools.connect, { ...pools.options, ...limits });
  const pool = provide(() => poolOf(tenant.id), { scope: 'request' });
  return { poolOf, pool, ...provideTransactions(pool, pgDriver()) };
}

/** Stops the clock of `idleMs`. */
function useFakeIdleTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

describe('evict', () => {
  test("ten transactions on the tenant's pool all finish on it, and then it ends", async ({ pools }) => {
    const { poolOf, db, transaction } = tenantPools(pools);
    const blocker = await pools.blocker();
    const requests = times(10, () => asTenant('acme', () => transaction(() => db.query(blocker.sql))));
    await pools.expectDemand(10);

    const evicted = poolOf.evict('acme');
    expect(await asTenant('acme', () => poolBehind(db))).toBe('acme 2');
    expect(pools.open()).toEqual(['acme 1', 'acme 2']);

    blocker.release();
    expect((await Promise.all(requests)).map(nameIn)).toEqual(times(10, () => 'acme 1'));
    await evicted;
    expect(pools.open()).toEqual(['acme 2']);
  });

  test("ten requests that query through the tenant's alias all finish", async ({ pools }) => {
    const { poolOf, pool } = tenantPools(pools);
    const blocker = await pools.blocker();
    const requests = times(10, () => asTenant('acme', () => pool.query(blocker.sql)));
    await pools.expectDemand(10);

    const evicted = poolOf.evict('acme');
    await blocker.expectRunning(2);
    expect(pools.open()).toEqual(['acme 1']);

    blocker.release();
    await Promise.all(requests);
    await evicted;
    expect(pools.open()).toEqual([]);
  });

  test('inside a transaction, it leaves that transaction its pool until the commit', async ({ pools }) => {
    const { poolOf, db, transaction } = tenantPools(pools);
    await asTenant('acme', async () => {
      await transaction(async () => {
        await poolOf.evict('acme');
        expect(await poolBehind(db)).toBe('acme 1');
        expect(pools.open()).toContain('acme 1');
      });
      expect(await poolBehind(db)).toBe('acme 2');
      await pools.expectOpen(['acme 2']);
    });
  });

  test.for(Object.keys(overHandle))(
    "inside a transaction of a %s that holds an async pool's handle, it leaves db working",
    async (library, { pools }) => {
      const orm = orms[library];
      const poolOf = provideFamilyAsync(async (id) => pools.connect(id), pools.options);
      const client = provide(() => overHandle[library](poolOf('acme')), { dispose: false });
      const { db, transaction } = provideTransactions(client, orm.driver());
      await resolveAsync(poolOf('acme'));
      await transaction(async () => {
        await poolOf.evict('acme');
        expect(await orm.sql(db, `select ${POOL_NAME} as name`)).toEqual([{ name: 'acme 1' }]);
      });
      await pools.expectOpen([]);
    },
  );

  test('inside a transaction that then fails, it ends the pool after the rollback', async ({ pools }) => {
    const { poolOf, transaction } = tenantPools(pools);
    const evictAndFail = () => poolOf.evict('acme').then(fail);
    await expect(asTenant('acme', () => transaction(evictAndFail))).rejects.toBe(failure);
    await pools.expectOpen([]);
  });

  test('inside the only request that used the pool, it resolves once the pool has ended', async ({ pools }) => {
    const { poolOf, db } = tenantPools(pools);
    await asTenant('acme', async () => {
      await poolBehind(db);
      await poolOf.evict('acme');
      expect(pools.open()).toEqual([]);
      expect(await poolBehind(db)).toBe('acme 2');
    });
  });

  test("inside a request, it neither waits for other requests' statements nor cuts them", async ({ pools }) => {
    const { poolOf, db } = tenantPools(pools);
    const blocker = await pools.blocker();
    const others = times(10, () => asTenant('acme', () => db.query(blocker.sql)));
    await pools.expectDemand(10);

    await asTenant('acme', () => poolOf.evict('acme'));
    expect(pools.open()).toEqual(['acme 1']);

    blocker.release();
    await Promise.all(others);
    await pools.expectOpen([]);
  });

  test("inside a request, it lets that request's own statements finish", async ({ pools }) => {
    const { poolOf, db } = tenantPools(pools);
    const blocker = await pools.blocker();
    await asTenant('acme', async () => {
      const statements = times(10, () => db.query(blocker.sql));
      await pools.expectDemand(10);
      await poolOf.evict('acme');
      expect(pools.open()).toEqual(['acme 1']);

      blocker.release();
      await Promise.all(statements);
      await pools.expectOpen([]);
    });
  });

  test('a builder that a request has kept from db keeps its client until that request ends', async ({ pools }) => {
    const clientOf = provideFamilyAsync((id) => pools.connectWith(orms.kysely, id), pools.options);
    const { db } = provideTransactions(clientOf('acme'), kyselyDriver());
    await resolveAsync(clientOf('acme'));
    const mayExecute = latch();
    const request = asTenant('acme', async () => {
      const builder = selectPoolName(db);
      await mayExecute;
      return builder.execute();
    });

    await asTenant('acme', () => clientOf.evict('acme'));
    await resolveAsync(clientOf('acme'));
    expect(await selectPoolName(db).execute()).toEqual([{ name: 'acme 2' }]);
    expect(pools.open()).toEqual(['acme 1', 'acme 2']);

    mayExecute.open();
    expect(await request).toEqual([{ name: 'acme 1' }]);
    await pools.expectOpen(['acme 2']);
  });

  for (const [library, make] of Object.entries(overHandle)) {
    test.for(['statements', 'transactions'])(
      `outside any scope, it waits for ten %s of a ${library} that holds the pool's handle`,
      async (work, { pools }) => {
        const orm = orms[library];
        const poolOf = provideFamily(pools.connect, pools.options);
        const client = provide(() => make(poolOf('acme')), { dispose: false });
        const { db, transaction } = provideTransactions(client, orm.driver());
        const blocker = await pools.blocker();
        const query = () => orm.sql(db, blocker.sql);
        const running = times(10, work === 'statements' ? query : () => transaction(query));
        await pools.expectDemand(10);

        const evicted = poolOf.evict('acme');
        await blocker.expectRunning(2);
        expect(pools.open()).toContain('acme 1');

        blocker.release();
        expect(await Promise.all(running)).toEqual(times(10, () => [{ name: 'acme 1' }]));
        await evicted;
        expect(pools.open()).not.toContain('acme 1');
      },
    );
  }

  test('it waits for the requests for which an external client has used the pool', async ({ pools }) => {
    const poolOf = provideFamily(pools.connect, pools.options);
    const reports = provide(() => ({ run: (id, text) => poolOf(id).query(text) }), { external: true });
    const blocker = await pools.blocker();
    const requests = times(10, () => asTenant('acme', () => reports.run('acme', blocker.sql)));
    await pools.expectDemand(10);

    const evicted = poolOf.evict('acme');
    await blocker.expectRunning(2);
    expect(pools.open()).toEqual(['acme 1']);

    blocker.release();
    await Promise.all(requests);
    await evicted;
    expect(pools.open()).toEqual([]);
  });
});

describe('refresh', () => {
  test('ten deferred queries outside any scope all finish on the old pool, and then it ends', async ({ pools }) => {
    const secret = provide(() => ({ role: 'app' }));
    const pool = provideAsync(async () => pools.connect(secret.role), pools.options);
    const blocker = await pools.blocker();
    const queries = times(10, () => deferred(pool).query(blocker.sql));
    await pools.expectDemand(10);

    await refresh(secret);
    expect(await poolBehind(deferred(pool))).toBe('app 2');
    expect(pools.open()).toEqual(['app 1', 'app 2']);

    blocker.release();
    expect((await Promise.all(queries)).map(nameIn)).toEqual(times(10, () => 'app 1'));
    await pools.expectOpen(['app 2']);
  });

  test("a family's old members all serve their transactions to the end", async ({ pools }) => {
    const secret = provide(() => ({ suffix: '' }));
    const poolOf = provideFamily((id) => pools.connect(id + secret.suffix), pools.options);
    const pool = provide(() => poolOf(tenant.id), { scope: 'request' });
    const { db, transaction } = provideTransactions(pool, pgDriver());
    const blocker = await pools.blocker();
    const request = (id) => asTenant(id, () => transaction(() => db.query(blocker.sql)));
    const requests = times(10, (index) => request(TENANTS[index % 2]));
    await pools.expectDemand(10);

    await refresh(secret);
    await blocker.expectRunning(4);
    expect(pools.open()).toEqual(['acme 1', 'acme 2', 'globex 1', 'globex 2']);

    blocker.release();
    await Promise.all(requests);
    await pools.expectOpen(['acme 2', 'globex 2']);
  });
});

describe('max', () => {
  const clientsOver = {
    'a request service': (make, poolOf) => provide(() => make(poolOf(tenant.id)), { scope: 'request', dispose: false }),
    'a family member'(make, poolOf) {
      const clientOf = provideFamily((id) => make(poolOf(id)), { dispose: false });
      return provide(() => clientOf(tenant.id), { scope: 'request' });
    },
  };

  for (const [library, make] of Object.entries(overHandle)) {
    for (const [role, provideClient] of Object.entries(clientsOver)) {
      test.for(['statements', 'transactions'])(
        `the %s of four tenants all finish with max: 2, where ${library} is ${role} that holds the pool's handle`,
        async (work, { pools }) => {
          const orm = orms[library];
          const poolOf = provideFamily(pools.connect, { ...pools.options, max: 2 });
          const { db, transaction } = provideTransactions(provideClient(make, poolOf), orm.driver());
          const blocker = await pools.blocker();
          const query = () => orm.sql(db, blocker.sql);
          const request = (id) => asTenant(id, work === 'statements' ? query : () => transaction(query));
          const requests = times(20, (index) => request(TENANTS[index % 4]));
          await blocker.expectRunning(8);
          expect(pools.open()).toEqual(TENANTS.map((id) => `${id} 1`));

          blocker.release();
          expect(await Promise.all(requests)).toEqual(times(20, (index) => [{ name: `${TENANTS[index % 4]} 1` }]));
          await expect.poll(pools.open).toHaveLength(2);
        },
      );
    }
  }

  test('a request finds the same pool for its second transaction', async ({ pools }) => {
    const poolOf = provideFamily(pools.connect, { ...pools.options, max: 1 });
    const client = provide(() => kyselyOver(poolOf(tenant.id)), { scope: 'request', dispose: false });
    const { db, transaction } = provideTransactions(client, kyselyDriver());
    const readName = () => transaction(() => selectPoolName(db).execute());
    const between = latch();
    const othersAreDone = latch();
    const request = asTenant('acme', async () => {
      await readName();
      between.open();
      await othersAreDone;
      return readName();
    });
    await between;
    await asTenant('globex', readName);
    await asTenant('initech', readName);
    othersAreDone.open();
    expect(await request).toEqual([{ name: 'acme 1' }]);
  });

  test('a pool that a request uses only inside a transaction stays open for that request', async ({ pools }) => {
    const main = provide(() => pools.connect('main'), pools.options);
    const poolOf = provideFamily(pools.connect, { ...pools.options, max: 1 });
    const { transaction } = provideTransactions(main, pgDriver());
    await asTenant('acme', async () => {
      await transaction(() => poolBehind(poolOf('acme')));
      await transaction(() => poolBehind(poolOf('globex')));
      expect(await poolBehind(poolOf('acme'))).toBe('acme 1');
    });
    await expect.poll(pools.open).toHaveLength(2);
  });

  test('a pool that an external client uses for a request stays open until that request ends', async ({ pools }) => {
    const poolOf = provideFamily(pools.connect, { ...pools.options, max: 1 });
    const reports = provide(() => ({ run: (id, text) => poolOf(id).query(text) }), { external: true });
    const blocker = await pools.blocker();
    const request = (id) => asTenant(id, () => reports.run(id, blocker.sql));
    const requests = times(20, (index) => request(TENANTS[index % 4]));
    await blocker.expectRunning(8);
    expect(pools.open()).toEqual(TENANTS.map((id) => `${id} 1`));

    blocker.release();
    await Promise.all(requests);
    await expect.poll(pools.open).toHaveLength(1);
  });

  describe('outside any scope, while the only other member is busy', () => {
    const senders = {
      'deferred queries': (pool) => (text) => deferred(pool).query(text),
      'statements through db': (pool) => {
        const { db } = provideTransactions(pool, pgDriver());
        return (text) => db.query(text);
      },
      transactions: (pool) => {
        const { db, transaction } = provideTransactions(pool, pgDriver());
        return (text) => transaction(() => db.query(text));
      },
    };

    test.for(Object.keys(senders))(
      'ten %s on a new member share one pool, which stays open',
      async (work, { pools }) => {
        const poolOf = provideFamily(pools.connect, { ...pools.options, max: 1 });
        const blocker = await pools.blocker();
        const busy = asTenant('acme', () => poolOf('acme').query(blocker.sql));
        const send = senders[work](poolOf('globex'));
        const running = times(10, () => send(blocker.sql));
        await pools.expectDemand(11);
        expect(pools.open()).toEqual(['acme 1', 'globex 1']);

        blocker.release();
        await Promise.all([busy, ...running]);
        await expect.poll(pools.open).toHaveLength(1);
      },
    );
  });

  test("deferred queries outside any scope keep an async family's pools open", async ({ pools }) => {
    const poolOf = provideFamilyAsync(async (id) => pools.connect(id), { ...pools.options, max: 1 });
    const blocker = await pools.blocker();
    const queries = times(20, (index) => deferred(poolOf(TENANTS[index % 4])).query(blocker.sql));
    await blocker.expectRunning(8);
    expect(pools.open()).toEqual(TENANTS.map((id) => `${id} 1`));

    blocker.release();
    await Promise.all(queries);
    await expect.poll(pools.open).toHaveLength(1);
  });

  test("an async family opens a tenant's next pool only after the last one has ended", async ({ pools }) => {
    const events = [];
    const mayEnd = latch();
    const connect = async (id) => {
      events.push(`open ${id}`);
      return pools.connect(id);
    };
    const dispose = async (pool) => {
      await mayEnd;
      const name = await poolBehind(pool);
      await pools.end(pool);
      events.push(`ended ${name}`);
    };
    const poolOf = provideFamilyAsync(connect, { external: true, max: 1, dispose });
    await poolBehind(deferred(poolOf('acme')));
    await poolBehind(deferred(poolOf('globex')));

    const again = poolBehind(deferred(poolOf('acme')));
    mayEnd.open();
    expect(await again).toBe('acme 2');
    expect(events.filter((event) => event.includes('acme'))).toEqual(['open acme', 'ended acme 1', 'open acme']);
    await pools.expectOpen(['acme 2']);
  });
});

describe('idleMs', () => {
  test('a pool is not idle while statements run on it outside any scope', async ({ pools }) => {
    const poolOf = provideFamily(pools.connect, { ...pools.options, idleMs: HOUR });
    const { db } = provideTransactions(poolOf('acme'), pgDriver());
    const blocker = await pools.blocker();
    useFakeIdleTimers();
    const statements = times(10, () => db.query(blocker.sql));
    await blocker.expectRunning(2);
    await vi.advanceTimersByTimeAsync(2 * HOUR);
    expect(pools.open()).toEqual(['acme 1']);

    blocker.release();
    await Promise.all(statements);
    await vi.advanceTimersByTimeAsync(HOUR);
    expect(pools.open()).toEqual([]);
  });

  test('a pool is not idle between the statements of a request whose client holds its handle', async ({ pools }) => {
    const poolOf = provideFamily(pools.connect, { ...pools.options, idleMs: HOUR });
    const client = provide(() => kyselyOver(poolOf(tenant.id)), { scope: 'request', dispose: false });
    const { db } = provideTransactions(client, kyselyDriver());
    useFakeIdleTimers();
    await asTenant('acme', async () => {
      await selectPoolName(db).execute();
      await vi.advanceTimersByTimeAsync(2 * HOUR);
      expect(await selectPoolName(db).execute()).toEqual([{ name: 'acme 1' }]);
    });
    await vi.advanceTimersByTimeAsync(HOUR);
    expect(pools.open()).toEqual([]);
  });
});

describe.for(Object.keys(orms))('%s', (library) => {
  const orm = orms[library];
  const kind = library === 'knex' ? 'function' : undefined;
  const familyOfClients = (pools, limits?) =>
    provideFamilyAsync((id) => pools.connectWith(orm, id), { ...pools.options, kind, ...limits });

  /** A client, and the two ways to take it out of service. `evict` is not awaited, as it waits for the disposal. */
  const replacements = {
    evict(pools) {
      const clientOf = familyOfClients(pools);
      return { client: clientOf('acme'), replace: () => void clientOf.evict('acme') };
    },
    refresh(pools) {
      const client = provideAsync(() => pools.connectWith(orm, 'acme'), { ...pools.options, kind });
      return { client, replace: () => refresh(client) };
    },
  };

  describe.for(Object.keys(replacements))('outside any scope, after %s', (how) => {
    async function setUp(pools) {
      const { client, replace } = replacements[how](pools);
      await resolveAsync(client);
      const replaceAndConnect = async () => {
        await replace();
        await resolveAsync(client);
      };
      return { replace: replaceAndConnect, ...provideTransactions(client, orm.driver()) };
    }

    test.for(['statements', 'transactions'])('ten %s all finish on the old pool', async (work, { pools }) => {
      const { db, transaction, replace } = await setUp(pools);
      const blocker = await pools.blocker();
      const query = async () => await orm.sql(db, blocker.sql);
      const running = times(10, work === 'statements' ? query : () => transaction(query));
      await blocker.expectRunning(2);

      await replace();
      expect(await orm.sql(db, `select ${POOL_NAME} as name`)).toEqual([{ name: 'acme 2' }]);
      expect(pools.open()).toEqual(['acme 1', 'acme 2']);

      blocker.release();
      expect(await Promise.all(running)).toEqual(times(10, () => [{ name: 'acme 1' }]));
      await pools.expectOpen(['acme 2']);
    });

    if (!orm.stream) return;

    test.for(['reads to the end', 'stops'])(
      'a stream keeps the old pool until its reader %s',
      async (end, { pools }) => {
        await pools.createItems(300);
        const { db, replace } = await setUp(pools);
        const rows = (await orm.stream(db, POOL_NAME))[Symbol.asyncIterator]();
        await rows.next();

        await replace();
        expect(await orm.sql(db, `select ${POOL_NAME} as name`)).toEqual([{ name: 'acme 2' }]);
        expect(pools.open()).toEqual(['acme 1', 'acme 2']);

        if (end === 'stops') await rows.return();
        else expect(await readAll(rows)).toEqual(times(299, () => ({ name: 'acme 1' })));
        await pools.expectOpen(['acme 2']);
      },
    );
  });

  test('outside any scope, statements that are awaited just before evict all finish', async ({ pools }) => {
    const clientOf = familyOfClients(pools);
    const { db } = provideTransactions(clientOf('acme'), orm.driver());
    await resolveAsync(clientOf('acme'));
    const statements = times(10, async () => await orm.sql(db, `select ${POOL_NAME} as name`));
    const evicted = clientOf.evict('acme');
    expect(await Promise.all(statements)).toEqual(times(10, () => [{ name: 'acme 1' }]));
    await evicted;
    expect(pools.open()).toEqual([]);
  });

  test("the transactions of four tenants all finish on an async family's clients with max: 2", async ({ pools }) => {
    const clientOf = familyOfClients(pools, { max: 2 });
    const client = provide(() => clientOf(tenant.id), { scope: 'request', kind, uses: () => [clientOf(tenant.id)] });
    const { db, transaction } = provideTransactions(client, orm.driver());
    const blocker = await pools.blocker();
    const request = (id) => asTenant(id, () => transaction(() => orm.sql(db, blocker.sql)));
    const requests = times(20, (index) => request(TENANTS[index % 4]));
    await blocker.expectRunning(8);

    const evicted = clientOf.evict('acme');
    await blocker.expectRunning(8);
    expect(pools.open()).toEqual(TENANTS.map((id) => `${id} 1`));

    blocker.release();
    expect(await Promise.all(requests)).toEqual(times(20, (index) => [{ name: `${TENANTS[index % 4]} 1` }]));
    await evicted;
    await expect.poll(() => pools.open().length).toBeLessThanOrEqual(2);
  });
});

test("outside any scope, evict waits for all the statements of TypeORM's save", async ({ pools }) => {
  await pools.createItems(0);
  const clientOf = provideFamilyAsync((id) => pools.connectWith(orms.typeorm, id), pools.options);
  const { db } = provideTransactions(clientOf('acme'), orms.typeorm.driver());
  const client = await resolveAsync(clientOf('acme'));
  let evicted;
  const beforeInsert = async () => {
    evicted = clientOf.evict('acme');
    await resolveAsync(clientOf('acme'));
  };
  client.subscribers.push({ beforeInsert });

  await db.getRepository(Item).save({ name: 'saved' });
  await evicted;
  expect(pools.open()).toEqual(['acme 2']);
});

async function readAll(rows) {
  const all = [];
  for await (const row of rows) all.push(row);
  return all;
}
