import type { Pool, PoolClient } from 'pg';
import type { Driver } from './driver.js';
import { gatedQuery, isPool, transaction } from './drivers/node-postgres.js';
import { unsupported } from './errors.js';

/** The driver for a `pg.Pool`. `db` has one method, `query`. */
export function pgDriver(): Driver<Pool, Pick<Pool, 'query'>, PoolClient> {
  return {
    refused: ['connect', 'end'],
    transaction: (pool, options, body) => transaction(checked(pool), options, body),
    execute: (client, sql) => client.query(sql),
    createDb: (pool, gate) => ({ query: gatedQuery(checked(pool), gate) }),
  };
}

function checked(pool: Pool): Pool {
  if (!isPool(pool)) throw unsupported('pgDriver', 'a pg.Pool');
  return pool;
}
