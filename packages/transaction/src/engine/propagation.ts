// The start of every `transaction(fn)`: its propagation and the transaction around it decide how `fn` runs.
//
// The scopes that are opened here are named 'thread', so the caller's request services stay visible in them. The
// caller's scope waits for them to close, and so for the commit and the hooks.
import { runInScope } from '@di/core';
import { joinedCallFailed } from '../errors.js';
import { checkNestedOptions, type TransactionOptions } from '../options.js';
import type { QueuePosition } from './connection.js';
import { contextWithoutTransaction } from './context.js';
import type { Database } from './database.js';
import { requireSameClient } from './same-client.js';
import { runInSavepoint } from './savepoint.js';
import { runTopLevel } from './top-level.js';
import { createTransactionState } from './transaction-state.js';

export function runWithPropagation<Result>(
  database: Database,
  fn: () => Result,
  options: TransactionOptions,
): Promise<Awaited<Result>> {
  const { contexts } = database;
  const outer = contexts.current();
  const { propagation = 'join' } = options;

  if (propagation === 'none') {
    if (outer) return contexts.run(contextWithoutTransaction(outer), fn);
    return runInScope('thread', () => fn());
  }

  if (!outer?.transaction || propagation === 'new') {
    return runInScope('thread', (scope) => runTopLevel({ database, outer, scope, options, fn }));
  }

  // The call shares the outer transaction's connection, as a savepoint or by joining.
  const { transaction } = outer;
  const position = outer.position as QueuePosition;
  requireSameClient(database, outer);
  checkNestedOptions(options, transaction.options);

  if (propagation === 'savepoint') {
    const readOnly = transaction.options.readOnly || options.readOnly;
    const nested = createTransactionState(transaction, { ...transaction.options, readOnly });
    return runInScope('thread', (scope) => runInSavepoint({ database, outer, scope, options, fn }, nested, position));
  }

  // The failure is recorded inside a scope, which the outer transaction waits for. So the outer one cannot commit
  // before it knows of the failure, even if nobody awaits this call.
  return runInScope('thread', () =>
    contexts.run({ transaction, position, joined: outer }, fn).catch((error) => {
      transaction.rollbackCause ??= joinedCallFailed(error);
      throw error;
    }),
  );
}
