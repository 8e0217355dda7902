import pg from 'pg';
import { expect, test } from 'vitest';
import { rows } from '../../src/rows.js';
import { subjects } from '../../src/subjects/index.js';

const { measure } = rows.transaction;
const untimed = { size: 0, timeMs: 0 };
const options = { timeout: 120_000 };

test.for(rows.transaction.subjects)('%s reads the row in a transaction, and sends no more', options, async (id) => {
  const { value } = await measure(await subjects[id].load(), { id, ...untimed });
  expect(Number.isFinite(value)).toBe(true);
});

test('a subject that reads the row with no transaction is refused', options, async () => {
  const transaction = async (connectionString) => {
    const pool = new pg.Pool({ connectionString });
    return {
      step: async (n) => n + (await pool.query('select step from settings')).rows[0].step,
      close: () => pool.end(),
    };
  };
  await expect(measure({ transaction }, { id: 'cheat', ...untimed })).rejects.toThrow('Wrong work');
});
