// Each driver of @di/transaction, on the PostgreSQL at DATABASE_URL.
import assert from 'node:assert/strict';
import { provide, provideAsync, resolveAsync } from '@di/core';
import { sandbox } from '@di/testing';
import { provideTransactions } from '@di/transaction';
import { drizzleDriver } from '@di/transaction/drizzle';
import { knexDriver } from '@di/transaction/knex';
import { kyselyDriver } from '@di/transaction/kysely';
import { pgDriver } from '@di/transaction/pg';
import { prismaDriver } from '@di/transaction/prisma';
import { typeormDriver } from '@di/transaction/typeorm';
import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient } from '@prisma/client';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text } from 'drizzle-orm/pg-core';
import knex from 'knex';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { DataSource } from 'typeorm';

const url = process.env.DATABASE_URL;
const newPool = () => new pg.Pool({ connectionString: url });
const pool = provide(newPool, { external: true, dispose: (it) => it.end() });

const commitsAndRollsBack = (client, driver, insert) => () =>
  sandbox(async () => {
    await pool.query('drop table if exists visits; create table visits (name text primary key)');
    await resolveAsync(client);
    const { db, transaction } = provideTransactions(client, driver);
    const failing = async () => {
      await insert(db, 'Bob');
      throw new Error('refused');
    };
    await Promise.all([transaction(() => insert(db, 'Ada')), assert.rejects(transaction(failing), /refused/)]);
    assert.deepEqual((await pool.query('select name from visits')).rows, [{ name: 'Ada' }]);
  });

export default {
  pg: commitsAndRollsBack(pool, pgDriver(), (db, name) => db.query('insert into visits values ($1)', [name])),
  Kysely: commitsAndRollsBack(
    provide(() => new Kysely({ dialect: new PostgresDialect({ pool: newPool() }) })),
    kyselyDriver(),
    (db, name) => db.insertInto('visits').values({ name }).execute(),
  ),
  Drizzle: commitsAndRollsBack(
    provide(() => drizzle(newPool()), { dispose: (it) => it.$client.end() }),
    drizzleDriver(),
    (db, name) => db.insert(pgTable('visits', { name: text() })).values({ name }),
  ),
  Prisma: commitsAndRollsBack(
    provide(() => new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) }), {
      dispose: (it) => it.$disconnect(),
    }),
    prismaDriver(),
    (db, name) => db.visits.create({ data: { name } }),
  ),
  Knex: commitsAndRollsBack(
    provide(() => knex({ client: 'pg', connection: url }), { kind: 'function', dispose: (it) => it.destroy() }),
    knexDriver(),
    (db, name) => db('visits').insert({ name }),
  ),
  TypeORM: commitsAndRollsBack(
    provideAsync(() => new DataSource({ type: 'postgres', url }).initialize(), { dispose: (it) => it.destroy() }),
    typeormDriver(),
    (db, name) => db.query('insert into visits values ($1)', [name]),
  ),
};
