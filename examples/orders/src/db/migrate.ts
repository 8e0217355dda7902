import { sql } from 'kysely';
import { config } from '../config.js';
import { asTenant } from '../context.js';
import { db, schemaOf, transaction } from './db.js';

// Kysely adds the tenant's schema to the queries that it builds, and not to raw SQL.
const tablesIn = (schema: string) => sql`
  -- Processes that start together take turns.
  select pg_advisory_xact_lock(hashtext('orders migration'));
  create schema if not exists ${sql.id(schema)};
  set local search_path = ${sql.id(schema)};

  create table if not exists stock (sku text primary key, quantity integer not null check (quantity >= 0));
  create table if not exists orders (
    id uuid primary key default gen_random_uuid(),
    sku text not null,
    quantity integer not null,
    gift boolean not null default false,
    invoiced boolean not null default false
  );
  insert into stock values ('book', 100), ('pen', 100), ('sticker', 2) on conflict do nothing;
`;

/** Creates what is missing of each tenant's tables, with some stock to sell. */
export async function migrate(): Promise<void> {
  for (const id of config.tenants) await asTenant(id, () => transaction(() => tablesIn(schemaOf(id)).execute(db)));
}
