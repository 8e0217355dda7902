import { provide, provideAsync } from '@di/core';
import { startEmbeddedPostgres } from 'local-postgres';
import pg from 'pg';
import { config } from '../config.js';
import { log } from '../log.js';

/** The server at DATABASE_URL, or else an embedded one, which stops after all that use it. */
export const postgres: { readonly url: string } = provideAsync(
  async () => {
    if (config.databaseUrl) return { url: config.databaseUrl };
    const embedded = await startEmbeddedPostgres();
    log.info({ folder: embedded.folder }, 'Started an embedded PostgreSQL');
    return embedded;
  },
  // An embedded server that is built anew has lost every message.
  { name: 'postgres', uses: [config, log], refresh: false },
);

/** Options for every connection. The time limits turn a database that hangs into an error. */
export function connectionOptions(name: string): pg.ClientConfig {
  return {
    connectionString: postgres.url,
    application_name: name,
    connectionTimeoutMillis: 5000,
    statement_timeout: 10_000,
    query_timeout: 15_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** The connection pool. Queries go through `db`, which knows about transactions. */
export const pool: pg.Pool = provide(
  () =>
    new pg.Pool({ ...connectionOptions('chat'), max: config.poolSize })
      // An 'error' event with no listener ends the process. The pool listens to idle connections only; on a busy one
      // the next query reports the failure.
      .on('error', (error) => log.warn(`An idle database connection broke: ${error.message}`))
      .on('connect', (client) => client.on('error', () => {})),
  {
    name: 'pool',
    uses: [postgres, config, log],
    // A call that waits for a connection resumes in the context of the request that frees one.
    external: true,
    dispose: (instance) => instance.end(),
    check: (instance) => instance.query('select 1'),
  },
);
