import { DiError, type DiErrorCode } from '@di/core';

/** How long something may wait while nothing happens on the database. */
export const IDLE_MS = 5000;

export function usage(message: string): DiError {
  return new DiError('DI_USAGE', message);
}

/** For a driver that has met a client, or a version of its library, that it does not know. */
export function unsupported(driver: string, expected: string): DiError {
  return usage(
    `${driver}() needs ${expected}. Check the client that is given to provideTransactions(), and its version.`,
  );
}

export function ownTransaction(member: string): DiError {
  return usage(`${member} would get around the current transaction. Use transaction(fn), or the client's own handle.`);
}

export function outlived(): DiError {
  const text =
    'This work has outlived its transaction. Await it inside transaction(), move it to afterCommit(), or open its scope with detached: true.';
  return new DiError('DI_CLOSED', text);
}

export function waitedForSavepoint(): DiError {
  const text = `This waited for an open savepoint (or, under rollbackAll(), another transaction) that ran no statement for ${IDLE_MS} ms. That may be waiting for this in turn: inside it, do not await outer work or run a builder that was made outside.`;
  return new DiError('DI_TIMEOUT', text);
}

export function waitedForStream(): DiError {
  const text = `This waited for a stream that has the transaction's connection, and that nobody read for ${IDLE_MS} ms. Read it to its end, or stop it, before the next statement.`;
  return new DiError('DI_TIMEOUT', text);
}

export function poolExhausted(isFactory: boolean): DiError {
  const cause = isFactory
    ? 'A factory runs outside the transaction of its caller, and so needs a second one. Resolve that service before the transaction'
    : "Inside a transaction, propagation 'new' and 'none' need a second one. Use 'savepoint' or afterCommit()";
  const text = `The pool gave no connection for ${IDLE_MS} ms, while open transactions held on to theirs. ${cause}, or enlarge the pool.`;
  return new DiError('DI_TIMEOUT', text);
}

export function statementFailed(cause: unknown): DiError {
  const text =
    "The transaction was rolled back, because a statement in it failed and its error was caught. To go on after a failure, run that statement in transaction(fn, { propagation: 'savepoint' }).";
  return causedBy('DI_ROLLED_BACK', text, cause);
}

export function innerFailed(cause: unknown): DiError {
  const text =
    "The transaction was rolled back, because one that had joined it failed. To go on after such a failure, give the inner one propagation: 'savepoint'.";
  return causedBy('DI_ROLLED_BACK', text, cause);
}

export function outcomeUnknown(cause: unknown): DiError {
  const text =
    'The connection broke during COMMIT, so the outcome is unknown: the transaction may have committed. Check before you repeat it.';
  return causedBy('DI_COMMIT_UNKNOWN', text, cause);
}

function causedBy(code: DiErrorCode, text: string, cause: unknown): DiError {
  const message = cause instanceof Error ? `${text} Cause: ${cause.message}` : text;
  const error = new DiError(code, message, { errors: [cause] });
  return Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true });
}
