// What the drivers for pg and Drizzle share.
import { resolve } from '@di/core';
import type { Pool, PoolClient, QueryResult } from 'pg';
import type { Driver, Gate } from '../driver.js';
import { usage } from '../errors.js';
import { refuseControl } from './control.js';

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
      // A connection that cannot even roll back must not serve anybody else.
      await client.query('rollback').catch(discard);
      throw error;
    }
  });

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

/** A pool ignores a config's `callback`, and older versions leave theirs on it. A connection would return no promise. */
function withoutCallback(config: unknown): unknown {
  return Object(config).callback ? Object.create(config as object, { callback: { writable: true } }) : config;
}

/** An object may hide a handle, which the pool's own `query` would read in the context of whoever frees a connection. */
function hasObjects(config: unknown, values: unknown = Object(config).values): boolean {
  return Array.isArray(values) && values.some((value) => typeof value === 'object' && value !== null);
}

/** A pool's `query`, through `gate`. The pool may be a handle, whose instance can change. */
export function gatedQuery(pool: Pool, gate: Gate<PoolClient>): Pool['query'] {
  const send = async (config: unknown, values: unknown): Promise<QueryResult> => {
    const { text = config, submit } = Object(config);
    if (submit)
      throw usage(
        'db.query() does not accept a Cursor or QueryStream. To read rows in batches, run DECLARE and FETCH inside transaction().',
      );
    refuseControl(text);
    return gate.run([config, values] as const, (tx, [query, parameters], connected) => {
      const args = [withoutCallback(query), parameters] as const;
      if (tx || !(connected || hasObjects(...args))) return ((tx ?? resolve(pool)).query as Query)(...args);
      return withConnection(resolve(pool), async (client, discard) => {
        connected?.();
        // As the pool does, since a failed text of several statements may leave a transaction open.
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
