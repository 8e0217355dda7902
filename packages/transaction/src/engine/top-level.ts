// A top-level transaction commits by itself: it is the outermost call, or one with propagation 'new'. Only such a call
// retries, and runs the `afterCommit` hooks.
import { isBuilt, runInScope } from '@di/core';
import { core } from '../core.js';
import { isConflict } from '../sql-state.js';
import type { TransactionCall } from './call.js';
import { contextWithoutTransaction, throwIfAborted } from './context.js';
import { runInDriverTransaction } from './driver-transaction.js';
import { areTransactionsFaked, NO_CLIENT, runInFakeTransaction } from './fake-transactions.js';
import { poolMonitorOf } from './pool-monitor.js';
import { runInSavepoint } from './savepoint.js';
import { createTransactionState, type TransactionState, wasRolledBack } from './transaction-state.js';

export async function runTopLevel<Result>(call: TransactionCall<Result>): Promise<Awaited<Result>> {
  const { clientHandle } = call.database;
  // The caller may begin another transaction next, and must find the same tenant's client still open.
  core.countUsesForCaller();
  // Taken with the client, because a retry stays on that though an earlier attempt has overridden it.
  const overrides = core.currentOverrides();
  let client = { value: NO_CLIENT, release(): void {} };
  if (!areTransactionsFaked(call.database)) {
    client = isBuilt(clientHandle) ? retainBuilt(clientHandle) : await core.retainWhenReady(clientHandle);
  }
  for (let attempt = 0; ; attempt++) {
    const transaction = createTransactionState(undefined, call.options, overrides);
    let result: Awaited<Result>;
    try {
      throwIfAborted(call.scope);
      result = await runAttempt(call, transaction, client.value);
    } catch (error) {
      if (attempt < (call.options.retries ?? 0) && isConflict(error)) continue;
      client.release();
      throw error;
    }
    client.release();
    if (transaction.hooks.length > 0) await runHooks(call, transaction);
    return result;
  }
}

function retainBuilt(clientHandle: object): { value: object; release(): void } {
  const { value, retain } = core.instanceOf(clientHandle);
  return { value, release: retain() };
}

/** Runs the callback once: in a real or a fake transaction, or under `rollbackAll` in a savepoint of the test transaction. */
function runAttempt<Result>(
  call: TransactionCall<Result>,
  transaction: TransactionState,
  client: object,
): Promise<Awaited<Result>> {
  if (client === NO_CLIENT) return runInFakeTransaction(call, transaction);
  const { outer, database } = call;
  const { testTransactions } = database.containerState;
  if (testTransactions) {
    // A 'new' call nests in the savepoint of the call around it. At the root level it would wait for that call to end.
    const outerPosition = outer?.position;
    if (outerPosition?.connection.isTestTransaction && outerPosition.connection.client === client) {
      return runInSavepoint(call, transaction, outerPosition);
    }
    return testTransactions.withPosition(client, (position) => runInSavepoint(call, transaction, position));
  }

  const pool = poolMonitorOf(client);
  const cause = pool.deadlockRisk({ isNested: outer !== undefined });
  if (!cause) return runInDriverTransaction(call, transaction, client);
  return pool.failOnDeadlock(cause, (connected) => runInDriverTransaction(call, transaction, client, connected));
}

/** Runs the hooks of a transaction that has committed, one after another. Their errors go to the option `onError`. */
async function runHooks({ database, outer }: TransactionCall<unknown>, transaction: TransactionState): Promise<void> {
  const runEach = async (): Promise<void> => {
    const hooks = transaction.hooks.filter(({ registeredIn }) => !wasRolledBack(registeredIn));
    for (const { hook } of hooks) {
      try {
        await hook();
      } catch (error) {
        await database.reportError(error);
      }
    }
  };
  // The hooks get a scope of their own. In the call's scope, a failure of their `waitUntil` work would reject a
  // transaction that has committed.
  try {
    if (outer) await database.contexts.run(contextWithoutTransaction(outer), runEach);
    else await runInScope('thread', runEach);
  } catch (error) {
    await database.reportError(error);
  }
}
