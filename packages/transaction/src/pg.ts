import type { Pool, PoolClient } from 'pg';
import type { Driver } from './driver.js';
import { gatedQuery, isPool, transaction } from './drivers/node-postgres.js';
import { unsupportedClient } from './errors.js';

/** The driver for a `pg.Pool`. `db` has one method, `query`. */
export function pgDriver(): Driver<Pool, Pick<Pool, 'query'>, PoolClient> {
  return {
    refused: ['connect', 'end'],
    transaction: (pool, options, body) => transaction(requirePool(pool), options, body),
    execute: (client, sql) => client.query(sql),
    createDb: (pool, gate) => ({ query: gatedQuery(requirePool(pool), gate) }),
  };
}

function requirePool(pool: Pool): Pool {
  if (!isPool(pool)) throw unsupportedClient('pgDriver', 'a pg.Pool');
  return pool;
}
