// Node's own disposers destroy a stream, and so drop what it has not written yet.
import type { Duplex } from 'node:stream';
import { ASYNC_DISPOSE } from '@di/helpers';
import { nodeProcess } from './process.js';

type Stream = Duplex & {
  fd?: number;
  bytesWritten?: number;
  _handle?: { writeQueueSize?: number };
  _readableState?: { pipes?: Duplex[] };
};

/** How long a stream may write nothing before its data is given up on. */
const STALL_MS = 30_000;
/** How long a socket waits for its peer to close too. Closing first, with a reply unread, makes the peer lose data. */
const LINGER_MS = 2000;

/** Node's stream module. A static import would not load on runtimes that have the async context and no streams. */
function streams(): typeof import('node:stream') {
  return (nodeProcess()?.getBuiltinModule?.('node:stream') ?? {}) as typeof import('node:stream');
}

/** Whether `disposer` is the one that Node gives every stream. */
export function isStreamDisposer(disposer: unknown): boolean {
  const { Readable, Writable } = streams();
  return [Readable, Writable].some((type) => type && Reflect.get(type.prototype, ASYNC_DISPOSE) === disposer);
}

/** Whether a stream is a standard one, or only inherits another's state, as a child logger does. */
export function isBorrowedStream(stream: object): boolean {
  if (stream === process.stdout || stream === process.stderr) return true;
  if ((stream as Stream).fd === 0 && stream === process.stdin) return true;
  return '_writableState' in stream && !Object.hasOwn(stream, '_writableState');
}

/**
 * Ends a writable stream, waits until it has passed everything on, and then calls `destroy`. The destinations of its
 * `pipe` calls stay open. Unless `isComplete`, the stream skips its `_final` step, which might commit half an upload.
 */
export async function closeStream(instance: object, isComplete: boolean, destroy: () => unknown): Promise<unknown> {
  const stream = instance as Stream;
  if (typeof stream.end !== 'function' || stream.destroyed) return destroy();
  const isTransform = stream instanceof streams().Transform;
  const isFinal = isComplete || stream.writableEnded;
  if (!isFinal) stream._final = (done) => done();
  const destinations = stream.writableEnded ? [] : [...(stream._readableState?.pipes ?? [])];
  for (const destination of destinations) stream.unpipe(destination).pipe(destination, { end: false });

  // With no reader, or one that has left, a full buffer would hold the writes back for ever.
  const isUnread = (): boolean =>
    !stream._readableState?.pipes?.length &&
    stream.listenerCount('readable') === 0 &&
    stream.listenerCount('data') === 0;
  const drain = (): void => queueMicrotask(() => isUnread() && stream.resume());
  if (stream.readable) drain();
  stream.on('removeListener', drain);

  // What a transform has written is still in its own buffer, until its reader has taken it.
  const written = endOf(stream, isTransform && isFinal, STALL_MS, () => {
    stream.destroy(new Error(`The stream wrote nothing for ${STALL_MS} ms, and was destroyed.`));
  });
  if (!stream.writableEnded) stream.end();
  await written.catch((error) => {
    // A transform that got half its input, such as a gunzip, fails at the end. That is no loss if nobody reads it.
    if (!(isTransform && isUnread())) throw error;
  });
  if (isFinal && !isTransform && stream._handle)
    await endOf(stream, true, LINGER_MS, () => stream.destroy()).catch(() => {});
  return stream.destroyed || destroy();
}

/** Waits for the writable side to end, or for both. `giveUp` is called when nothing has moved for `limitMs`. */
function endOf(stream: Stream, readable: boolean, limitMs: number, giveUp: () => void): Promise<void> {
  const progress = (): string =>
    `${[stream.writableLength, stream.readableLength, stream.bytesWritten, stream._handle?.writeQueueSize]}`;
  let before = progress();
  const timer = setInterval(() => {
    if (progress() === before) giveUp();
    before = progress();
  }, limitMs);
  return streams()
    .promises.finished(stream, { readable })
    .finally(() => clearInterval(timer));
}
