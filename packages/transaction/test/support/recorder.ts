// A driver with no database, written against the public interface. It records what it is asked to send.
import { provide } from '@di/core';
import { provideTransactions } from '../../src/index.js';

export function recorded(changes = {}, options?, key?) {
  const sent = [];
  const driver = {
    refused: ['transaction'],
    async transaction(_client, _options, body) {
      sent.push('begin');
      try {
        await body('tx');
      } catch (error) {
        sent.push('rollback');
        throw error;
      }
      sent.push('commit');
    },
    execute: async (_tx, sql) => sent.push(sql),
    createDb: (_client, gate) => ({
      query: (sql) =>
        gate.run([], async (tx) => {
          sent.push(`${tx ?? 'client'}: ${sql}`);
          if (sql === 'bad') throw new Error('Bad SQL.');
        }),
      /** As Kysely's `fn`. */
      get helper() {
        return () => {};
      },
    }),
    ...changes,
  };
  const client = provide(() => ({}), { key });
  return { sent, ...provideTransactions(client, driver, options) };
}
