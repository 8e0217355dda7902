// What only one library has.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { provide, provideAsync, refresh, resolveAsync } from '@di/core';
import { sandbox } from '@di/testing';
import { drizzle } from 'drizzle-orm/node-postgres';
import { CamelCasePlugin, Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { DataSource, EntitySchema } from 'typeorm';
import { describe, expect, inject, vi } from 'vitest';
import { Item, items, orms } from '../support/orms.js';
import {
  asUser,
  errorOf,
  fail,
  failure,
  forEachDriver,
  latch,
  testWith,
  textOf,
  user,
  wire,
} from '../support/suite.js';

const rolledBack = (t, work) => expect(t.transaction(() => work().then(fail))).rejects.toBe(failure);

forEachDriver((test, orm) => {
  test("another library's client is DI_USAGE, and names the driver", async ({ t }) => {
    const wrong = wire(
      orm,
      provide(() => new Map()),
    );
    for (const attempt of [wrong.add('a'), wrong.transaction(t.seen)].map(errorOf)) {
      expect(await attempt).toMatchObject({ code: 'DI_USAGE', message: expect.stringContaining(orm.driver.name) });
    }
  });

  test('if BEGIN fails the function never runs, and the caller gets that error', async ({ t }) => {
    await t.seen();
    const { query } = pg.Client.prototype;
    using _ = vi.spyOn(pg.Client.prototype, 'query').mockImplementation(function (config, ...rest) {
      return query.call(this, /^(begin|start)/i.test(config.text ?? config) ? 'select no_begin' : config, ...rest);
    });
    const work = vi.fn();
    expect(textOf(await errorOf(t.transaction(work)))).toMatch(/no_begin|ColumnNotFound/);
    await t.seen();
    expect(work).not.toHaveBeenCalled();
  });
});

describe('pg', () => {
  const test = testWith(orms.pg);

  test('a query may be a config object, or take a callback', async ({ t }) => {
    await rolledBack(t, async () => {
      await t.db.query({ text: 'insert into items values ($1)', values: ['a'] });
      const { rows } = await new Promise((resolve) => t.db.query('select name from items', (_, it) => resolve(it)));
      expect(rows).toEqual([{ name: 'a' }]);
    });
    expect(await t.committed()).toEqual([]);
  });

  test("a config object's callback does not hide the statement's result or failure", async ({ t }) => {
    const config = { text: 'insert into items values ($1)', callback() {} };
    expect((await t.db.query(config, ['a'])).rowCount).toBe(1);
    await expect(t.transaction(() => t.db.query(config, ['a']))).rejects.toMatchObject({ code: '23505' });
  });

  test('a cursor object is refused', async ({ t }) => {
    await expect(t.db.query(new Cursor('select 1'))).rejects.toMatchObject({ code: 'DI_USAGE' });
  });

  test('a connection that is still open but cannot roll back is destroyed', async ({ t }) => {
    const acquired = once(t.instance, 'acquire');
    await rolledBack(t, async () => {
      const [client] = await acquired;
      vi.spyOn(client, 'query').mockRejectedValueOnce(new Error('Query read timeout'));
    });
    expect(t.instance.totalCount).toBe(0);
  });
});

describe('Drizzle', () => {
  const test = testWith(orms.drizzle);
  const add = (db, name) => db.insert(items).values({ name });

  test("alone, it loses a savepoint's row when its sibling fails", async ({ t }) => {
    const results = await t.instance.transaction((tx) =>
      Promise.allSettled([
        tx.transaction((inner) => add(inner, 'lost').then(fail)),
        tx.transaction((inner) => add(inner, 'kept')),
      ]),
    );
    expect(results.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
    expect(await t.committed()).not.toContain('kept');
  });

  test('alone, it reports success with nothing committed after a swallowed failure', async ({ t }) => {
    const work = (tx) => add(tx, 'a').then(() => add(tx, 'a').catch(() => 'swallowed'));
    expect([await t.instance.transaction(work), await t.committed()]).toEqual(['swallowed', []]);
  });

  test("alone, it sends the first request's user for all six", async ({ open }) => {
    const t = await open({ max: 1 });
    const sent = latch();
    const echoes = [];
    // Each request stays open, or the others would get an error in place of its user.
    const requests = [...'abcdef'].map((name) =>
      asUser(name, () => {
        echoes.push(orms.drizzle.echo(t.instance, user));
        return sent;
      }),
    );
    expect(await Promise.all(echoes)).toEqual(Array(6).fill({ name: 'a' }));
    sent.open();
    await Promise.all(requests);
  });

  test('a prepared statement belongs to where db was read', async ({ t }) => {
    const outside = t.db.select({ name: items.name }).from(items).prepare('names');
    await rolledBack(t, async () => {
      await t.add('a');
      expect([await outside.execute(), await t.db.$count(items)]).toEqual([[], 1]);
    });
  });

  test('a client over the handle of a pool follows a refresh of that pool', async ({ t, open }) => {
    const next = await open();
    const pools = [t.instance.$client, next.instance.$client];
    const pool = provide(() => pools.shift(), { dispose: false });
    const client = provide(() => drizzle({ client: pool }));
    const { add, transaction } = wire(orms.drizzle, client);
    await add('before');
    await refresh(pool);
    await add('after');
    await transaction(() => add('in a transaction'));
    expect([await t.committed(), await next.committed()]).toEqual([['before'], ['after', 'in a transaction']]);
  });

  test("one client over a request's pool is DI_NO_SCOPE, and never the first request's pool", async ({ t }) => {
    const pool = provide(() => t.instance.$client, { scope: 'request', dispose: false });
    const client = provide(() => drizzle({ client: pool }));
    const { add } = wire(orms.drizzle, client);
    await expect(asUser('a', () => add('a'))).rejects.toMatchObject({ cause: { code: 'DI_NO_SCOPE' } });
  });
});

describe('Kysely', () => {
  const test = testWith(orms.kysely);

  test('plugins, helpers, introspection and derived instances work in the transaction', async ({ t }) => {
    const client = provide(() => t.instance.withPlugin(new CamelCasePlugin()), { dispose: false });
    const { db, transaction } = wire(orms.kysely, client);
    await rolledBack({ transaction }, async () => {
      await db.schema.createTable('newTable').addColumn('itemCount', 'integer').execute();
      await db.withoutPlugins().insertInto('new_table').values({ item_count: 2 }).execute();
      const rows = await db.selectFrom('newTable').select(db.fn.max('itemCount').as('mostItems')).execute();
      expect(rows).toEqual([{ mostItems: 2 }]);
      expect((await db.introspection.getTables()).map(({ name }) => name)).toContain('new_table');
      await expect(db.withoutPlugins().transaction().execute(fail)).rejects.toMatchObject({ code: 'DI_USAGE' });
    });
    expect(await t.outside("select to_regclass('new_table') as found")).toEqual([{ found: null }]);
  });

  test("a subclass's methods run in the transaction, and the client's log hears of them", async () => {
    const logged = [];
    class Database extends Kysely<unknown> {
      constructor(pool) {
        super({ dialect: new PostgresDialect({ pool }), log: ({ query }) => logged.push(query.sql) });
      }
      async level() {
        return (await sql`show transaction_isolation`.execute(this)).rows[0].transaction_isolation;
      }
    }
    const client = provide(() => new Database(new pg.Pool({ connectionString: inject('postgresUrl') })));
    const { db, transaction } = wire(orms.kysely, client);
    expect(await sandbox(() => transaction(() => db.level(), { isolation: 'serializable' }))).toBe('serializable');
    expect(logged).toEqual(['start transaction isolation level serializable', 'show transaction_isolation', 'commit']);
  });
});

describe('Knex', () => {
  const test = testWith(orms.knex);

  test("the schema builder and helpers work in the transaction, and the client's listeners hear once", async ({
    t,
  }) => {
    const heard = [];
    t.instance.on('query', (query) => heard.push(query.sql));
    await rolledBack(t, async () => {
      await t.db.schema.createTable('fresh', (table) => table.timestamp('at').index());
      await t.db('fresh').insert({ at: t.db.fn.now() });
      expect([await t.db.schema.hasTable('fresh'), await t.db('fresh').count()]).toEqual([true, [{ count: '1' }]]);
    });
    expect(await t.db.schema.hasTable('fresh')).toBe(false);
    expect(heard.filter((text) => text.startsWith('insert'))).toHaveLength(1);
  });

  test("a builder's callback runs in the caller's scope", async ({ open }) => {
    const t = await open({ max: 1 });
    await Promise.all([t.add('a'), t.add('b')]);
    const mine = () =>
      t
        .db('items')
        .where((builder) => builder.where('name', user.name))
        .pluck('name');
    expect(await Promise.all([asUser('a', mine), asUser('b', mine)])).toEqual([['a'], ['b']]);
  });

  test('a stream that cannot start fails, and frees its connection', async ({ t }) => {
    const read = () =>
      t.db
        .raw('select ?::jsonb', [{ id: 1n }])
        .stream()
        .toArray();
    await expect(read()).rejects.toThrow('BigInt');
    await expect(t.transaction(read)).rejects.toThrow('BigInt');
  });

  test('stream() takes a handler', async ({ t }) => {
    await rolledBack(t, async () => {
      await t.add('a');
      const names = [];
      await t.db('items').stream((rows) => rows.on('data', (row) => names.push(row.name)));
      expect(names).toEqual(['a']);
    });
  });
});

describe('Prisma', () => {
  const test = testWith(orms.prisma);
  const limited = { transactionOptions: { timeout: 50 } };

  test('nested writes and relations work in the transaction', async ({ t }) => {
    await rolledBack(t, async () => {
      await t.db.item.create({ data: { name: 'a', notes: { create: [{ text: 'note' }] } } });
      expect(await t.db.item.findUnique({ where: { name: 'a' } }).notes()).toEqual([{ text: 'note', itemName: 'a' }]);
    });
    expect(await t.committed()).toEqual([]);
  });

  test('a failure that the database did not see may be caught', async ({ t }) => {
    await t.transaction(async () => {
      await errorOf(t.db.item.findUniqueOrThrow({ where: { name: 'missing' } }));
      await t.add('a');
    });
    expect(await t.committed()).toEqual(['a']);
  });

  test("a listener does not find one request at another's statement", async ({ open }) => {
    const t = await open({ log: [{ emit: 'event', level: 'query' }] });
    const heard = [];
    const reader = async () => user.name;
    t.instance.$on('query', ({ params }) => reader().then((name) => heard.push([name, params]), textOf));
    // Prisma sends all operations of one tick in the context of the first.
    const begun = { a: latch(), b: latch() };
    const add = (name) => {
      begun[name].open();
      return Promise.all(Object.values(begun)).then(() => t.add(name));
    };
    await Promise.all(['a', 'b'].map((name) => asUser(name, () => t.transaction(() => add(name)))));
    expect(heard.filter(([name, params]) => params !== `["${name}"]`)).toEqual([]);
  });

  test('an extension may read the request, add methods and use db inside a statement', async ({ open }) => {
    async function create({ args, query }) {
      const item = await query(args);
      await t.db.note.create({ data: { text: `by ${user.name}`, itemName: item.name } });
      return item;
    }
    function addMine() {
      return this.create({ data: { name: user.name } });
    }
    const t = await open({ extension: { query: { item: { create } }, model: { item: { addMine } } } });
    await asUser('Ada', () => t.transaction(() => t.db.item.addMine()));
    await asUser('Bob', () => rolledBack(t, async () => await t.db.item.addMine()));
    expect(await t.outside('select * from notes')).toEqual([{ text: 'by Ada', item: 'Ada' }]);
    expect(await t.committed()).toEqual(['Ada']);
  });

  test("an extension's $parent is in the transaction too", async ({ open }) => {
    function add(name) {
      return this.$parent.item.create({ data: { name } });
    }
    const t = await open({ extension: { model: { item: { add } }, client: { add } } });
    await rolledBack(t, async () => {
      await t.db.item.add('model');
      await t.db.add('client');
      expect(await t.seen()).toEqual(['client', 'model']);
    });
    expect(await t.committed()).toEqual([]);
  });

  test("an extension's $transaction is DI_USAGE", async ({ open }) => {
    function atomically() {
      return this.$transaction(async () => {});
    }
    const t = await open({ extension: { client: { atomically } } });
    await expect(t.transaction(() => t.db.atomically())).rejects.toMatchObject({ code: 'DI_USAGE' });
  });

  const swallowing = { query: { item: { create: ({ args, query }) => query(args).catch(() => null) } } };

  test('a failure that an extension swallows does not pass for a commit', async ({ open }) => {
    const t = await open({ extension: swallowing });
    const twice = () => t.add('a').then(() => t.add('a'));
    await expect(t.transaction(twice)).rejects.toMatchObject({ code: 'DI_ROLLED_BACK' });
    await t.transaction(async () => {
      await expect(t.transaction(twice, { propagation: 'savepoint' })).rejects.toMatchObject({
        code: 'DI_ROLLED_BACK',
      });
      await t.add('b');
    });
    expect(await t.committed()).toEqual(['b']);
  });

  test('nor does one that an extension of every operation swallows', async ({ open }) => {
    const t = await open({ extension: { query: { $allOperations: swallowing.query.item.create } } });
    const twice = () => t.add('a').then(() => t.add('a'));
    await expect(t.transaction(twice)).rejects.toMatchObject({ code: 'DI_ROLLED_BACK' });
  });

  test("an extension of every operation gets only the program's own, so it may read the request", async ({ t }) => {
    const heard = [];
    const $allOperations = ({ operation, args, query }) => {
      heard.push(`${user.name} ${operation}`);
      return query(args);
    };
    const extended = () => t.instance.$extends({ query: { $allOperations } }).$extends({ name: 'last' });
    const { transaction, add, seen } = wire(orms.prisma, provide(extended, { dispose: false }));
    await asUser('Ada', async () => {
      await transaction(() => transaction(() => add('a'), { propagation: 'savepoint' }));
      await transaction(seen, { readOnly: true });
    });
    expect([heard, await t.committed()]).toEqual([['Ada create', 'Ada findMany'], ['a']]);
  });

  test('under rollbackAll an extension may wait for a factory that queries', async ({ open }) => {
    const service = provideAsync(async () => ({ seen: await t.seen() }), { scope: 'request' });
    const create = ({ args, query }) => resolveAsync(service).then(() => query(args));
    const t = await open({ extension: { query: { item: { create } } } });
    await sandbox(async () => {
      await t.rollbackAll();
      await asUser('Ada', () => t.add('a'));
      expect(await t.seen()).toEqual(['a']);
    });
  });

  test.for(['$executeRawUnsafe', '$queryRawUnsafe'])(
    "%s in a 'none' call may send what no transaction allows",
    async (method, { t }) => {
      const send = async () => {
        await t.db[method]('create index concurrently on items (data)');
        await t.db[method]("do $$ begin insert into items values ('a'); commit; end $$");
      };
      await t.transaction(() => t.transaction(send, { propagation: 'none' }));
      expect(await t.committed()).toEqual(['a']);
    },
  );

  test("the client's own time limit rolls back, and is no unknown outcome", async ({ open }) => {
    const t = await open(limited);
    const expired = () => expect.poll(t.inUse).toBe(0);
    for (const work of [() => t.add('a').then(expired), () => expired().then(() => t.add('a'))]) {
      expect(await errorOf(t.transaction(work))).toMatchObject({ code: 'P2028' });
    }
    expect(await t.committed()).toEqual([]);
  });

  test('that limit lets no part of a nested write escape the rollback', async ({ open }) => {
    const t = await open({ transactionOptions: { timeout: 1000 } });
    const blocker = await t.blocker();
    await t.outside(`
      alter table notes drop constraint notes_item_fkey;
      create function wait() returns trigger language plpgsql as $f$ begin execute $s$${blocker.sql}$s$; return new; end $f$;
      create trigger wait before insert on items for each row execute function wait()`);
    const write = () => t.db.item.create({ data: { name: 'a', notes: { create: [{ text: 'note' }] } } });
    // A timer that is set later, for as long, fires after that of the limit.
    const error = await errorOf(t.transaction(() => Promise.all([write(), sleep(1000).then(blocker.release)])));
    expect(error).toMatchObject({ name: 'PrismaClientKnownRequestError', code: 'P2028' });
    expect([await t.committed(), await t.outside('select from notes')]).toEqual([[], []]);
  });

  test('that limit does not end rollbackAll', async ({ open }) => {
    const t = await open(limited);
    await sandbox(async () => {
      await t.rollbackAll();
      await t.add('a');
      await sleep(4 * limited.transactionOptions.timeout);
      expect(await t.seen()).toEqual(['a']);
    });
  });

  test("a spy on a model's method holds where db was read", async ({ t }) => {
    using spy = vi.spyOn(t.db.item, 'findMany').mockResolvedValue([{ name: 'fake' }]);
    expect(await t.seen()).toEqual(['fake']);
    expect(spy).toHaveBeenCalledOnce();
  });
});

describe('TypeORM', () => {
  const test = testWith(orms.typeorm);
  const subscribe = (t, subscriber) => t.instance.subscribers.push(subscriber);

  test("save() joins the transaction, and so does a subscriber's manager, in the caller's request", async ({ t }) => {
    subscribe(t, { afterInsert: ({ manager }) => manager.query('insert into notes values ($1)', [user.name]) });
    await asUser('Ada', () => t.transaction(() => t.db.manager.save(Item, { name: 'a' })));
    await asUser('Bob', () => rolledBack(t, () => t.db.manager.save(Item, { name: 'b' })));
    expect([await t.committed(), await t.outside('select text from notes')]).toEqual([['a'], [{ text: 'Ada' }]]);
  });

  test('with no transaction save() is atomic by itself', async ({ t }) => {
    subscribe(t, { afterInsert: fail });
    await expect(t.db.manager.save(Item, { name: 'a' })).rejects.toBe(failure);
    expect(await t.committed()).toEqual([]);
  });

  test('a subscriber that fails after the commit goes to onError, and the transaction resolves', async ({ t }) => {
    subscribe(t, { afterTransactionCommit: fail });
    await t.transaction(() => t.add('a').then(() => t.afterCommit(() => t.add('hook'))));
    expect([t.reported, await t.committed()]).toEqual([[failure], ['a', 'hook']]);
  });

  test('one that fails before the commit rolls back with its error', async ({ t }) => {
    subscribe(t, { beforeTransactionCommit: fail });
    await expect(t.transaction(() => t.add('a'))).rejects.toBe(failure);
    expect(await t.committed()).toEqual([]);
  });

  test("one that fails before a rollback does not leave the work for the connection's next user", async ({ open }) => {
    const t = await open({ max: 1 });
    subscribe(t, { beforeTransactionRollback: () => Promise.reject(new Error('No rollback.')) });
    await rolledBack(t, () => t.add('lost'));
    await t.transaction(() => t.add('next'));
    expect(await t.committed()).toEqual(['next']);
  });

  test('a failure that a subscriber swallows does not pass for a commit', async ({ t }) => {
    subscribe(t, { beforeTransactionCommit: ({ manager }) => errorOf(manager.query('select 1 / 0')) });
    await expect(t.transaction(() => t.add('a'))).rejects.toMatchObject({ code: 'DI_ROLLED_BACK' });
  });

  test("a save() that outlives its 'none' call leaves no transaction on the connection", async ({ open }) => {
    const t = await open({ max: 2 });
    const [inserted, release] = [latch(), latch()];
    subscribe(t, {
      afterInsert: ({ entity }) => {
        if (entity.name !== 'lost') return false;
        inserted.open();
        return release;
      },
    });
    let late;
    const start = () => {
      late = errorOf(t.db.manager.save(Item, { name: 'lost' }));
      return inserted;
    };
    await t.transaction(() => t.transaction(start, { propagation: 'none' }));
    release.open();
    expect(await late).toMatchObject({ code: 'DI_CLOSED' });
    await t.transaction(() => t.add('next'));
    expect(await t.committed()).toEqual(['next']);
  });

  test("a relation's builder reads in the transaction", async ({ t }) => {
    const Note = new EntitySchema({
      name: 'notes',
      columns: { text: { type: 'text', primary: true } },
      relations: { item: { type: 'many-to-one', target: 'items', joinColumn: { name: 'item' } } },
    });
    const source = () => new DataSource({ ...t.instance.options, entities: [Item, Note] }).initialize();
    const { db, transaction, sql } = wire(orms.typeorm, provideAsync(source, { dispose: (it) => it.destroy() }));
    const work = async () => {
      await sql("insert into items values ('a'); insert into notes values ('note', 'a')");
      return db.createQueryBuilder().relation(Note, 'item').of('note').loadOne();
    };
    expect(await sandbox(() => transaction(work))).toMatchObject({ name: 'a' });
  });

  test("a lazy relation loads in its entity's transaction, and through the client after that", async ({ t }) => {
    const Note = new EntitySchema({
      name: 'notes',
      columns: { text: { type: 'text', primary: true } },
      relations: { owner: { type: 'many-to-one', target: 'items', joinColumn: { name: 'item' }, lazy: true } },
    });
    const source = () => new DataSource({ ...t.instance.options, entities: [Item, Note] }).initialize();
    const client = provideAsync(source, { dispose: (it) => it.destroy() });
    const { db, transaction, rollbackAll, sql } = wire(orms.typeorm, client);
    const addNote = async (name) => {
      await sql(`insert into items values ('${name}'); insert into notes values ('${name}', '${name}')`);
      return db.getRepository(Note).findOneBy({ text: name });
    };
    const owners = await sandbox(async () => {
      const inside = await transaction(async () => (await addNote('a')).owner);
      const afterwards = await (await transaction(() => addNote('b'))).owner;
      const afterJoined = await transaction(async () => (await transaction(() => addNote('c'))).owner);
      await rollbackAll();
      return [inside, afterwards, afterJoined, await (await addNote('d')).owner];
    });
    expect(owners.map((owner) => owner?.name)).toEqual(['a', 'b', 'c', 'd']);
  });

  test('a query runner is in the transaction, and cannot begin one', async ({ t }) => {
    await rolledBack(t, async () => {
      await using runner = t.db.createQueryRunner();
      await runner.connect();
      await runner.manager.insert(Item, { name: 'a' });
      await expect(runner.startTransaction()).rejects.toMatchObject({ code: 'DI_USAGE' });
      expect([await t.seen(), t.inUse()]).toEqual([['a'], 1]);
    });
    expect(await t.committed()).toEqual([]);
  });
});
