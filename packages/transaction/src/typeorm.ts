// TypeORM sends everything through query runners. `db` inherits from the data source, and makes runners of its own.
import { Readable } from 'node:stream';
import type { DataSource, QueryRunner, ReplicationMode } from 'typeorm';
import type { BeginOptions, Driver, Gate } from './driver.js';
import { failOnBrokenConnection } from './drivers/cursor.js';
import { refuseTransactionControl } from './drivers/transaction-control.js';
import type { GateWithInstance } from './engine/database.js';
import { bypassesTransaction, statementFailed, unsupportedClient } from './errors.js';

type Level = Parameters<QueryRunner['startTransaction']>[0];

/** The driver for an initialised TypeORM `DataSource` on PostgreSQL. `db` has the same type as your client. */
export function typeormDriver<Client extends DataSource>(): Driver<Client, Client, QueryRunner> {
  return {
    refused: ['transaction', 'initialize', 'destroy'],
    async transaction(client, { isolation, readOnly, setOutcome }, body) {
      const runner = requireDataSource(client).createQueryRunner();
      const commit = prepareCommit(runner, setOutcome);
      try {
        await runner.startTransaction(isolation?.toUpperCase() as Level);
        if (readOnly) await runner.query('set transaction read only');
        await body(runner);
        await commit();
      } catch (error) {
        await runner.rollbackTransaction().catch(() => {});
        await rollBackIfOpen(runner);
        throw error;
      } finally {
        await runner.release();
      }
    },
    execute: (runner, sql) => runner.query(sql),
    createDb(client, gate) {
      const db: Client = Object.create(requireDataSource(client));
      const manager = Object.assign(db.createEntityManager(), { transaction: () => refuse('db.manager.transaction') });
      return Object.assign(db, {
        manager,
        relationLoader: Reflect.construct(client.relationLoader.constructor, [db]),
        createQueryRunner: (mode?: ReplicationMode) => gatedRunner(client, db, gate, mode),
        createQueryBuilder(...args: unknown[]) {
          const builder = Reflect.apply(client.createQueryBuilder, db, args);
          if (gate.hasTransaction && !builder.queryRunner) builder.setQueryRunner(runnerForLazyRelations(db, gate));
          return builder;
        },
      });
    },
  };
}

function requireDataSource(client: DataSource): DataSource {
  if (typeof client.createQueryRunner !== 'function' || !client.isInitialized) {
    throw unsupportedClient(
      'typeormDriver',
      'an initialised DataSource, as in provideAsync(() => new DataSource(options).initialize())',
    );
  }
  return client;
}

/**
 * Returns a function that commits the runner's transaction. It wraps `runner.query` to handle two problems with
 * subscribers:
 * - They run before and after COMMIT, and TypeORM throws their errors as if COMMIT had failed. Whether COMMIT was sent
 *   tells the real outcome.
 * - Their statements do not pass the gate. If one has failed, PostgreSQL answers COMMIT with a rollback and no error,
 *   so `select 1` checks the transaction first.
 */
function prepareCommit(runner: QueryRunner, setOutcome: BeginOptions['setOutcome']): () => Promise<void> {
  const query = runner.query.bind(runner);
  let failed: { error: unknown } | undefined;
  let wasCommitSent = false;
  runner.query = async (sql: string, values?: unknown[], structured?: true) => {
    if (sql === 'COMMIT') {
      if (failed) await query('select 1').catch(() => Promise.reject(statementFailed(failed?.error)));
      wasCommitSent = !runner.isReleased;
    }
    return query(sql, values, structured as true).catch((error) => {
      failed = { error };
      throw error;
    });
  };
  return () =>
    runner.commitTransaction().catch((error) => {
      if (!wasCommitSent) setOutcome('rolled back');
      else if (!runner.isTransactionActive) setOutcome('committed');
      throw error;
    });
}

/**
 * Rolls back a transaction that is still open. TypeORM would release the connection, and its next user would commit.
 */
async function rollBackIfOpen(runner: QueryRunner): Promise<void> {
  if (!runner.isTransactionActive || runner.isReleased) return;
  const connection = await runner.connect().catch(() => undefined);
  // This goes straight to pg, because a subscriber that throws may be what stopped TypeORM's ROLLBACK. If it fails too,
  // the connection is closed, which makes the pool drop it.
  await connection?.query('rollback').catch(() => void connection.end());
}

function gatedRunner(client: DataSource, db: DataSource, gate: Gate<QueryRunner>, mode?: ReplicationMode): QueryRunner {
  const runner = client.createQueryRunner(mode);
  const ungated = {
    query: runner.query.bind(runner),
    stream: runner.stream.bind(runner),
    connect: runner.connect.bind(runner),
    release: runner.release.bind(runner),
  };
  // A runner keeps its connection between statements, as for the SELECT, BEGIN, INSERT and COMMIT of a `save`.
  let releaseClient: (() => void) | undefined;
  runner.connect = () => {
    if (!runner.isReleased) releaseClient ??= (gate as GateWithInstance).instance?.retain();
    return ungated.connect();
  };
  const wasCreatedInTransaction = gate.hasTransaction;
  let hasUsedOwnConnection = false;
  const query = async (sql: string, values?: unknown[], structured?: true): Promise<unknown> => {
    // BEGIN, COMMIT and the like are allowed only for a transaction that this runner began on its own connection.
    const isInOwnTransaction = !wasCreatedInTransaction && !gate.hasTransaction && runner.isTransactionActive;
    if (!isInOwnTransaction) refuseTransactionControl(sql);
    return await gate.run(values, async (tx, parameters, connected) => {
      if (connected) await connect(runner, connected);
      if (!tx) hasUsedOwnConnection = true;
      return (tx ?? ungated).query(sql, parameters, structured as true);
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
        const opened = await (tx ?? ungated).stream(sql, parameters);
        await read(failOnBrokenConnection(opened, (probe) => (tx ?? ungated).query(probe)));
      }),
    );
    // A query builder releases its runner in `onEnd` or `onError`. TypeORM calls neither if the reader stops early, so
    // they are called on 'close', which always fires.
    return rows.once('close', () => (rows.errored ? onError?.(rows.errored) : onEnd?.()));
  };
  const release = async (): Promise<void> => {
    // If a `save` outlives its caller, the gate refuses its ROLLBACK, and its transaction is still open here.
    if (hasUsedOwnConnection) await rollBackIfOpen(runner);
    await ungated.release();
    releaseClient?.();
  };
  Object.assign(runner, { query, stream, release, manager: db.createEntityManager(runner) });
  // Outside a transaction, `save` may begin one of its own on this runner's connection.
  if (!wasCreatedInTransaction) return runner;
  // Inside one, the runner reports an active transaction, so that `save` begins none, and it takes no connection.
  const refuseOwnTransaction = (): Promise<never> => refuse("A query runner's own transaction");
  return Object.assign(runner, {
    isTransactionActive: true,
    connect: async () => {},
    // TypeORM's own `asyncDispose` would commit the active transaction.
    [Symbol.asyncDispose]: () => runner.release(),
    startTransaction: refuseOwnTransaction,
    commitTransaction: refuseOwnTransaction,
    rollbackTransaction: refuseOwnTransaction,
  });
}

/**
 * An entity loads its lazy relations on the runner of the query builder that found it, or through the data source if
 * that runner is released. This runner counts as released exactly when the transaction has ended.
 */
function runnerForLazyRelations(db: DataSource, gate: Gate<QueryRunner>): QueryRunner {
  return Object.defineProperty(db.createQueryRunner(), 'isReleased', { get: () => !gate.hasTransaction, set() {} });
}

async function connect(runner: QueryRunner, connected: () => void): Promise<void> {
  await runner.connect();
  // After a timeout, the runner may have been released while it waited for this connection. TypeORM would never return
  // the connection to the pool, so the runner is released again.
  if (runner.isReleased) await Object.assign(runner, { isReleased: false }).release();
  connected();
}

function refuse(member: string): Promise<never> {
  return Promise.reject(bypassesTransaction(member));
}
