import { currentContainer, currentScope, isHandle, providerKey, resolve, runInScope } from '@di/core';
import { aFunction } from '@di/helpers';
import { check } from './checks.js';
import { core } from './core.js';
import { provideDb } from './db.js';
import type { Driver } from './driver.js';
import type { AnyDriver } from './engine/connection.js';
import { createDatabase, type Database } from './engine/database.js';
import { runWithPropagation } from './engine/propagation.js';
import { TestTransactions } from './engine/test-transaction.js';
import { checkTransactionOptions, type TransactionOptions } from './options.js';
import { decoratorFor, type TransactionalDecorator } from './transactional.js';

const TRANSACTIONS_BY_CLIENT = Symbol.for('@di/transaction/by client');

/** Options of `provideTransactions`. */
export interface TransactionsOptions {
  /** Called with the error when an `afterCommit` callback throws or rejects. Defaults to `console.error`. */
  onError?: ((error: unknown) => unknown) | undefined;
}

/** What `provideTransactions` returns. You can destructure it and export each member. */
export interface Transactions<Db> {
  /**
   * Use it like your database client. Inside `transaction`, its queries run in that transaction. Read it at each use: a query
   * builder or repository stays with the transaction in which you got it, or with none.
   */
  readonly db: Db;
  /**
   * Runs `fn` in a transaction, and resolves with its result after the commit. Rolls back and rejects if `fn` throws, a query
   * fails in the database, or the scope is aborted.
   *
   * @example
   * await transaction(async () => {
   *   await db.query('insert into orders (item) values ($1)', [item]);
   *   afterCommit(() => mailer.confirm(item));
   * });
   */
  readonly transaction: <Result>(fn: () => Result, options?: TransactionOptions) => Promise<Awaited<Result>>;
  /** A method decorator that wraps each call in `transaction`, and takes the same options. */
  readonly transactional: (options?: TransactionOptions) => TransactionalDecorator;
  /**
   * Calls `hook` after the current transaction commits, and never if it rolls back. Outside a transaction, calls it
   * immediately. If it fails, the error goes to `onError`.
   */
  readonly afterCommit: (hook: () => unknown) => void;
  /** Returns whether the calling code is inside an open transaction. */
  readonly inTransaction: () => boolean;
  /** For tests. Call it in a sandbox: everything written through `db` from then on is rolled back when the sandbox closes. */
  readonly rollbackAll: () => Promise<void>;
  /**
   * For unit tests. Call it in a sandbox: `transaction` then builds no client and sends nothing, while nesting and hooks
   * work as usual. Using `db` throws `DI_USAGE`, unless you override it.
   */
  readonly fakeTransactions: () => void;
}

/**
 * Sets up transactions for one database. Code that uses the returned `db` joins its caller's transaction, so you pass no
 * transaction object around.
 *
 * @param client The handle that `provide` or `provideAsync` returned for your database client. It may differ by tenant.
 * If it has a `key`, a module that is evaluated again gets the result of its first call.
 * @param driver The driver for that client's library, such as `pgDriver()` from `@di/transaction/pg`.
 * @example
 * const pool = provide(() => new pg.Pool(), { external: true, dispose: (it) => it.end() });
 * export const { db, transaction, afterCommit } = provideTransactions(pool, pgDriver());
 */
export function provideTransactions<Client extends object, Db, Tx>(
  client: Client,
  driver: Driver<NoInfer<Client>, Db, Tx>,
  options: TransactionsOptions = {},
): Transactions<Db> {
  if (!isHandle(client))
    throw check.usage(
      'The first argument of provideTransactions() must be a handle. Pass the result of provide(() => client), not the client itself.',
    );
  if (typeof driver?.createDb !== 'function') {
    throw check.usage(
      'The second argument of provideTransactions() must be a driver. Call the driver function: pgDriver(), not pgDriver.',
    );
  }
  check.checkOptions('provideTransactions', options, { onError: aFunction });
  const create = (): Transactions<Db> =>
    createTransactions(
      createDatabase(client, driver as AnyDriver, options.onError ?? ((error) => console.error(error))),
    );
  return providerKey(client) === undefined ? create() : cachedForClient(client, create);
}

/**
 * Returns the same `Transactions` each time for a client that has a `key`. A hot reload, or another of Next's bundles,
 * runs `provideTransactions` again, while keyed services keep the first call's `db`. If the second call made a new
 * `transaction`, their statements would not join it.
 */
function cachedForClient<Db>(client: object, create: () => Transactions<Db>): Transactions<Db> {
  const globals = globalThis as { [TRANSACTIONS_BY_CLIENT]?: WeakMap<object, Transactions<unknown>> };
  globals[TRANSACTIONS_BY_CLIENT] ??= new WeakMap();
  const transactions = globals[TRANSACTIONS_BY_CLIENT].get(client) ?? create();
  globals[TRANSACTIONS_BY_CLIENT].set(client, transactions);
  return transactions as Transactions<Db>;
}

function createTransactions<Db>(database: Database): Transactions<Db> {
  const transaction = async <Result>(fn: () => Result, options: TransactionOptions = {}): Promise<Awaited<Result>> => {
    check.checkArgument('The first argument of transaction()', fn, aFunction);
    checkTransactionOptions('transaction', options);
    return await runWithPropagation(database, fn, options);
  };
  return {
    db: provideDb(database) as Db,
    transaction,
    transactional(options = {}, ...more: unknown[]) {
      if (more.length > 0) throw check.usage('Write @transactional() with parentheses.');
      checkTransactionOptions('@transactional', options);
      return decoratorFor((call) => transaction(call, options));
    },
    afterCommit: (hook) => afterCommit(database, hook),
    inTransaction: () => database.contexts.currentIfOpen()?.transaction !== undefined,
    rollbackAll: async () => rollbackAll(database),
    fakeTransactions: () => fakeTransactions(database),
  };
}

function afterCommit({ contexts, reportError }: Database, hook: () => unknown): void {
  check.checkArgument('The argument of afterCommit()', hook, aFunction);
  const transaction = contexts.current()?.transaction;
  if (transaction) {
    // A scope inside the transaction may have overridden the mailer for a dry run, and its hook must not get the real one.
    const bound = core.bindOverrides(hook, (body) => runInScope('thread', body));
    transaction.hooks.push({ hook: bound, registeredIn: transaction });
    return;
  }
  const scope = currentScope();
  const runHook = async (): Promise<unknown> => hook();
  const done = runHook().catch(reportError);
  // Unless the caller's scope has closed already, it waits for the hook, so that the hook can use its services.
  if (!scope.outlives('thread')) scope.waitUntil(done);
}

/** Sends nothing yet. From now on, the gate and `transaction` find `testTransactions` and run their work in it. */
function rollbackAll(database: Database): void {
  const container = currentContainer();
  if (!container)
    throw check.usage(
      'rollbackAll() was called outside a sandbox. It rolls back when the sandbox closes, so call it inside sandbox() from @di/testing.',
    );
  if (database.contexts.current())
    throw check.usage(
      'rollbackAll() was called inside a transaction. Call it at the start of the test, before any transaction().',
    );
  const containerState = resolve(database.containerState);
  if (containerState.testTransactions) return;
  const testTransactions = new TestTransactions(database.driver);
  container.defer(() => testTransactions.end());
  containerState.testTransactions = testTransactions;
}

function fakeTransactions(database: Database): void {
  if (!currentContainer())
    throw check.usage(
      'fakeTransactions() was called outside a sandbox, where it would affect other tests. Call it inside sandbox() from @di/testing.',
    );
  if (database.contexts.current())
    throw check.usage(
      'fakeTransactions() was called inside a transaction. Call it at the start of the test, before any transaction().',
    );
  resolve(database.containerState).areTransactionsFaked = true;
}
