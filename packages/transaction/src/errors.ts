import { DiError, type DiErrorCode } from '@di/core';
import { check } from './checks.js';

/** How long work may wait for a connection or its lock while no statement runs, before it fails with `DI_TIMEOUT`. */
export const IDLE_MS = 5000;

/** Why work needs a connection besides the one that an open transaction holds. */
export type SecondConnectionCause = 'factory' | 'nested call';

/** The error for a client, or a version of its library, that `driver` cannot work with. */
export function unsupportedClient(driver: string, expected: string): Error {
  return check.usage(
    `${driver}() needs ${expected}. Check the client that you passed to provideTransactions(), and its version.`,
  );
}

export function bypassesTransaction(member: string): Error {
  return check.usage(
    `${member} is not allowed through db, because it would bypass transaction(). To run a transaction, call transaction(fn). For anything else, use the client that you passed to provideTransactions().`,
  );
}

export function dbIsFaked(): DiError {
  const text =
    '"db" has no database here, because transactions are faked in this sandbox. Write override(db, fake), and read db at each use. To use the database, remove fakeTransactions(), or add db to the list of fakeAllBut().';
  return new DiError('DI_USAGE', text, { path: ['db'] });
}

export function outlivedTransaction(): DiError {
  const text =
    'This code outlived its transaction: the transaction() call that started it has already ended. Await it inside the callback, move it to afterCommit(), or run it in a scope with { detached: true }.';
  return new DiError('DI_CLOSED', text);
}

export function waitedForSavepoint(): DiError {
  const text = `Timed out waiting for an open savepoint (or, under rollbackAll(), another transaction) that ran no query for ${IDLE_MS} ms. The two are probably waiting for each other. Inside a savepoint, do not await a query that was started or built outside it.`;
  return new DiError('DI_TIMEOUT', text);
}

export function waitedForStream(): DiError {
  const text = `Timed out waiting for a stream that holds the transaction's connection and was not read for ${IDLE_MS} ms. Read the stream to its end, or close it, before you run another query in the same transaction.`;
  return new DiError('DI_TIMEOUT', text);
}

export function poolExhausted(cause: SecondConnectionCause): DiError {
  const advice =
    cause === 'factory'
      ? 'A factory runs outside the transaction, so its queries need a second connection. Resolve that service before you call transaction()'
      : "Inside a transaction, propagation 'new' and 'none' need a second connection. Use 'savepoint' or afterCommit() instead";
  const text = `Timed out waiting for a connection: the pool had none free, and the open transactions ran no query for ${IDLE_MS} ms. ${advice}, or make the pool larger.`;
  return new DiError('DI_TIMEOUT', text);
}

export function otherClient(): Error {
  return check.usage(
    "This scope has another database client than the transaction around it, as when it supplies another tenant. One transaction cannot span both. Use transaction(fn, { propagation: 'new' }) here, or open the scope with { detached: true }.",
  );
}

export function overriddenClient(): Error {
  return check.usage(
    'This scope has overridden the database client, but the transaction around it began on the original. Call override() before transaction().',
  );
}

export function builderOfOriginal(): Error {
  return check.usage(
    'This scope has overridden the database client, but this query builder or repository belongs to the original. Get it from db after override().',
  );
}

export function statementFailed(cause: unknown): DiError {
  const text =
    "The transaction was rolled back, because one of its queries failed. Catching that error does not let it commit. To continue after a query fails, wrap the query in transaction(fn, { propagation: 'savepoint' }).";
  return causedBy('DI_ROLLED_BACK', text, cause);
}

export function joinedCallFailed(cause: unknown): DiError {
  const text =
    "The transaction was rolled back, because a nested transaction() call failed. Catching that error does not let it commit. To continue after it fails, pass { propagation: 'savepoint' } to the nested call.";
  return causedBy('DI_ROLLED_BACK', text, cause);
}

export function outcomeUnknown(cause: unknown): DiError {
  const text =
    'The connection failed during COMMIT, so it is unknown whether the transaction committed. Check whether its changes are in the database before you retry.';
  return causedBy('DI_COMMIT_UNKNOWN', text, cause);
}

function causedBy(code: DiErrorCode, text: string, cause: unknown): DiError {
  const message = cause instanceof Error ? `${text} Cause: ${cause.message}` : text;
  const error = new DiError(code, message, { errors: [cause] });
  return Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true });
}
