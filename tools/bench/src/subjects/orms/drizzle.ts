import { drizzleDriver } from '@di/transaction/drizzle';
import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import type { Pool } from 'pg';
import { pair } from './pair.js';

const settings = pgTable('settings', { step: integer().primaryKey() });

export const [ours, own] = pair<NodePgDatabase & { $client: Pool }, Pick<NodePgDatabase, 'select'>>({
  connect: (url) => drizzle(url),
  close: (client) => client.$client.end(),
  read: (db) => db.select().from(settings),
  transaction: (client, read) => client.transaction(async (tx) => read(tx)),
  driver: drizzleDriver<NodePgDatabase & { $client: Pool }>,
});
