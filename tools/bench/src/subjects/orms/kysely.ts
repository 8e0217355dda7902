import { kyselyDriver } from '@di/transaction/kysely';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { pair } from './pair.js';

type Db = Kysely<{ settings: { step: number } }>;

export const [ours, own] = pair<Db, Db>({
  connect: (connectionString) =>
    new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString }) }) }),
  close: (client) => client.destroy(),
  read: (db) => db.selectFrom('settings').select('step').execute(),
  transaction: (client, read) => client.transaction().execute(async (tx) => read(tx)),
  driver: kyselyDriver,
});
