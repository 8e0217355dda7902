// A stream is one statement that lasts as long as its reader takes.
import type { Scope } from '@di/core';
import { outlived } from '../errors.js';
import type { Turns } from './turns.js';

/** What a stream holds in a transaction. It is cut off when `owner` ends, or the transaction could never end. */
interface Hold {
  turns: Turns;
  owner: Scope;
}

type Read<Row> = (rows: AsyncIterable<Row>, hold: Hold | undefined) => Promise<void>;

/** Yields the rows that the statement `run` gives to `read`. That settles, and so ends it, once they are closed. */
export async function* readStream<Row>(run: (read: Read<Row>) => Promise<unknown>): AsyncGenerator<Row> {
  let stop = (): void => {};
  let fail = (_error: unknown): void => {};
  let done!: Promise<unknown>;
  const [rows, hold] = await new Promise<[AsyncIterator<Row>, Hold | undefined]>((resolve, reject) => {
    const read: Read<Row> = async (opened, held) => {
      const iterator = opened[Symbol.asyncIterator]();
      const signal = held?.owner.signal;
      const stopped = new Promise<void>((ended, failed) => {
        [stop, fail] = [ended, failed];
      });
      signal?.addEventListener('abort', stop);
      resolve([iterator, held]);
      try {
        await stopped;
      } finally {
        signal?.removeEventListener('abort', stop);
        await iterator.return?.();
      }
    };
    done = run(read).catch(reject);
  });
  const signal = hold?.owner.signal;
  try {
    while (true) {
      // Only this is the statement's failure. What is thrown at `yield` is the reader's way to stop.
      const next = await rows.next().catch((error) => {
        fail(error);
        throw error;
      });
      if (signal?.aborted) break;
      if (next.done) return;
      hold?.turns.rest();
      yield next.value;
      if (signal?.aborted) break;
      hold?.turns.resume();
    }
  } finally {
    stop();
    await done;
  }
  // A part must not pass for the whole.
  throw hold?.owner.wasAborted ? signal?.reason : outlived();
}
