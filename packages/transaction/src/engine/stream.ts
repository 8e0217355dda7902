// To the gate, a stream is one statement that keeps running until its reader has finished.
import type { Scope } from '@di/core';
import { withResolvers } from '@di/helpers';
import { outlivedTransaction } from '../errors.js';
import type { StatementQueue } from './statement-queue.js';

/** The lock that a stream holds on a transaction's connection. */
interface StreamLock {
  queue: StatementQueue;
  /**
   * The stream is closed when this scope ends. Otherwise a stream that nobody reads would block the commit for ever.
   */
  owner: Scope;
}

/** Takes the rows that a statement has opened. Its promise settles once they are closed, which ends the statement. */
type Read<Row> = (source: AsyncIterable<Row>, lock: StreamLock | undefined) => Promise<void>;

/** Calls `runStatement` at the first read, and yields the rows that the statement passes to `read`. */
export async function* readStream<Row>(runStatement: (read: Read<Row>) => Promise<unknown>): AsyncGenerator<Row> {
  const opened = withResolvers<{ rows: AsyncIterator<Row>; lock: StreamLock | undefined }>();
  const readingEnded = withResolvers();
  const stopReading = (): void => readingEnded.resolve();
  const read: Read<Row> = async (source, lock) => {
    const rows = source[Symbol.asyncIterator]();
    const signal = lock?.owner.signal;
    signal?.addEventListener('abort', stopReading);
    opened.resolve({ rows, lock });
    try {
      await readingEnded.promise;
    } finally {
      signal?.removeEventListener('abort', stopReading);
      await rows.return?.();
    }
  };
  const statementEnded = runStatement(read).catch(opened.reject);

  const { rows, lock } = await opened.promise;
  const ownerSignal = lock?.owner.signal;
  try {
    while (true) {
      // Only an error from the rows fails the statement. One that is thrown at `yield` is how the reader stops.
      const next = await rows.next().catch((error) => {
        readingEnded.reject(error);
        throw error;
      });
      if (ownerSignal?.aborted) break;
      if (next.done) return;
      lock?.queue.pauseStream();
      yield next.value;
      if (ownerSignal?.aborted) break;
      lock?.queue.resumeStream();
    }
  } finally {
    stopReading();
    await statementEnded;
  }
  // The owner ended before the rows did. The reader gets an error, or it would take these rows for the whole result.
  throw lock?.owner.wasAborted ? ownerSignal?.reason : outlivedTransaction();
}
