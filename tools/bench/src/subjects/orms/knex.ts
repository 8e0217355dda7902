import { knexDriver } from '@di/transaction/knex';
import knex, { type Knex } from 'knex';
import { pair } from './pair.js';

export const [ours, own] = pair<Knex, Knex>({
  connect: (connection) => knex({ client: 'pg', connection }),
  close: (client) => client.destroy(),
  read: (db) => db('settings').select('step'),
  transaction: (client, read) => client.transaction(async (tx) => read(tx)),
  driver: knexDriver,
});
