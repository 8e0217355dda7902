// Finds out whether the body of a Response is in memory, as a string is, or is a stream that needs the request's scope.
// A Response does not say. But a body in memory can be read to its end within one turn of the event loop, so this file
// reads ahead for that long.
import { readSymbol } from '../util/private-symbols.js';
import { nextTurn } from '../util/timers.js';

export interface InspectedResponse {
  /** The response to send. It replaces the inspected one, whose body may have been read. */
  response: Response;
  /** Whether the body is in memory. It then needs no scope, and can be sent as it is, with a Content-Length. */
  inMemory: boolean;
}

type Reader = ReadableStreamDefaultReader<unknown>;
type Read = ReturnType<Reader['read']>;

// The limits of reading ahead. Node and Deno give a body in memory as one chunk and Bun as two at most, so that many
// are read whatever their size. workerd gives chunks of 4 KiB, so more are read as long as they stay within the
// maximums.
const FEW_CHUNKS = 2;
const MAX_CHUNKS = 256;
const MAX_BYTES = 1024 * 1024;

/** How this runtime treats a Response that is made from a string. */
let runtime: { givesByteStreams: boolean; setsTextType: boolean } | undefined;

export function inspectBody(response: Response): InspectedResponse | Promise<InspectedResponse> {
  if (hasCachedBodyInMemory(response) || !response.body) return { response, inMemory: true };
  runtime ??= probeRuntime();
  // On some runtimes a body in memory is always a byte stream. Any other stream is then known without reading ahead.
  const isStream = response.body.locked || (runtime.givesByteStreams && !isByteStream(response.body));
  if (isStream) return { response, inMemory: false };
  // Bun sets no Content-Type until it sends the response, and then goes by what the body was made from. A response that
  // is rebuilt from the chunks would lose that, so there a clone is sent instead.
  const needsClone = !runtime.setsTextType && !response.headers.has('content-type');
  return readAhead(response, needsClone ? response.clone() : undefined);
}

/** @hono/node-server has its own Response class, which caches the body. Reading `body` would turn off its fast path. */
function hasCachedBodyInMemory(response: Response): boolean {
  const body = readSymbol<unknown[]>(response, 'cache')?.[1];
  return body === null || typeof body === 'string' || body instanceof Uint8Array;
}

function probeRuntime(): NonNullable<typeof runtime> {
  const sample = new Response('text');
  const setsTextType = sample.headers.has('content-type');
  return { setsTextType, givesByteStreams: isByteStream(sample.body as ReadableStream) };
}

function isByteStream(stream: ReadableStream): boolean {
  try {
    stream.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

async function readAhead(response: Response, clone: Response | undefined): Promise<InspectedResponse> {
  const reader = (response.body as ReadableStream).getReader();
  const turnEnded = new Promise<undefined>((resolve) => nextTurn(() => resolve(undefined)));
  const reads: Read[] = [];
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  while (chunks.length <= FEW_CHUNKS || (chunks.length <= MAX_CHUNKS && bytes <= MAX_BYTES)) {
    const read = reader.read();
    reads.push(read);
    const result = await Promise.race([read.catch(() => undefined), turnEnded]);
    if (result?.done) return { response: clone ?? new Response(join(chunks, bytes), response), inMemory: true };
    if (!(result?.value instanceof Uint8Array)) break;
    chunks.push(result.value);
    bytes += result.value.length;
  }
  clone?.body?.cancel().catch(() => {});
  return { response: new Response(replay(reads, reader), response), inMemory: false };
}

function join(chunks: Uint8Array[], bytes: number): Uint8Array {
  if (chunks.length === 1) return chunks[0] as Uint8Array;
  const joined = new Uint8Array(bytes);
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

/** Returns a stream of the whole body: first the chunks that were read ahead, and then the rest. */
function replay(reads: Read[], reader: Reader): ReadableStream {
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await (reads.shift() ?? reader.read());
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}
