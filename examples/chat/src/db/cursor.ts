import { openScope, provideAsync, resolveAsync } from '@di/core';
import type { PoolClient, QueryResultRow } from 'pg';
import { pool } from './pool.js';

const BATCH_ROWS = 1000;

/** A cursor's connection. Each thread scope has its own, and gives it back however the scope ends. */
export const connection: PoolClient = provideAsync(() => pool.connect(), {
  name: 'connection',
  scope: 'thread',
  uses: [pool],
  // One that cannot even roll back is broken, and is destroyed.
  dispose: (client) =>
    client.query('rollback').then(
      () => client.release(),
      () => client.release(true),
    ),
});

/** Reads a query in batches from a server-side cursor, which closes as soon as the reader stops. */
export async function* readInBatches<Row extends QueryResultRow>(sql: string): AsyncGenerator<Row[]> {
  // A generator outlives any callback, and so any `transaction(fn)`. It holds a scope itself.
  await using scope = openScope('thread');
  const client = await scope.run(() => resolveAsync(connection));
  await client.query('begin read only');
  await client.query(`declare batches no scroll cursor for ${sql}`);
  while (true) {
    scope.signal.throwIfAborted();
    const { rows } = await client.query<Row>(`fetch ${BATCH_ROWS} from batches`);
    if (rows.length === 0) return;
    yield rows;
  }
}
