// What transactions and savepoints have in common: running the callback, and deciding whether its work may be kept.
import type { Scope } from '@di/core';
import { statementFailed } from '../errors.js';
import type { TransactionOptions } from '../options.js';
import type { QueuePosition } from './connection.js';
import { type TransactionContext, throwIfAborted } from './context.js';
import type { Database } from './database.js';
import type { TransactionState } from './transaction-state.js';

/** One call of `transaction(fn, options)`. */
export interface TransactionCall<Result> {
  database: Database;
  /** The caller's context, if this call is inside another one. */
  outer: TransactionContext | undefined;
  /**
   * The scope around the whole call, with its retries, commit and hooks. `fn` runs in another scope inside this one.
   */
  scope: Scope;
  options: TransactionOptions;
  fn: () => Result;
}

/**
 * Runs the call's `fn` in a transaction or savepoint that has begun. Resolves if that may commit, and rejects if not.
 */
export async function runCallback<Result>(
  { database, scope, fn }: TransactionCall<Result>,
  transaction: TransactionState,
  position: QueuePosition,
): Promise<Awaited<Result>> {
  const { connection, level } = position;
  let result: Awaited<Result>;
  try {
    result = await database.contexts.run({ transaction, position }, fn);
  } finally {
    // Goes once through the queue, to wait for the statements that `fn` started and did not await.
    const waiting = connection.queue.acquire(level);
    if (waiting) await waiting;
    connection.queue.release();
  }
  if (transaction.rollbackCause) throw transaction.rollbackCause;
  if (transaction.abortedError) throw transaction.abortedError;

  // After a statement has failed, PostgreSQL answers COMMIT with a rollback and no error. It does refuse any other
  // statement, so `select 1` tells whether the transaction can still commit.
  const { firstFailure } = transaction;
  if (firstFailure || transaction.mayHaveHiddenFailure) {
    try {
      await connection.withLock(level, () => connection.send('select 1'));
    } catch (error) {
      throw statementFailed(firstFailure ? firstFailure.error : error);
    }
  }
  throwIfAborted(scope);
  return result;
}
