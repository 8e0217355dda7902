import type { Isolation } from './options.js';

/**
 * Sends one statement to the database.
 *
 * @param tx The transaction to send it in, or `undefined` to send it through the client.
 * @param values The values that you passed to the gate, with each handle replaced by the caller's instance.
 * @param connected If defined, call it after you get a connection and before you send. It throws if the wait timed out.
 */
export type Statement<Tx, Values, Result> = (
  tx: Tx | undefined,
  values: Values,
  connected: (() => void) | undefined,
) => PromiseLike<Result>;

/** Sends a statement that streams its rows. Pass them to `read`, and keep the connection until its promise settles. */
export type StreamedStatement<Tx, Values, Row> = (
  tx: Tx | undefined,
  values: Values,
  connected: (() => void) | undefined,
  read: (rows: AsyncIterable<Row>) => Promise<void>,
) => PromiseLike<unknown>;

/** Decides when a statement runs and in which transaction. A driver passes every statement through it. */
export interface Gate<Tx> {
  /** Whether statements will get a `tx`: true while their `transaction` runs, and under `rollbackAll`. */
  readonly hasTransaction: boolean;
  /** Runs `statement` outside the request's scope, so a pool that serialises values later cannot read another request's. */
  run<Values, Result>(values: Values, statement: Statement<Tx, Values, Result>): Promise<Result>;
  /** Like `run`, but in the caller's scope. Use it if the ORM calls application hooks and serialises values immediately. */
  runInCaller<Values, Result>(values: Values, statement: Statement<Tx, Values, Result>): Promise<Result>;
  /** Like `run`, for a stream. It starts at the first read, and ends when the rows, the reader or the transaction do. */
  stream<Values, Row>(values: Values, statement: StreamedStatement<Tx, Values, Row>): AsyncIterableIterator<Row>;
}

/** The options that a driver's `transaction` receives. */
export interface BeginOptions {
  readonly isolation: Isolation | undefined;
  readonly readOnly: boolean | undefined;
  /** True under `rollbackAll`, whose transaction lasts for a whole test. Turn off the client's transaction timeout. */
  readonly untimed: boolean;
  /**
   * If the driver rejects after `body` resolved, the caller gets `DI_COMMIT_UNKNOWN`, unless the database rejected the commit.
   * If you know the outcome, as when an ORM hook threw before or after COMMIT, call this before you reject.
   */
  setOutcome(outcome: 'committed' | 'rolled back'): void;
}

/** Connects `provideTransactions` to a database library. `Tx` is that library's object for one transaction. */
export interface Driver<Client, Db, Tx> {
  /** Set it to `'function'` if `db` is callable, as Knex is. */
  readonly kind?: 'function' | undefined;
  /** Methods that would bypass the gate, such as the library's own `transaction`. Calling one on `db` throws `DI_USAGE`. */
  readonly refused: readonly PropertyKey[];
  /**
   * Runs `body` in a transaction on a connection of its own: commits if it resolves, rolls back if it rejects, and
   * releases the connection before it settles.
   */
  transaction(client: Client, options: BeginOptions, body: (tx: Tx) => Promise<void>): PromiseLike<unknown>;
  /** Sends SQL without parameters in `tx`, such as SAVEPOINT. */
  execute(tx: Tx, sql: string): PromiseLike<unknown>;
  /** Returns an object that works like `client`, but passes each statement through `gate`. */
  createDb(client: Client, gate: Gate<Tx>): Db;
}
