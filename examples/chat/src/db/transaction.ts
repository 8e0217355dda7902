import { currentScope, isBuilt, openScope, provide, provideAsync, resolveAsync, runInScope } from '@di/core';
import type { QueryResultRow } from 'pg';
import { Connection, type Db } from './connection.js';
import { pool } from './pool.js';

const BATCH_ROWS = 1000;

/** Each thread scope has its own, and gives it back however the scope ends. */
export const connection: Connection = provideAsync(
  async () => new Connection(await pool.connect(), currentScope().signal),
  {
    name: 'connection',
    scope: 'thread',
    uses: [pool],
    dispose: (instance) => instance.release(),
  },
);

/** The current transaction. Outside one it is the pool, which lends a connection for each query. */
export const db: Db = provide<Db>(() => (isBuilt(connection) ? connection : pool), {
  name: 'db',
  scope: 'thread',
  uses: [pool],
});

/** A test overrides this with `{ commit: false }` to roll back every transaction. */
export const transactionPolicy: { readonly commit: boolean } = provide(() => ({ commit: true }), {
  name: 'transactionPolicy',
});

/**
 * Runs `fn` with `db` bound to a new transaction, and commits before it resolves. It rolls back if `fn` throws or the
 * scope is aborted. A nested call is a separate transaction on a connection of its own.
 */
export function transaction<Result>(fn: () => Promise<Result>): Promise<Result> {
  return runInScope('thread', async () => {
    const current = await resolveAsync(connection);
    await current.query('begin');
    const result = await fn();
    if (transactionPolicy.commit) await current.commit();
    return result;
  });
}

/** Reads a query in batches from a server-side cursor, which closes as soon as the reader stops. */
export async function* readInBatches<Row extends QueryResultRow>(sql: string): AsyncGenerator<Row[]> {
  // A generator outlives any callback, so it holds its scope itself.
  await using scope = openScope('thread');
  const current = await scope.run(() => resolveAsync(connection));
  await current.query('begin read only');
  await current.query(`declare batches no scroll cursor for ${sql}`);
  while (true) {
    const { rows } = await current.query<Row>(`fetch ${BATCH_ROWS} from batches`);
    if (rows.length === 0) return;
    yield rows;
  }
}
