import { provideAsync } from '@di/core';
import { startEmbeddedPostgres } from 'local-postgres';
import { config } from '../config.js';

/** The server at DATABASE_URL, or else an embedded one, which stops after all that use it. */
export const postgres = provideAsync<{ url: string }>(
  async () => (config.databaseUrl ? { url: config.databaseUrl } : startEmbeddedPostgres()),
  { name: 'postgres', refresh: false },
);

/** For every pool. The limits turn a database that hangs into an error. */
export const poolOptions = () => ({
  connectionString: postgres.url,
  max: 5,
  connectionTimeoutMillis: 5000,
  statement_timeout: 10_000,
  query_timeout: 15_000,
});
