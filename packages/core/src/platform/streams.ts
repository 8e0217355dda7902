// Node's own disposers destroy a stream, and so drop what it has not written yet.
import type { Duplex } from 'node:stream';
import { ASYNC_DISPOSE } from '../base/symbols.js';

type Stream = Duplex & { fd?: number; _readableState?: { pipes?: Duplex[] } };

/** How long a stream may write nothing before its data is given up on. */
const STALL_MS = 30_000;

/** Asked for at need: a static import would not load on runtimes that have the async context and no streams. */
function streams(): typeof import('node:stream') | undefined {
  return globalThis.process?.getBuiltinModule?.('node:stream');
}

/** Whether `disposer` is the one that Node gives every stream. */
export function isStreamDisposer(disposer: unknown): boolean {
  const { Readable, Writable } = streams() ?? {};
  return [Readable, Writable].some((type) => type && Reflect.get(type.prototype, ASYNC_DISPOSE) === disposer);
}

/** Whether a stream is a standard one, or only inherits another's state, as a child logger does. */
export function isBorrowedStream(stream: object): boolean {
  if (stream === process.stdout || stream === process.stderr) return true;
  if ((stream as Stream).fd === 0 && stream === process.stdin) return true;
  return '_writableState' in stream && !Object.hasOwn(stream, '_writableState');
}

/** Ends a writable stream, and waits until it has passed everything on. What it is piped into stays open. */
export async function flushStream(instance: object): Promise<void> {
  const stream = instance as Stream;
  const { finished, Transform } = streams() as typeof import('node:stream');
  if (typeof stream.end !== 'function' || stream.destroyed) return;
  const destinations = stream.writableEnded ? [] : [...(stream._readableState?.pipes ?? [])];
  for (const destination of destinations) stream.unpipe(destination).pipe(destination, { end: false });
  // With no reader, a full buffer would hold the writes back for ever.
  if (stream.readableFlowing === null) stream.resume();
  let timer: ReturnType<typeof setInterval> | undefined;
  await new Promise<void>((done, failed) => {
    // What a transform has written is still in its own buffer, until its reader has taken it.
    const readable = stream instanceof Transform;
    finished(stream, { readable }, (error) => (error ? failed(error) : done()));
    if (!stream.writableEnded) stream.end();
    const left = (): number => stream.writableLength + (stream.readableLength ?? 0);
    let before = left();
    timer = setInterval(() => {
      if (left() === before)
        stream.destroy(new Error(`The stream wrote nothing for ${STALL_MS} ms, and was destroyed.`));
      before = left();
    }, STALL_MS);
  }).finally(() => clearInterval(timer));
}
