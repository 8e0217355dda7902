import assert from 'node:assert/strict';
import type { Client } from 'pg';
import type { Step } from '../subject.js';
import { implementation, type Measure } from './measure.js';
import { timeWork } from './repeat.js';

/** Each step waits for the database three times, so it takes longer than other rows to run often enough to be warm. */
const LONGER = 8;

/** Times a transaction that reads one row, on a PostgreSQL of its own. */
export const transaction: Measure = async (subject, { timeMs }) => {
  // Loaded here, so that the processes of the other rows do without them.
  const { startEmbeddedPostgres } = await import('local-postgres');
  const { default: pg } = await import('pg');
  await using postgres = await startEmbeddedPostgres();
  const setUp = new pg.Client(postgres.url);
  await setUp.connect();
  await setUp.query('create table settings (step integer primary key); insert into settings values (1)');
  await setUp.end();

  await subject.warm?.();
  const { step, close } = await implementation(subject, 'transaction')(postgres.url);
  try {
    const { value } = await timeWork({ step }, { items: 1, adds: 1, timeMs: LONGER * timeMs });
    await checkStatements(pg.Client.prototype, step);
    return { value };
  } finally {
    await close();
  }
};

/** Throws unless a step sends BEGIN, one SELECT and COMMIT. */
async function checkStatements(clients: Client, step: Step): Promise<void> {
  const { query } = clients;
  const sent: string[] = [];
  clients.query = function (this: Client, ...args: [string | { text: string }]) {
    sent.push(typeof args[0] === 'string' ? args[0] : args[0].text);
    return Reflect.apply(query, this, args);
  } as Client['query'];
  try {
    await step(0);
  } finally {
    clients.query = query;
  }
  assert.match(sent.join('\n'), /^(begin|start).*\nselect.*\ncommit;?$/i, `Wrong work: it sent ${sent.join(', ')}.`);
}
