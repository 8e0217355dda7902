import { pgDriver } from '@di/transaction/pg';
import pg from 'pg';
import { pair } from './pair.js';

export const [ours, own] = pair<pg.Pool, Pick<pg.Pool, 'query'>>({
  connect: (connectionString) => new pg.Pool({ connectionString }),
  close: (pool) => pool.end(),
  read: async (db) => (await db.query('select step from settings')).rows,
  // pg has no transactions of its own, so they are written out.
  async transaction(pool, read) {
    const client = await pool.connect();
    try {
      await client.query('begin');
      const rows = await read(client);
      await client.query('commit');
      return rows;
    } catch (error) {
      await client.query('rollback');
      throw error;
    } finally {
      client.release();
    }
  },
  driver: pgDriver,
});
