// Drizzle has no hook around its statements. So `db` is a second Drizzle database, built from the internals of the
// application's, whose pool is replaced by the gate. Transactions run directly on the pg pool, because Drizzle's own
// `transaction` leaks the connection if BEGIN fails, and reuses a connection that is broken.
import { resolve } from '@di/core';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { Pool, PoolClient } from 'pg';
import type { Driver } from './driver.js';
import { gatedQuery, isPool, transaction } from './drivers/node-postgres.js';
import { unsupportedClient } from './errors.js';

/** The members of a Drizzle database that this driver needs. Most are not public. */
interface DrizzleInternals {
  constructor: new (dialect: unknown, session: unknown, schema: unknown) => object;
  $client: unknown;
  $cache: unknown;
  dialect: unknown;
  session: {
    constructor: new (client: unknown, dialect: unknown, schema: unknown, options: unknown) => { client?: unknown };
    client: unknown;
    schema: unknown;
    options: unknown;
  };
}

const ENTITY_KIND = Symbol.for('drizzle:entityKind');

/** The driver for `drizzle-orm/node-postgres` with a `pg.Pool`. `db` has the same type as your client. */
export function drizzleDriver<Client extends Pick<NodePgDatabase, 'execute'>>(): Driver<Client, Client, PoolClient> {
  return {
    refused: ['transaction'],
    transaction: (client, options, body) => transaction(resolve(poolOf(client)), options, body),
    execute: (client, sql) => client.query(sql),
    createDb(client, gate) {
      const $client = { query: gatedQuery(poolOf(client), gate) };
      const { constructor: Db, dialect, session, $cache } = client as unknown as DrizzleInternals;
      const gatedSession = new session.constructor($client, dialect, session.schema, session.options);
      if (gatedSession.client !== $client) throw unsupportedClient('drizzleDriver', 'drizzle-orm 0.45');
      return Object.assign(new Db(dialect, gatedSession, session.schema), { $client, $cache }) as unknown as Client;
    },
  };
}

/** The clients that have passed the check. It reads the pool's handle, whose next instance may not be ready. */
const checked = new WeakSet<object>();

/** The pool that the application gave to Drizzle, which may be a handle. */
function poolOf(client: object): Pool {
  const { constructor: Db, session } = client as DrizzleInternals;
  if (checked.has(client)) return session.client as Pool;
  const pool = Reflect.get(Db, ENTITY_KIND) === 'NodePgDatabase' ? session?.client : undefined;
  if (!isPool(pool))
    throw unsupportedClient(
      'drizzleDriver',
      'a database from drizzle-orm/node-postgres 0.45 that uses a pg.Pool and has no replicas',
    );
  checked.add(client);
  return pool;
}
