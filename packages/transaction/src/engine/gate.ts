// Every statement that is sent through `db` comes here from the driver. It then goes one of three ways: into the
// connection of its transaction, into the test transaction of `rollbackAll`, or through the client's pool.
import { currentScope } from '@di/core';
import type { Instance } from '@di/core/internal';
import { callClient, core } from '../core.js';
import type { Gate, Statement, StreamedStatement } from '../driver.js';
import { outlivedTransaction } from '../errors.js';
import type { Connection, QueuePosition } from './connection.js';
import { hasEnded, type TransactionContext, throwIfAborted } from './context.js';
import type { ContainerState, Database } from './database.js';
import { requireRealTransactions } from './fake-transactions.js';
import { poolMonitorOf } from './pool-monitor.js';
import { requireBuilderNotOverridden, requireNotOverridden } from './same-client.js';
import type { NestingLevel, StatementQueue } from './statement-queue.js';
import { inStatementSavepoint } from './statement-savepoint.js';
import { readStream } from './stream.js';
import type { TransactionState } from './transaction-state.js';

/** The method of `Gate` that the driver called. */
type GateMethod = 'run' | 'runInCaller' | 'stream';

/** Has the driver send a statement on `connection`, or through the pool if that is `undefined`. */
type Send<Result> = (connection: Connection | undefined, connected?: () => void) => PromiseLike<Result>;

/**
 * The gate of one object from the driver's `createDb`. It belongs to the context in which `db` was read, so a query
 * builder stays with that transaction, whoever executes it.
 */
export class StatementGate implements Gate<unknown> {
  readonly #database: Database;
  readonly #containerState: ContainerState;
  readonly #client: object;
  readonly #createdIn: TransactionContext | undefined;
  /** Keeps the client in use during a statement. A transaction's gate needs none, as the transaction does that. */
  instance: Instance | undefined;

  constructor(
    database: Database,
    containerState: ContainerState,
    client: object,
    context: TransactionContext | undefined,
  ) {
    this.#database = database;
    this.#containerState = containerState;
    this.#client = client;
    this.#createdIn = context;
  }

  /**
   * The context that statements run in. When a joined call has ended, the context that it joined takes over, so that an
   * entity which the call returned can still load its lazy relations in the transaction.
   */
  get #context(): TransactionContext | undefined {
    let context = this.#createdIn;
    while (context?.joined && hasEnded(context)) context = context.joined;
    return context;
  }

  get hasTransaction(): boolean {
    const context = this.#context;
    if (context && hasEnded(context)) return false;
    return context?.position !== undefined || this.#containerState.testTransactions !== undefined;
  }

  run<Values, Result>(values: Values, statement: Statement<unknown, Values, Result>): Promise<Result> {
    return this.#route(values, statement, 'run');
  }

  runInCaller<Values, Result>(values: Values, statement: Statement<unknown, Values, Result>): Promise<Result> {
    return this.#route(values, statement, 'runInCaller');
  }

  stream<Values, Row>(values: Values, statement: StreamedStatement<unknown, Values, Row>): AsyncIterableIterator<Row> {
    const callerScope = currentScope();
    const owner = this.#context?.scope ?? callerScope;
    const rows = readStream<Row>((read) => {
      // Stays `undefined` if the stream goes through the pool, where it holds no lock.
      let queue: StatementQueue | undefined;
      const openRows: Statement<unknown, Values, unknown> = (tx, resolvedValues, connected) =>
        statement(tx, resolvedValues, connected, (source) => read(source, queue && { queue, owner }));
      return this.#route(values, openRows, 'stream', (connection) => {
        queue = connection.queue;
      });
    });
    // The statement starts at the first read, which may come from any async context.
    return callerScope.bindIterable(rows);
  }

  /** Chooses where a statement goes. If that is a transaction's connection, `beforeSend` is told which. */
  async #route<Values, Result>(
    valuesWithHandles: Values,
    statement: Statement<unknown, Values, Result>,
    method: GateMethod,
    beforeSend?: (connection: Connection) => void,
  ): Promise<Result> {
    const context = this.#context;
    if (context && hasEnded(context)) throw outlivedTransaction();
    // A builder may have been made before an override, or before transactions were faked.
    requireRealTransactions(this.#database, context);
    if (context?.transaction) requireNotOverridden(this.#database.clientHandle, context);
    else requireBuilderNotOverridden(this.#database.clientHandle, this.#client);
    const values = core.withInstances(valuesWithHandles);
    const send: Send<Result> = (connection, connected) => {
      if (connection) beforeSend?.(connection);
      const tx = connection?.tx;
      if (method === 'runInCaller') return core.runAsWork(() => statement(tx, values, connected));
      return callClient(() => statement(tx, values, connected));
    };
    if (context?.position) return await this.#sendQueued(context.position, send, method);

    const { testTransactions } = this.#containerState;
    if (testTransactions) {
      return testTransactions.withPosition(this.#client, (position) => this.#sendQueued(position, send, method));
    }

    const pool = poolMonitorOf(this.#client);
    const cause = pool.deadlockRisk({ isNested: context !== undefined });
    const release = this.instance?.retain();
    try {
      if (!cause) return await send(undefined);
      return await pool.failOnDeadlock(cause, async (connected) => send(undefined, connected));
    } finally {
      release?.();
    }
  }

  /** Sends a statement on a transaction's connection, once it has that connection's lock. */
  async #sendQueued<Result>(position: QueuePosition, send: Send<Result>, method: GateMethod): Promise<Result> {
    const { connection, level } = position;
    const transaction = this.#context?.transaction;
    // In a transaction, an abort of either of two scopes stops the statement: the scope in which `db` was read, and the
    // scope that executes the statement. They differ when a query builder is passed on.
    const transactionScope = transaction ? this.#context?.scope : undefined;
    const callerScope = transaction ? currentScope() : undefined;
    const throwIfEitherAborted = (): void => {
      throwIfAborted(transactionScope);
      throwIfAborted(callerScope);
    };
    const sendAndRecordFailure = async (): Promise<Result> => {
      if (transaction && method !== 'run') transaction.mayHaveHiddenFailure = true;
      try {
        if (method === 'runInCaller') return await this.#sendAllowingNestedStatements(connection, transaction, send);
        return await send(connection);
      } catch (error) {
        if (transaction) transaction.firstFailure ??= { error };
        throw error;
      }
    };

    throwIfEitherAborted();
    const waiting = connection.queue.acquire(level, { abortScope: callerScope });
    if (waiting) await waiting;
    try {
      throwIfEitherAborted();
      if (connection.isTestTransaction)
        return await inStatementSavepoint(connection, transaction, sendAndRecordFailure);
      return await sendAndRecordFailure();
    } finally {
      connection.queue.release();
    }
  }

  /**
   * An ORM may call the application's hooks in the middle of a statement. If a hook used `db`, it would wait for the
   * lock that its own statement holds. So the statement opens a nesting level for its hooks, and releases the lock
   * while it runs. Statements at outer levels still wait. The caller holds the lock before this and after it.
   */
  async #sendAllowingNestedStatements<Result>(
    connection: Connection,
    transaction: TransactionState | undefined,
    send: Send<Result>,
  ): Promise<Result> {
    const { queue } = connection;
    const level: NestingLevel = {};
    queue.pushStatementLevel(level);
    queue.release();
    try {
      return await this.#database.contexts.run({ transaction, position: { connection, level } }, () =>
        send(connection),
      );
    } finally {
      await queue.acquire(level);
      queue.popStatementLevel();
    }
  }
}
