// TypeORM sends everything through query runners. `db` inherits from the data source, and makes runners of its own.
import { Readable } from 'node:stream';
import type { DataSource, QueryRunner, ReplicationMode } from 'typeorm';
import type { BeginOptions, Driver, Gate } from './driver.js';
import { refuseControl } from './drivers/control.js';
import { failingWithConnection } from './drivers/cursor.js';
import { ownTransaction, statementFailed, unsupported } from './errors.js';

type Level = Parameters<QueryRunner['startTransaction']>[0];

/** The driver for an initialised TypeORM `DataSource` on PostgreSQL. `db` has the same type as your client. */
export function typeormDriver<Client extends DataSource>(): Driver<Client, Client, QueryRunner> {
  return {
    refused: ['transaction', 'initialize', 'destroy'],
    async transaction(client, { isolation, readOnly, setOutcome }, body) {
      const runner = checked(client).createQueryRunner();
      const commit = committerOf(runner, setOutcome);
      try {
        await runner.startTransaction(isolation?.toUpperCase() as Level);
        if (readOnly) await runner.query('set transaction read only');
        await body(runner);
        await commit();
      } catch (error) {
        await runner.rollbackTransaction().catch(() => {});
        await leaveTransaction(runner);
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
        relationLoader: Reflect.construct(client.relationLoader.constructor, [db]),
        createQueryRunner: (mode?: ReplicationMode) => gatedRunner(client, db, gate, mode),
        createQueryBuilder(...args: unknown[]) {
          const builder = Reflect.apply(client.createQueryBuilder, db, args);
          if (gate.hasTransaction && !builder.queryRunner) builder.setQueryRunner(runnerForEntities(db, gate));
          return builder;
        },
      });
    },
  };
}

function checked(client: DataSource): DataSource {
  if (typeof client.createQueryRunner !== 'function' || !client.isInitialized) {
    throw unsupported(
      'typeormDriver',
      'an initialised DataSource, as in provideAsync(() => new DataSource(options).initialize())',
    );
  }
  return client;
}

/**
 * Subscribers run before and after COMMIT, and TypeORM throws their errors as if they were the commit's. They also send
 * statements past the gate, and after one has failed PostgreSQL answers COMMIT with a rollback and no error.
 */
function committerOf(runner: QueryRunner, setOutcome: BeginOptions['setOutcome']): () => Promise<void> {
  const query = runner.query.bind(runner);
  let failed: { error: unknown } | undefined;
  let wasSent = false;
  runner.query = async (sql: string, values?: unknown[], structured?: true) => {
    if (sql === 'COMMIT') {
      if (failed) await query('select 1').catch(() => Promise.reject(statementFailed(failed?.error)));
      wasSent = !runner.isReleased;
    }
    return query(sql, values, structured as true).catch((error) => {
      failed = { error };
      throw error;
    });
  };
  return () =>
    runner.commitTransaction().catch((error) => {
      if (!wasSent) setOutcome('rolled back');
      else if (!runner.isTransactionActive) setOutcome('committed');
      throw error;
    });
}

/** TypeORM would release a connection that is still in a transaction, and its next user would commit the work. */
async function leaveTransaction(runner: QueryRunner): Promise<void> {
  if (!runner.isTransactionActive || runner.isReleased) return;
  const connection = await runner.connect().catch(() => undefined);
  // Sent directly, since a subscriber may be what kept ROLLBACK back. The pool drops a connection that was ended.
  await connection?.query('rollback').catch(() => void connection.end());
}

function gatedRunner(client: DataSource, db: DataSource, gate: Gate<QueryRunner>, mode?: ReplicationMode): QueryRunner {
  const runner = client.createQueryRunner(mode);
  const own = {
    query: runner.query.bind(runner),
    stream: runner.stream.bind(runner),
    release: runner.release.bind(runner),
  };
  const { hasTransaction } = gate;
  let hasSent = false;
  const query = async (sql: string, values?: unknown[], structured?: true): Promise<unknown> => {
    // Only the runner's own transaction may send such SQL, and only to its own connection.
    if (hasTransaction || gate.hasTransaction || !runner.isTransactionActive) refuseControl(sql);
    return await gate.run(values, async (tx, parameters, connected) => {
      if (connected) await connect(runner, connected);
      hasSent ||= !tx;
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
        const opened = await (tx ?? own).stream(sql, parameters);
        await read(failingWithConnection(opened, (probe) => (tx ?? own).query(probe)));
      }),
    );
    // A builder releases its runner in these. TypeORM itself calls neither when the reader stops early.
    return rows.once('close', () => (rows.errored ? onError?.(rows.errored) : onEnd?.()));
  };
  const release = async (): Promise<void> => {
    // The gate refuses the ROLLBACK of a `save` that has outlived its caller.
    if (hasSent) await leaveTransaction(runner);
    await own.release();
  };
  Object.assign(runner, { query, stream, release, manager: db.createEntityManager(runner) });
  // With no transaction, `save` begins one of its own on this runner's connection. In one, it must not.
  if (!hasTransaction) return runner;
  const control = (): Promise<never> => refuse("A query runner's own transaction");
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

/** An entity loads its lazy relations on its builder's runner, or through the client once that counts as released. */
function runnerForEntities(db: DataSource, gate: Gate<QueryRunner>): QueryRunner {
  return Object.defineProperty(db.createQueryRunner(), 'isReleased', { get: () => !gate.hasTransaction, set() {} });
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
