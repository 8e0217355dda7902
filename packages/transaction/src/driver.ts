import type { Isolation } from './options.js';

/**
 * Sends one statement to the database.
 *
 * @param tx The transaction to send it in, or `undefined` to send it through the client.
 * @param values What was given to the gate, with the caller's instances in place of handles.
 * @param connected If it is given, call it once you have a connection and before you send. It throws if that is too late.
 */
export type Statement<Tx, Values, Result> = (
  tx: Tx | undefined,
  values: Values,
  connected: (() => void) | undefined,
) => PromiseLike<Result>;

/** Sends a statement whose rows come one by one. It gives them to `read`, and keeps its connection until that settles. */
export type StreamedStatement<Tx, Values, Row> = (
  tx: Tx | undefined,
  values: Values,
  connected: (() => void) | undefined,
  read: (rows: AsyncIterable<Row>) => Promise<void>,
) => PromiseLike<unknown>;

/** Decides when a statement runs and in which transaction. A driver passes every statement through it. */
export interface Gate<Tx> {
  /** Whether statements will be given a transaction. */
  readonly hasTransaction: boolean;
  /** Runs `statement` where no request's services can be found, so that a pool which serialises late reads none. */
  run<Values, Result>(values: Values, statement: Statement<Tx, Values, Result>): Promise<Result>;
  /** Runs it in the caller's scope. For an ORM that calls the application's hooks, and then serialises at once. */
  runInCaller<Values, Result>(values: Values, statement: Statement<Tx, Values, Result>): Promise<Result>;
  /** Like `run`, from the first read until the rows end, their reader stops or their transaction ends. */
  stream<Values, Row>(values: Values, statement: StreamedStatement<Tx, Values, Row>): AsyncIterableIterator<Row>;
}

/** What a driver is told about a transaction that it is to run. */
export interface BeginOptions {
  readonly isolation: Isolation | undefined;
  readonly readOnly: boolean | undefined;
  /** It lasts as long as a test, so the client's own time limit for a transaction must not apply. */
  readonly untimed: boolean;
  /**
   * A failure after `body` has resolved leaves the outcome unknown, unless the database refused the commit. Call this
   * before you reject if you know better, as when a hook of the ORM failed before or after COMMIT.
   */
  setOutcome(outcome: 'committed' | 'rolled back'): void;
}

/** Connects `provideTransactions` to a database library. `Tx` is that library's object for one transaction. */
export interface Driver<Client, Db, Tx> {
  /** `'function'` if `db` can be called. */
  readonly kind?: 'function' | undefined;
  /** The members of `db` that would get around the gate, such as the library's own `transaction`. */
  readonly refused: readonly PropertyKey[];
  /**
   * Runs `body` in a transaction on a connection of its own: commits if it resolves, rolls back if it rejects, and
   * releases the connection before it settles.
   */
  transaction(client: Client, options: BeginOptions, body: (tx: Tx) => Promise<void>): PromiseLike<unknown>;
  /** Sends SQL that has no parameters, such as a savepoint's. */
  execute(tx: Tx, sql: string): PromiseLike<unknown>;
  /** Returns something that works like `client`, and passes each statement through `gate`. */
  createDb(client: Client, gate: Gate<Tx>): Db;
}
