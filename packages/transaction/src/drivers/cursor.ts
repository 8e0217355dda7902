// pg-cursor, under the streams of every library, closes by waiting for the server's answer. On a broken connection that
// never comes, so its reader would wait for ever and keep the connection. Kysely hides the connection's events, but a
// statement that is queued behind the cursor fails when the connection does.

/** How long a step may take before the connection is probed. A probe that was not needed only costs a `select 1`. */
const PROBE_AFTER_MS = 1000;
/** What the probe gets after the stream's own SQL error, which the stream reports itself. */
const IN_FAILED_TRANSACTION = '25P02';

/** `rows`, which fail if their connection breaks. `send` runs SQL on that connection. */
export function failingWithConnection<Row>(
  rows: AsyncIterable<Row>,
  send: (sql: string) => PromiseLike<unknown>,
): AsyncIterableIterator<Row> {
  const iterator = rows[Symbol.asyncIterator]();
  const waiting = new Set<(error: unknown) => void>();
  let probe: Promise<void> | undefined;
  let lost: { error: unknown } | undefined;

  const ask = async (): Promise<void> => {
    try {
      await send('select 1');
    } catch (error) {
      if (Object(error).code === IN_FAILED_TRANSACTION) return;
      lost = { error };
      for (const fail of waiting) fail(error);
    }
  };
  const unlessLost = async <Result>(step: () => Result): Promise<Awaited<Result>> => {
    if (lost) throw lost.error;
    const timer = setTimeout(() => {
      probe ??= ask();
    }, PROBE_AFTER_MS);
    let fail!: (error: unknown) => void;
    try {
      return await new Promise<Result>((resolve, reject) => {
        fail = reject;
        waiting.add(fail);
        Promise.resolve(step()).then(resolve, reject);
      });
    } finally {
      clearTimeout(timer);
      waiting.delete(fail);
    }
  };
  const guarded: AsyncIterableIterator<Row> = {
    [Symbol.asyncIterator]: () => guarded,
    next: () => unlessLost(() => iterator.next()),
    async return() {
      await unlessLost(() => iterator.return?.());
      // The connection must not go to its next user with the probe still on it.
      await probe;
      return { done: true, value: undefined };
    },
  };
  return guarded;
}
