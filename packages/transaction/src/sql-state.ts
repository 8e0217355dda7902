// Classifies a database error by its SQLSTATE code or message, even if an ORM or the application has wrapped it.

/** The properties in which an error keeps the error that it wraps. */
const CAUSE_KEYS = ['cause', 'driverError', 'meta', 'driverAdapterError'];
/** Prisma's own code for a conflict. Some of its errors have this code and no SQLSTATE. */
const PRISMA_CONFLICT = 'P2034';
const SERIALIZATION_FAILURE = '40001';
const DEADLOCK_DETECTED = '40P01';
const CONFLICTS = [SERIALIZATION_FAILURE, DEADLOCK_DETECTED, PRISMA_CONFLICT];
const ACTIVE_SQL_TRANSACTION = '25001';
const INVALID_TRANSACTION_TERMINATION = '2D000';

/** An SQLSTATE has five characters. Its first two include a digit, or are XX or HV, unlike those of Node's EPIPE. */
const SQLSTATE = /^(\d\w|\w\d|XX|HV)\w{3}$/;
/** Prisma's own codes, which look like an SQLSTATE. */
const PRISMA_CODE = /^P[12]/;
/** The SQLSTATEs which say that the connection or the server went away. */
const CONNECTION_LOST = /^(08|57P|40003)/;

/** `error` and every error that it wraps, at any depth. */
function layersOf(error: unknown): Record<string, unknown>[] {
  const layers = new Set([error]);
  for (const layer of layers) {
    for (const key of CAUSE_KEYS) layers.add(Object(layer)[key]);
    // A scope's error lists the callback's error and those of its `waitUntil` work in `errors`.
    const { errors } = Object(layer);
    if (Array.isArray(errors)) for (const each of errors) layers.add(each);
  }
  return [...layers].map(Object);
}

function codesOf(error: unknown): unknown[] {
  return layersOf(error).flatMap(({ code, originalCode }) => [code, originalCode]);
}

/** Whether `error` is a serialisation failure or a deadlock, after which another attempt may succeed. */
export function isConflict(error: unknown): boolean {
  return codesOf(error).some((code) => CONFLICTS.includes(code as string));
}

/** Whether a statement failed because it cannot run in a transaction, like VACUUM or a procedure that commits. */
export function needsNoTransaction(error: unknown): boolean {
  return codesOf(error).some((code) => code === ACTIVE_SQL_TRANSACTION || code === INVALID_TRANSACTION_TERMINATION);
}

/** Whether pg gave up at its `query_timeout`. The server may still be running the statement. */
export function isQueryTimeout(error: unknown): boolean {
  return layersOf(error).some(({ message }) => /Query read timeout/.test(String(message)));
}

/** Whether a COMMIT that failed with `error` is known to have had no effect. */
export function isCommitRejected(error: unknown): boolean {
  // pg and Knex refuse to send anything on a connection that they know to be broken.
  const wasNotSent = layersOf(error).some(({ message }) => /is not queryable/.test(String(message)));
  return wasNotSent || isConflict(error) || codesOf(error).some(isRejectionByServer);
}

function isRejectionByServer(code: unknown): boolean {
  return typeof code === 'string' && SQLSTATE.test(code) && !PRISMA_CODE.test(code) && !CONNECTION_LOST.test(code);
}
