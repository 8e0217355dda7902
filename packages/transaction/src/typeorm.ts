// TypeORM sends everything through query runners. `db` inherits from the data source, and makes runners of its own.
import { Readable } from 'node:stream';
import type { DataSource, QueryRunner, ReplicationMode } from 'typeorm';
import type { Driver, Gate } from './driver.js';
import { gatedStream } from './drivers/stream.js';
import { ownTransaction, unsupported } from './errors.js';

type Level = Parameters<QueryRunner['startTransaction']>[0];

/** The driver for a TypeORM `DataSource` on PostgreSQL, which must be initialised. `db` has the type of the client. */
export function typeormDriver<Client extends DataSource>(): Driver<Client, Client, QueryRunner> {
  return {
    refused: ['transaction', 'initialize', 'destroy'],
    async transaction(client, { isolation, readOnly }, body) {
      const runner = checked(client).createQueryRunner();
      try {
        await runner.startTransaction(isolation?.toUpperCase() as Level);
        if (readOnly) await runner.query('set transaction read only');
        await body(runner);
        await runner.commitTransaction();
      } catch (error) {
        await runner.rollbackTransaction().catch(() => {});
        throw error;
      } finally {
        await runner.release();
      }
    },
    execute: (runner, sql) => runner.query(sql),
    createDb(client, gate) {
      const db: Client = Object.create(checked(client));
      const manager = Object.assign(db.createEntityManager(), { transaction: () => refuse('db.manager.transaction') });
      return Object.assign(db, {
        manager,
        createQueryRunner: (mode?: ReplicationMode) => gatedRunner(client, db, gate, mode),
      });
    },
  };
}

function checked(client: DataSource): DataSource {
  if (typeof client.createQueryRunner !== 'function' || !client.isInitialized) {
    throw unsupported(
      'typeormDriver',
      'a DataSource that is initialised: provideAsync(() => new DataSource(…).initialize())',
    );
  }
  return client;
}

function gatedRunner(client: DataSource, db: DataSource, gate: Gate<QueryRunner>, mode?: ReplicationMode): QueryRunner {
  const runner = client.createQueryRunner(mode);
  const own = { query: runner.query.bind(runner), stream: runner.stream.bind(runner) };
  const query = (sql: string, values?: unknown[], structured?: true): Promise<unknown> =>
    gate.run(values, async (tx, parameters, connected) => {
      if (connected) await runner.connect().then(connected);
      return (tx ?? own).query(sql, parameters, structured as true);
    });
  const stream = async (sql: string, values?: unknown[], onEnd?: () => void, onError?: () => void): Promise<Readable> =>
    Readable.from(
      gatedStream(gate, values, async (tx, parameters, read) =>
        read(await (tx ?? own).stream(sql, parameters, onEnd, onError)),
      ),
    );
  Object.assign(runner, { query, stream, manager: db.createEntityManager(runner) });
  // With no transaction, `save` begins one of its own on this runner's connection. In one, it must not.
  if (!gate.hasTransaction) return runner;
  const control = (): Promise<never> => refuse("A query runner's transaction");
  return Object.assign(runner, {
    isTransactionActive: true,
    connect: async () => {},
    startTransaction: control,
    commitTransaction: control,
    rollbackTransaction: control,
  });
}

function refuse(member: string): Promise<never> {
  return Promise.reject(ownTransaction(member));
}
