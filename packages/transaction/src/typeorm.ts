// TypeORM sends everything through query runners. `db` inherits from the data source, and makes runners of its own.
import { Readable } from 'node:stream';
import type { DataSource, QueryRunner, ReplicationMode } from 'typeorm';
import type { BeginOptions, Driver, Gate } from './driver.js';
import { refuseControl } from './drivers/control.js';
import { ownTransaction, unsupported } from './errors.js';

type Level = Parameters<QueryRunner['startTransaction']>[0];

/** The driver for a TypeORM `DataSource` on PostgreSQL, which must be initialised. `db` has the type of the client. */
export function typeormDriver<Client extends DataSource>(): Driver<Client, Client, QueryRunner> {
  return {
    refused: ['transaction', 'initialize', 'destroy'],
    async transaction(client, { isolation, readOnly, setOutcome }, body) {
      const runner = checked(client).createQueryRunner();
      try {
        await runner.startTransaction(isolation?.toUpperCase() as Level);
        if (readOnly) await runner.query('set transaction read only');
        await body(runner);
        await commit(runner, setOutcome);
      } catch (error) {
        await rollBack(runner);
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

/** Subscribers run before and after COMMIT, and TypeORM throws their errors as if they were the commit's. */
async function commit(runner: QueryRunner, setOutcome: BeginOptions['setOutcome']): Promise<void> {
  const query = runner.query.bind(runner);
  let wasSent = false;
  runner.query = (sql: string, values?: unknown[], structured?: true) => {
    wasSent ||= sql === 'COMMIT' && !runner.isReleased;
    return query(sql, values, structured as true);
  };
  try {
    await runner.commitTransaction();
  } catch (error) {
    if (!wasSent) setOutcome('rolled back');
    else if (!runner.isTransactionActive) setOutcome('committed');
    throw error;
  }
}

/** A subscriber that fails must not keep ROLLBACK from being sent, or the connection's next user would commit the work. */
async function rollBack(runner: QueryRunner): Promise<void> {
  await runner.rollbackTransaction().catch(() => {});
  if (!runner.isTransactionActive || runner.isReleased) return;
  await runner
    .connect()
    .then((connection) => connection.query('rollback'))
    .catch(() => {});
}

function gatedRunner(client: DataSource, db: DataSource, gate: Gate<QueryRunner>, mode?: ReplicationMode): QueryRunner {
  const runner = client.createQueryRunner(mode);
  const own = { query: runner.query.bind(runner), stream: runner.stream.bind(runner) };
  const { hasTransaction } = gate;
  const query = async (sql: string, values?: unknown[], structured?: true): Promise<unknown> => {
    if (hasTransaction) refuseControl(sql);
    return await gate.run(values, async (tx, parameters, connected) => {
      if (connected) await connect(runner, connected);
      return (tx ?? own).query(sql, parameters, structured as true);
    });
  };
  const stream = async (
    sql: string,
    values?: unknown[],
    onEnd?: () => void,
    onError?: (error: Error) => void,
  ): Promise<Readable> => {
    const rows = Readable.from(
      gate.stream(values, async (tx, parameters, connected, read) => {
        if (connected) await connect(runner, connected);
        await read(await (tx ?? own).stream(sql, parameters));
      }),
    );
    // A builder releases its runner in these. TypeORM itself calls neither when the reader stops early.
    return rows.once('close', () => (rows.errored ? onError?.(rows.errored) : onEnd?.()));
  };
  Object.assign(runner, { query, stream, manager: db.createEntityManager(runner) });
  // With no transaction, `save` begins one of its own on this runner's connection. In one, it must not.
  if (!hasTransaction) return runner;
  const control = (): Promise<never> => refuse("A query runner's transaction");
  return Object.assign(runner, {
    isTransactionActive: true,
    connect: async () => {},
    // TypeORM's own would commit.
    [Symbol.asyncDispose]: () => runner.release(),
    startTransaction: control,
    commitTransaction: control,
    rollbackTransaction: control,
  });
}

async function connect(runner: QueryRunner, connected: () => void): Promise<void> {
  await runner.connect();
  // Its user gave up and released it before it had a connection. TypeORM would keep that one for ever.
  if (runner.isReleased) await Object.assign(runner, { isReleased: false }).release();
  connected();
}

function refuse(member: string): Promise<never> {
  return Promise.reject(ownTransaction(member));
}
