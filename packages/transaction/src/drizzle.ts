// Drizzle has no hook for its statements, so this file alone makes a database object from the parts of another. Its
// transactions run on the pool itself: Drizzle's own leak the connection if BEGIN fails, and reuse one that is broken.
import { resolve } from '@di/core';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { Pool, PoolClient } from 'pg';
import type { Driver } from './driver.js';
import { gatedQuery, isPool, transaction } from './drivers/node-postgres.js';
import { unsupported } from './errors.js';

interface Parts {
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
      const { constructor: Db, dialect, session, $cache } = client as unknown as Parts;
      const gated = new session.constructor($client, dialect, session.schema, session.options);
      if (gated.client !== $client) throw unsupported('drizzleDriver', 'drizzle-orm 0.45');
      return Object.assign(new Db(dialect, gated, session.schema), { $client, $cache }) as unknown as Client;
    },
  };
}

/** It may be a handle. */
function poolOf(client: object): Pool {
  const { constructor: Db, session } = client as Parts;
  const pool = Reflect.get(Db, ENTITY_KIND) === 'NodePgDatabase' && session?.client;
  if (!isPool(pool))
    throw unsupported(
      'drizzleDriver',
      'a database from drizzle-orm/node-postgres 0.45 that uses a pg.Pool and has no replicas',
    );
  return pool;
}
