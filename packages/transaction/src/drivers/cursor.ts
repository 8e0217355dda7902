// The streams of Kysely, Knex and TypeORM all use pg-cursor, which waits for the server's answer when it closes. On a
// broken connection that answer never comes, so the reader would wait for ever and keep the connection. Kysely gives no
// access to the connection's 'error' event. So a slow stream is probed instead: a `select 1` is queued behind the
// cursor, and pg rejects it if the connection breaks.
import { withResolvers } from '@di/helpers';

/**
 * How long reading a row or closing may take before the connection is probed. A probe that was not needed only costs a
 * `select 1`.
 */
const PROBE_AFTER_MS = 1000;
/** The probe gets this SQLSTATE after the stream's own SQL has failed. The connection is fine then. */
const IN_FAILED_TRANSACTION = '25P02';

/**
 * Wraps `rows` so that they reject, rather than hang, if their connection breaks. `send` runs SQL on that connection.
 */
export function failOnBrokenConnection<Row>(
  rows: AsyncIterable<Row>,
  send: (sql: string) => PromiseLike<unknown>,
): AsyncIterableIterator<Row> {
  const iterator = rows[Symbol.asyncIterator]();
  /** The `reject` functions of the calls of `next` and `return` that are in progress. */
  const pendingRejects = new Set<(error: unknown) => void>();
  let probe: Promise<void> | undefined;
  let connectionFailure: { error: unknown } | undefined;

  const sendProbe = async (): Promise<void> => {
    try {
      await send('select 1');
    } catch (error) {
      if (Object(error).code === IN_FAILED_TRANSACTION) return;
      connectionFailure = { error };
      for (const reject of pendingRejects) reject(error);
    }
  };
  const rejectIfBroken = async <Result>(step: () => Result): Promise<Awaited<Result>> => {
    if (connectionFailure) throw connectionFailure.error;
    const timer = setTimeout(() => {
      probe ??= sendProbe();
    }, PROBE_AFTER_MS);
    const { promise, resolve, reject } = withResolvers<Result>();
    pendingRejects.add(reject);
    try {
      Promise.resolve(step()).then(resolve, reject);
      return await promise;
    } finally {
      clearTimeout(timer);
      pendingRejects.delete(reject);
    }
  };
  const guarded: AsyncIterableIterator<Row> = {
    [Symbol.asyncIterator]: () => guarded,
    next: () => rejectIfBroken(() => iterator.next()),
    async return() {
      await rejectIfBroken(() => iterator.return?.());
      // The connection must not go to its next user with the probe still on it.
      await probe;
      return { done: true, value: undefined };
    },
  };
  return guarded;
}
