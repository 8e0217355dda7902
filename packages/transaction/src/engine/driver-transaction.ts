// A real database transaction. The driver takes a connection and sends BEGIN, and then COMMIT or ROLLBACK. This file
// gives the driver the body to run between them, and works out afterwards whether the transaction committed.
import { check } from '../checks.js';
import { callClient } from '../core.js';
import { outcomeUnknown, outlivedTransaction } from '../errors.js';
import { isCommitRejected } from '../sql-state.js';
import { runCallback, type TransactionCall } from './call.js';
import { Connection } from './connection.js';
import { throwIfAborted } from './context.js';
import { poolMonitorOf } from './pool-monitor.js';
import type { TransactionState } from './transaction-state.js';

type KnownOutcome = 'committed' | 'rolled back';

/** `connected` is passed if the wait for a connection has a time limit. See `PoolMonitor.failOnDeadlock`. */
export async function runInDriverTransaction<Result>(
  call: TransactionCall<Result>,
  transaction: TransactionState,
  client: object,
  connected?: () => void,
): Promise<Awaited<Result>> {
  const { database, scope, options } = call;
  const pool = poolMonitorOf(client);
  let connection: Connection | undefined;
  let callbackResult: Promise<Awaited<Result>> | undefined;
  let isCallbackRunning = false;
  let hasDriverSettled = false;
  let mayHaveCommitted = false;
  let reportedOutcome: KnownOutcome | undefined;

  const body = async (tx: unknown): Promise<void> => {
    // A driver might call the body late. The callback must not start once the transaction has ended.
    if (hasDriverSettled) throw outlivedTransaction();
    connected?.();
    throwIfAborted(scope);
    connection = new Connection(database.driver, client, tx, { isTestTransaction: false });
    const position = { connection, level: connection.rootLevel };
    pool.activeQueues.add(connection.queue);
    pool.progress++;
    try {
      isCallbackRunning = true;
      // The driver was called outside the caller's scope, so the callback has to enter it again.
      callbackResult = scope.run(() => runCallback(call, transaction, position));
      await callbackResult;
    } finally {
      isCallbackRunning = false;
      pool.activeQueues.delete(connection.queue);
      pool.progress++;
    }
    // The driver sends COMMIT next, unless it has given up on the transaction already.
    mayHaveCommitted = !hasDriverSettled;
  };
  const setOutcome = (outcome: KnownOutcome): void => {
    reportedOutcome = outcome;
  };
  const beginOptions = { isolation: options.isolation, readOnly: options.readOnly, untimed: false, setOutcome };

  let driverFailure: { error: unknown } | undefined;
  pool.transactionCount++;
  try {
    await callClient(() => database.driver.transaction(client, beginOptions, body));
  } catch (error) {
    driverFailure = { error };
  }
  pool.transactionCount--;
  hasDriverSettled = true;
  connection?.end();

  if (isCallbackRunning) {
    // The driver ended the transaction under the running callback, as at a time limit. The driver's error is then the
    // cause, and an error of the callback only a consequence.
    callbackResult = callbackResult?.catch(() => undefined as Awaited<Result>);
  }
  // Otherwise an error of the callback wins over the driver's, which may only say that ROLLBACK failed too.
  const result = (await callbackResult) as Awaited<Result>;

  const outcome = reportedOutcome ?? (mayHaveCommitted ? 'unknown' : 'rolled back');
  if (!driverFailure) {
    if (outcome !== 'rolled back') return result;
    throw check.usage(
      "The driver's transaction() resolved before its body did. A driver must await body(tx), and then commit.",
    );
  }
  const { error } = driverFailure;
  if (outcome === 'committed') {
    // Something failed after COMMIT, such as an ORM's subscriber. The data is saved, so the call succeeds.
    await database.reportError(error);
    return result;
  }
  if (outcome === 'rolled back' || isCommitRejected(error)) throw error;
  throw outcomeUnknown(error);
}
