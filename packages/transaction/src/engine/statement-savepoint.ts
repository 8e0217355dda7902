// In production, a factory, a 'new' or 'none' call and another request each have a connection of their own. Under
// `rollbackAll` they all share one. So there each statement runs in a savepoint, which keeps its failure and its
// read-only mode from affecting the others.
import { statementFailed } from '../errors.js';
import type { Connection } from './connection.js';
import type { TransactionState } from './transaction-state.js';

/** Runs one statement in a savepoint of its own. The caller must hold the connection's lock. */
export async function inStatementSavepoint<Result>(
  connection: Connection,
  transaction: TransactionState | undefined,
  statement: () => Promise<Result>,
): Promise<Result> {
  if (transaction?.abortedError) throw transaction.abortedError;
  const savepoint = await connection.createSavepoint();
  // RELEASE fails exactly when the statement failed in the database, rather than in the client. In production the
  // database would then refuse the rest of the transaction, so `abortedError` does the same here.
  const releaseOrRollBack = (statementError?: unknown): Promise<unknown> =>
    savepoint.release().catch((releaseError) => {
      if (transaction) transaction.abortedError ??= statementFailed(statementError ?? releaseError);
      return savepoint.rollback();
    });
  let result: Result;
  try {
    if (transaction?.options.readOnly) await connection.send('set transaction read only');
    result = await statement();
  } catch (error) {
    const ended = transaction ? releaseOrRollBack(error) : savepoint.rollback();
    // The caller needs the statement's error, even if the savepoint could not be ended.
    await ended.catch(() => {});
    throw error;
  }
  await releaseOrRollBack();
  return result;
}
