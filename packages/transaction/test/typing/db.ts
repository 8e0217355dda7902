// The type of `db` is the library's own, with no cast and no type argument.
import { provide, provideAsync, provideFamily } from '@di/core';
import { provideTransactions } from '@di/transaction';
import { drizzleDriver } from '@di/transaction/drizzle';
import { knexDriver } from '@di/transaction/knex';
import { kyselyDriver } from '@di/transaction/kysely';
import { pgDriver } from '@di/transaction/pg';
import { prismaDriver } from '@di/transaction/prisma';
import { typeormDriver } from '@di/transaction/typeorm';
import { PrismaPg } from '@prisma/adapter-pg';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text } from 'drizzle-orm/pg-core';
import knex from 'knex';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { expectTypeOf } from 'vitest';
import { PrismaClient } from '../support/prisma/generated/client.js';

const pool = provide(() => new pg.Pool());
const onPg = provideTransactions(pool, pgDriver());
expectTypeOf(onPg.db).toEqualTypeOf<Pick<pg.Pool, 'query'>>();

const kysely = provide(() => new Kysely<{ items: { name: string } }>({ dialect: new PostgresDialect({ pool }) }));
const onKysely = provideTransactions(kysely, kyselyDriver()).db;
expectTypeOf(await onKysely.selectFrom('items').selectAll().execute()).toEqualTypeOf<{ name: string }[]>();
// @ts-expect-error: no such table
onKysely.selectFrom('missing');

const items = pgTable('items', { name: text().primaryKey() });
const drizzleOf = provideFamily((tenant: string) => drizzle(tenant, { schema: { items } }));
const tenants = provide(() => drizzleOf('a'), { scope: 'request' });
const onDrizzle = provideTransactions(tenants, drizzleDriver()).db;
expectTypeOf(await onDrizzle.query.items.findMany()).toEqualTypeOf<{ name: string }[]>();
// @ts-expect-error: no such column
onDrizzle.insert(items).values({ missing: 1 });

const prisma = provide(() => new PrismaClient({ adapter: new PrismaPg({}) }));
const onPrisma = provideTransactions(prisma, prismaDriver()).db;
expectTypeOf(await onPrisma.item.findMany({ select: { name: true } })).toEqualTypeOf<{ name: string }[]>();
// @ts-expect-error: no such model
onPrisma.missing;
const extended = provide(() => prisma.$extends({ model: { item: { answer: () => 42 } } }));
const answer = provideTransactions(extended, prismaDriver()).db.item.answer();
expectTypeOf(answer).toEqualTypeOf<42>();

const knexClient = provide(() => knex({ client: 'pg' }), { kind: 'function' });
const onKnex = provideTransactions(knexClient, knexDriver()).db;
expectTypeOf(await onKnex<{ name: string }>('items').pluck('name')).toEqualTypeOf<string[]>();

class Item {
  name = '';
}
const source = provideAsync(() => new DataSource({ type: 'postgres' }).initialize());
const onTypeorm = provideTransactions(source, typeormDriver()).db;
expectTypeOf(await onTypeorm.getRepository(Item).find()).toEqualTypeOf<Item[]>();

// @ts-expect-error: another library's driver
provideTransactions(pool, kyselyDriver());
// @ts-expect-error: another library's driver
provideTransactions(kysely, pgDriver());
// @ts-expect-error: another library's driver
provideTransactions(prisma, drizzleDriver());

// A builder that is returned counts as its rows.
expectTypeOf(onPg.transaction(() => onDrizzle.select().from(items))).toEqualTypeOf<Promise<{ name: string }[]>>();
// @ts-expect-error: no such propagation
onPg.transaction(() => 1, { propagation: 'nested' });
