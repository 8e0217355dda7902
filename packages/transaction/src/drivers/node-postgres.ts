// Transactions and queries on a `pg.Pool`, for the pg and Drizzle drivers.

import { resolve } from '@di/core';
import type { Pool, PoolClient, QueryResult } from 'pg';
import { check } from '../checks.js';
import type { Driver, Gate } from '../driver.js';
import { refuseTransactionControl } from './transaction-control.js';

type Query = (config: unknown, values?: unknown) => Promise<QueryResult>;
type Callback = (error: unknown, result?: QueryResult) => void;

export function isPool(client: unknown): client is Pool {
  return typeof (client as Pool | undefined)?.connect === 'function' && 'idleCount' in (client as Pool);
}

export const transaction: Driver<Pool, unknown, PoolClient>['transaction'] = (pool, { isolation, readOnly }, body) =>
  withConnection(pool, async (client, discard) => {
    try {
      await client.query(`begin${isolation ? ` isolation level ${isolation}` : ''}${readOnly ? ' read only' : ''}`);
      await body(client);
      await client.query('commit');
    } catch (error) {
      // If ROLLBACK fails, the connection may still be in the transaction, so the pool must not reuse it.
      await client.query('rollback').catch(discard);
      throw error;
    }
  });

/** Runs `work` on a connection from the pool. If `work` calls `discard`, the connection is destroyed afterwards. */
async function withConnection<Result>(
  pool: Pool,
  work: (client: PoolClient, discard: () => void) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  let isBroken = false;
  const discard = (): void => {
    isBroken = true;
  };
  // The pool listens only to idle connections, and an 'error' event with no listener ends the process.
  client.on('error', discard);
  try {
    return await work(client, discard);
  } finally {
    client.release(isBroken);
    if (!isBroken) client.off('error', discard);
  }
}

/**
 * Hides the `callback` property of a query config. `pool.query` ignores that property, and older versions even leave
 * their own callback in it. But a connection's `query` would call it, and return no promise.
 */
function withoutCallback(config: unknown): unknown {
  return Object(config).callback ? Object.create(config as object, { callback: { writable: true } }) : config;
}

/**
 * Whether any of a query's values is an object, which may have a handle inside. Such a query must not use `pool.query`:
 * if that has to wait, it serialises the values in the async context of whichever request releases a connection.
 */
function hasObjectValues(config: unknown, values: unknown = Object(config).values): boolean {
  return Array.isArray(values) && values.some((value) => typeof value === 'object' && value !== null);
}

/**
 * Returns a function like `pool.query` that sends through `gate`. `pool` may be a handle, whose instance can change.
 */
export function gatedQuery(pool: Pool, gate: Gate<PoolClient>): Pool['query'] {
  const send = async (config: unknown, values: unknown): Promise<QueryResult> => {
    const { text = config, submit } = Object(config);
    if (submit)
      throw check.usage(
        'db.query() does not accept a Cursor or QueryStream. To read rows in batches, run DECLARE and FETCH inside transaction().',
      );
    refuseTransactionControl(text);
    return gate.run([config, values] as const, (tx, [query, parameters], connected) => {
      const args = [withoutCallback(query), parameters] as const;
      if (tx) return (tx.query as Query)(...args);
      // `pool.query` does not tell when it has its connection, so it cannot be used if `connected` must be called.
      if (!connected && !hasObjectValues(...args)) return (resolve(pool).query as Query)(...args);
      return withConnection(resolve(pool), async (client, discard) => {
        connected?.();
        // Like `pool.query`, this discards the connection after an error: a script that failed may have left a
        // transaction open.
        return (client.query as Query)(...args).catch((error) => {
          discard();
          throw error;
        });
      });
    });
  };
  const query = (config: unknown, ...rest: unknown[]): Promise<QueryResult> | undefined => {
    const callback = typeof rest.at(-1) === 'function' ? (rest.pop() as Callback) : undefined;
    const result = send(config, rest[0]);
    if (!callback) return result;
    result.then((value) => callback(undefined, value), callback);
    return undefined;
  };
  return query as Pool['query'];
}
