import pg from 'pg';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { rows } from '../../src/rows.js';
import { generatePrismaClient, startDatabase } from '../../src/run/database.js';
import { subjects } from '../../src/subjects/index.js';
import { row, runUntimed } from '../untimed.js';

const options = { timeout: 120_000 };
const ids = rows.filter(({ database }) => database).flatMap(({ cases }) => cases.map(({ subject }) => subject));

let postgres;
beforeAll(async () => {
  await generatePrismaClient();
  postgres = await startDatabase();
}, options.timeout);
afterAll(() => postgres?.[Symbol.asyncDispose]());

const run = (subject) => runUntimed(row('transaction-pg'), subject, { databaseUrl: postgres.url });

test.for(ids)('%s reads the row in a transaction, and sends no more', options, async (id) => {
  expect(Number.isFinite(await run(await subjects[id]()))).toBe(true);
});

test('a subject that reads the row with no transaction is refused', options, async () => {
  const transaction = async (connectionString) => {
    const pool = new pg.Pool({ connectionString });
    return {
      step: async (n) => n + (await pool.query('select step from settings')).rows[0].step,
      close: () => pool.end(),
    };
  };
  await expect(run({ transaction })).rejects.toThrow('Wrong work');
});
