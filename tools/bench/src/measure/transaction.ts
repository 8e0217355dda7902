import assert from 'node:assert/strict';
import type { Client } from 'pg';
import type { Step } from '../subject.js';
import { implementation } from './checks.js';
import { repeating } from './loop.js';
import type { LoopMeasure } from './measure.js';

/** A transaction that reads one row. */
export const transaction: LoopMeasure = {
  kind: 'loop',
  warmUp: 6000,
  async prepare(subject, { databaseUrl }) {
    assert.ok(databaseUrl, 'A row that measures transactions must say `database: true`.');
    // Loaded here, so that the processes of the other rows do without it.
    const { default: pg } = await import('pg');
    await subject.warm?.();
    const { step, close } = await implementation(subject, 'transaction')(databaseUrl);
    return { run: repeating(step, 1), finish: () => checkStatements(pg.Client.prototype, step).finally(close) };
  },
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
