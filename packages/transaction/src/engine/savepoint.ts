// A call that runs as a savepoint: one with propagation 'savepoint', or any top-level call under `rollbackAll`.
import { statementFailed } from '../errors.js';
import { runCallback, type TransactionCall } from './call.js';
import type { QueuePosition, Savepoint } from './connection.js';
import { throwIfAborted } from './context.js';
import type { NestingLevel } from './statement-queue.js';
import type { TransactionState } from './transaction-state.js';

/**
 * The savepoint gets a nesting level inside `outerPosition`, so statements of the outer level wait until it has ended.
 */
export async function runInSavepoint<Result>(
  call: TransactionCall<Result>,
  transaction: TransactionState,
  outerPosition: QueuePosition,
): Promise<Awaited<Result>> {
  const { scope, options } = call;
  const { parent } = transaction;
  const { connection } = outerPosition;
  const level: NestingLevel = {};

  const begin = async (): Promise<Savepoint> => {
    throwIfAborted(scope);
    try {
      const savepoint = await connection.createSavepoint();
      // PostgreSQL restores the mode when the savepoint ends. In a test transaction each statement sets the mode for
      // itself, because other work may run inside this savepoint.
      if (options.readOnly && !connection.isTestTransaction) await connection.send('set transaction read only');
      connection.queue.pushLevel(level);
      return savepoint;
    } catch (error) {
      if (parent) parent.firstFailure ??= { error };
      throw error;
    }
  };
  const end = async (releaseOrRollBack: () => Promise<unknown>): Promise<void> => {
    try {
      await connection.withLock(level, () => releaseOrRollBack().finally(() => connection.queue.popLevel()));
    } catch (error) {
      // It is unknown whether the savepoint's writes are still there, so the transaction around it must not commit.
      if (parent) parent.rollbackCause ??= statementFailed(error);
      throw error;
    }
  };

  throwIfAborted(scope);
  const savepoint = await connection.withLock(outerPosition.level, begin, { abortScope: scope });
  let result: Awaited<Result>;
  try {
    result = await runCallback(call, transaction, { connection, level });
  } catch (error) {
    transaction.isRolledBack = true;
    // The caller needs the callback's error, even if the rollback fails too.
    await end(savepoint.rollback).catch(() => {});
    throw error;
  }
  await end(savepoint.release);
  return result;
}
