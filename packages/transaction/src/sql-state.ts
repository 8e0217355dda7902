// What the database said, under whatever an ORM or the application has wrapped around it.

const WRAPPERS = ['cause', 'driverError', 'meta', 'driverAdapterError'];
/** Prisma's own code for a conflict, which at times comes without the database's. */
const PRISMA_CONFLICT = 'P2034';
const CONFLICTS = ['40001', '40P01', PRISMA_CONFLICT];

function layersOf(error: unknown): Record<string, unknown>[] {
  const layers = new Set([error]);
  for (const layer of layers) {
    for (const key of WRAPPERS) layers.add(Object(layer)[key]);
    // A scope gathers the function's error with those of its `waitUntil` work.
    const { errors } = Object(layer);
    if (Array.isArray(errors)) for (const each of errors) layers.add(each);
  }
  return [...layers].map(Object);
}

function codesOf(error: unknown): unknown[] {
  return layersOf(error).flatMap(({ code, originalCode }) => [code, originalCode]);
}

/** Whether it is a serialisation failure or a deadlock, after which another attempt may succeed. */
export function isConflict(error: unknown): boolean {
  return codesOf(error).some((code) => CONFLICTS.includes(code as string));
}

/** Whether the statement cannot run inside a transaction, as VACUUM or a procedure that commits. */
export function needsNoTransaction(error: unknown): boolean {
  return codesOf(error).some((code) => code === '25001' || code === '2D000');
}

/** Whether pg gave up at its `query_timeout`. The server may still be running the statement. */
export function isQueryTimeout(error: unknown): boolean {
  return layersOf(error).some(({ message }) => /Query read timeout/.test(String(message)));
}

/** Whether a COMMIT that failed with `error` is known to have had no effect. */
export function isRefusal(error: unknown): boolean {
  // pg and Knex refuse to send anything on a connection that they know to be broken.
  const wasNotSent = layersOf(error).some(({ message }) => /is not queryable/.test(String(message)));
  // An SQLSTATE has a digit in its class, unlike EPIPE. P1… and P2… are Prisma's. The classes 08 and 57P, and 40003,
  // say that the connection or the server went away.
  const isAnswer = (code: unknown): boolean =>
    typeof code === 'string' && /^(?!08|57P|40003|P[12])(\d\w|\w\d|XX|HV)\w{3}$/.test(code);
  return wasNotSent || isConflict(error) || codesOf(error).some(isAnswer);
}
