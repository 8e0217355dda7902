import { provide, provideFamily } from '@di/core';
import { provideTransactions } from '@di/transaction';
import { kyselyDriver } from '@di/transaction/kysely';
import { type Generated, Kysely, PostgresDialect, WithSchemaPlugin } from 'kysely';
import pg from 'pg';
import { config } from '../config.js';
import { tenant } from '../context.js';
import { log } from '../log.js';
import { poolOptions, postgres } from './postgres.js';

interface Tables {
  stock: { sku: string; quantity: number };
  orders: {
    id: Generated<string>;
    sku: string;
    quantity: number;
    gift: Generated<boolean>;
    invoiced: Generated<boolean>;
  };
}

export const schemaOf = (id: string) => `tenant_${id}`;

function connect(id: string) {
  // A job may name a tenant that has been removed since it was queued.
  if (!config.tenants.includes(id)) throw new Error(`"${id}" is not in TENANTS.`);
  // An 'error' event with no listener ends the process. On a busy connection, the query reports the failure.
  const pool = new pg.Pool({ ...poolOptions(), application_name: `orders ${id}` })
    .on('error', (error) => log.warn(`An idle connection of ${id} broke: ${error.message}`))
    .on('connect', (connection) => connection.on('error', () => {}));
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }), plugins: [new WithSchemaPlugin(schemaOf(id))] });
}

/** A schema and a pool for each tenant. A pool that no request or job is using closes when it is idle or one too many. */
const clientOf = provideFamily(connect, {
  name: 'clientOf',
  uses: [postgres],
  max: 10,
  idleMs: 60_000,
  dispose: (client) => client.destroy(),
});

const client = provide(() => clientOf(tenant.id), { name: 'client', scope: 'request' });

/** `db` is the current tenant's transaction, or else its client. No other code picks a tenant. */
export const { db, transaction, afterCommit, rollbackAll } = provideTransactions(client, kyselyDriver(), {
  onError: (err) => log.error({ err }, 'A step after the commit failed'),
});
