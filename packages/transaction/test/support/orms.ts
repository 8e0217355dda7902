// The same few statements in each library's own words.
import { PrismaPg } from '@prisma/adapter-pg';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import knex from 'knex';
import { Kysely, sql as kyselySql, PostgresDialect } from 'kysely';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { DataSource, EntitySchema } from 'typeorm';
import { drizzleDriver } from '../../src/drizzle.js';
import { knexDriver } from '../../src/knex.js';
import { kyselyDriver } from '../../src/kysely.js';
import { pgDriver } from '../../src/pg.js';
import { prismaDriver } from '../../src/prisma.js';
import { typeormDriver } from '../../src/typeorm.js';
import { PrismaClient } from './prisma/generated/client.js';

export const items = pgTable('items', { name: text().primaryKey(), data: jsonb() });
export const Item = new EntitySchema({
  name: 'items',
  columns: { name: { type: 'text', primary: true }, data: { type: 'jsonb', nullable: true } },
});

const ignore = () => {};
const inUseOf = (pool) => () => pool.totalCount - pool.idleCount;

/** Makes a client over a pool, which `through` may put behind a handle. */
function overPool(make) {
  return ({ schema, through = (pool) => pool, ...config }, options) => {
    const pool = new pg.Pool(config).on('error', ignore);
    const client = make(through(pool), pool, { schema, ...options });
    return { client, inUse: inUseOf(pool), close: () => pool.end() };
  };
}

// `insert` gives the library's builder where that can be awaited. `prepare` reads `db` now, and runs when it is called.
// `echo` has the database return its parameter, which the pool serialises once it has a connection.
export const orms = {
  pg: {
    driver: pgDriver,
    connect: overPool((pool) => pool),
    sql: async (db, sql) => (await db.query(sql)).rows,
    insert: (db, name, data = null) => db.query('insert into items values ($1, $2)', [name, data]),
    prepare:
      ({ query }, name) =>
      () =>
        query('insert into items values ($1)', [name]),
    echo: async (db, value) => (await db.query('select $1::jsonb as value', [value])).rows[0].value,
    names: async (db) => (await db.query('select name from items order by 1')).rows,
    ownTransaction: (db) => db.connect(),
    method: 'query',
  },
  kysely: {
    driver: kyselyDriver,
    connect: overPool((pool, real) => {
      // Kysely does not listen to a connection that it has borrowed, and hides it from the driver.
      real.on('connect', (connection) => connection.on('error', ignore));
      return new Kysely({ dialect: new PostgresDialect({ pool, cursor: Cursor }) });
    }),
    sql: async (db, sql) => (await kyselySql.raw(sql).execute(db)).rows,
    insert: (db, name, data = null) => db.insertInto('items').values({ name, data }).execute(),
    prepare(db, name) {
      const builder = db.insertInto('items').values({ name });
      return () => builder.execute();
    },
    echo: async (db, value) => (await kyselySql`select ${value}::jsonb as value`.execute(db)).rows[0].value,
    names: (db) => db.selectFrom('items').select('name').orderBy('name').execute(),
    stream: (db, name = 'name') =>
      db.selectFrom('items').select(kyselySql.raw(name).as('name')).orderBy('items.name').stream(10),
    ownTransaction: (db) => db.transaction().execute(ignore),
    method: 'insertInto',
  },
  drizzle: {
    driver: drizzleDriver,
    connect: overPool((client) => drizzle({ client, schema: { items } })),
    sql: async (db, sql) => (await db.execute(drizzleSql.raw(sql))).rows,
    insert: (db, name, data = null) => db.insert(items).values({ name, data }),
    prepare: (db, name) => later(db.insert(items).values({ name })),
    echo: async (db, value) => (await db.execute(drizzleSql`select ${value}::jsonb as value`)).rows[0].value,
    names: (db) => db.query.items.findMany({ columns: { name: true }, orderBy: items.name }),
    ownTransaction: (db) => db.transaction(ignore),
    method: 'insert',
  },
  prisma: {
    driver: prismaDriver,
    connect: overPool((_, pool, { schema, extension, ...options }) => {
      const client = new PrismaClient({ adapter: new PrismaPg(pool, { schema }), ...options });
      return extension ? client.$extends(extension) : client;
    }),
    sql: (db, sql) => db.$queryRawUnsafe(sql),
    insert: (db, name, data) => db.item.create({ data: { name, ...(data && { data }) } }),
    prepare: (db, name) => later(db.item.create({ data: { name } })),
    echo: async (db, value) => (await db.$queryRaw`select ${value}::jsonb as value`)[0].value,
    names: (db) => db.item.findMany({ select: { name: true }, orderBy: { name: 'asc' } }),
    ownTransaction: (db) => db.$transaction(ignore),
    method: '$queryRawUnsafe',
  },
  knex: {
    driver: knexDriver,
    connect({ schema: _, through: __, max, ...connection }) {
      const client = knex({ client: 'pg', connection, pool: { min: 0, max }, log: { warn: ignore } });
      return { client, inUse: () => client.client.pool.numUsed(), close: () => client.destroy() };
    },
    sql: async (db, sql) => (await db.raw(sql)).rows,
    insert: (db, name, data = null) => db('items').insert({ name, data }),
    prepare: (db, name) => later(db('items').insert({ name })),
    echo: async (db, value) => (await db.raw('select ?::jsonb as value', [value])).rows[0].value,
    names: (db) => db.select('name').from('items').orderBy('name'),
    stream: (db, name = 'name') =>
      db('items')
        .select(db.raw(`${name} as name`))
        .orderBy('items.name')
        .stream({ batchSize: 10 }),
    ownTransaction: (db) => db.transaction(ignore),
    method: 'raw',
  },
  typeorm: {
    driver: typeormDriver,
    async connect({ schema: _, through: __, connectionString: url, ...extra }) {
      const options = { type: 'postgres', url, extra, entities: [Item], installExtensions: false };
      const client = await new DataSource({ ...options, poolErrorHandler: ignore }).initialize();
      return { client, inUse: inUseOf(client.driver.master), close: () => client.destroy() };
    },
    sql: (db, sql) => db.query(sql),
    insert: (db, name, data = null) => db.getRepository(Item).insert({ name, data }),
    prepare(db, name) {
      const repository = db.getRepository(Item);
      return () => repository.save({ name });
    },
    echo: async (db, value) => (await db.query('select $1::jsonb as value', [value]))[0].value,
    names: (db) => db.manager.find(Item, { select: { name: true }, order: { name: 'ASC' } }),
    stream: (db, name = 'name') =>
      db.createQueryBuilder(Item, 'items').select(name, 'name').orderBy('items.name').stream(),
    ownTransaction: (db) => db.manager.transaction(ignore),
    method: 'query',
  },
};

function later(builder) {
  return async () => await builder;
}
