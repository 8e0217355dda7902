// `fakeTransactions`: a transaction runs on a connection that sends nothing, so nesting and hooks need no rules of their own.
import { currentContainer } from '@di/core';
import { core } from '../core.js';
import { dbIsFaked } from '../errors.js';
import { runCallback, type TransactionCall } from './call.js';
import { type AnyDriver, Connection } from './connection.js';
import type { TransactionContext } from './context.js';
import type { Database } from './database.js';
import type { TransactionState } from './transaction-state.js';

/** What a fake transaction has in place of the application's client. */
export const NO_CLIENT: object = {};

const silentDriver: Pick<AnyDriver, 'execute'> = { execute: async () => {} };

/** Whether the caller's sandbox has called `fakeTransactions()`, or `fakeAllBut()` without `db`. It builds nothing. */
export function areTransactionsFaked({ containerState, dbHandle }: Database): boolean {
  if (!currentContainer()) return false;
  return core.peekInEnteredScope(containerState)?.areTransactionsFaked || core.isLeftOutOfReal(dbHandle as object);
}

/** Whether `context` belongs to a fake transaction. */
export function isFake(context: TransactionContext | undefined): boolean {
  return context?.position?.connection.client === NO_CLIENT;
}

/** Throws if the caller must not reach the database, through `db` or through what was kept from it. */
export function requireRealTransactions(database: Database, context: TransactionContext | undefined): void {
  if (isFake(context) || areTransactionsFaked(database)) throw dbIsFaked();
}

export function runInFakeTransaction<Result>(
  call: TransactionCall<Result>,
  transaction: TransactionState,
): Promise<Awaited<Result>> {
  const connection = new Connection(silentDriver, NO_CLIENT, undefined, { isTestTransaction: false });
  return runCallback(call, transaction, { connection, level: connection.rootLevel });
}
