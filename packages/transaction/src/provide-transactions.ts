import { currentContainer, currentScope, isHandle, resolve } from '@di/core';
import { provideDb } from './db.js';
import type { Driver } from './driver.js';
import type { AnyDriver } from './engine/connection.js';
import { createDatabase, type Database } from './engine/database.js';
import { Rehearsal } from './engine/rehearsal.js';
import { transact } from './engine/transaction.js';
import { usage } from './errors.js';
import { checkOptions, checkTransactionOptions, type TransactionOptions } from './options.js';
import { decoratorFor, type TransactionalDecorator } from './transactional.js';

/** Options of `provideTransactions`. */
export interface TransactionsOptions {
  /** Gets the failure of an `afterCommit` hook. Default: `console.error`. */
  onError?: ((error: unknown) => unknown) | undefined;
}

/** What `provideTransactions` returns. Each member can be exported by itself. */
export interface Transactions<Db> {
  /** A handle that is the caller's transaction, or else the client. */
  readonly db: Db;
  /** Runs `fn` in a transaction. It resolves only if that has committed, and rolls back on an error or an abort. */
  readonly transaction: <Result>(fn: () => Result, options?: TransactionOptions) => Promise<Awaited<Result>>;
  /** A decorator that runs each call of a method in `transaction`. */
  readonly transactional: (options?: TransactionOptions) => TransactionalDecorator;
  /** Runs `hook` after the commit, and never if the work is rolled back. With no transaction it runs at once. */
  readonly afterCommit: (hook: () => unknown) => void;
  /** Whether the caller is in a transaction that is open. */
  readonly inTransaction: () => boolean;
  /** In a sandbox: rolls back, when that closes, all that it does through `db` from now on. */
  readonly rollbackAll: () => Promise<void>;
}

/**
 * Gives a database ambient transactions. `client` is a handle, which may be a tenant's.
 *
 * @example
 * export const { db, transaction, afterCommit } = provideTransactions(pool, pgDriver());
 */
export function provideTransactions<Client extends object, Db, Tx>(
  client: Client,
  driver: Driver<NoInfer<Client>, Db, Tx>,
  options: TransactionsOptions = {},
): Transactions<Db> {
  if (!isHandle(client))
    throw usage('The first argument of provideTransactions() must be a handle: provide(() => client).');
  if (typeof driver?.createDb !== 'function') {
    throw usage(
      'The second argument of provideTransactions() must be a driver, such as pgDriver(), with its parentheses.',
    );
  }
  checkOptions('provideTransactions()', options, { onError: ['a function', (value) => typeof value === 'function'] });
  const database = createDatabase(client, driver as AnyDriver, options.onError ?? ((error) => console.error(error)));

  const transaction = async <Result>(fn: () => Result, given: TransactionOptions = {}): Promise<Awaited<Result>> => {
    if (typeof fn !== 'function') throw usage('The first argument of transaction() must be a function.');
    checkTransactionOptions('transaction()', given);
    return await transact(database, fn, given);
  };
  return {
    db: provideDb(database) as Db,
    transaction,
    transactional(given = {}, ...more: unknown[]) {
      if (more.length > 0) throw usage('Write @transactional() with parentheses.');
      checkTransactionOptions('@transactional()', given);
      return decoratorFor((call) => transaction(call, given));
    },
    afterCommit: (hook) => afterCommit(database, hook),
    inTransaction: () => database.frames.peek()?.unit !== undefined,
    rollbackAll: async () => rollbackAll(database),
  };
}

function afterCommit({ frames, report }: Database, hook: () => unknown): void {
  if (typeof hook !== 'function') throw usage('The argument of afterCommit() must be a function.');
  const unit = frames.current()?.unit;
  if (unit) return void unit.hooks.push({ hook, unit });
  const scope = currentScope();
  const done = (async () => hook())().catch(report);
  // As after a commit, the request's services last until the hook has ended.
  if (!scope.outlives('thread')) scope.waitUntil(done);
}

function rollbackAll(database: Database): void {
  const container = currentContainer();
  if (!container)
    throw usage('rollbackAll() was called outside a sandbox, so nothing would end it. Use sandbox() of @di/testing.');
  if (database.frames.current())
    throw usage('rollbackAll() was called inside a transaction. Call it first in the test.');
  const session = resolve(database.session);
  if (session.rehearsal) return;
  const rehearsal = new Rehearsal(database.driver);
  container.defer(() => rehearsal.end());
  session.rehearsal = rehearsal;
}
