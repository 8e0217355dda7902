// A Response does not tell a string from a stream. But a body in memory is read to its end before the event loop turns.
import { readSymbol } from '../util/private-symbols.js';
import { nextTurn } from '../util/timers.js';

/** The response to send in place of the one that was inspected. */
export interface InspectedResponse {
  response: Response;
  /** Sending it needs no scope, so it can go out as it is, with a Content-Length. */
  inMemory: boolean;
}

type Reader = ReadableStreamDefaultReader<unknown>;
type Read = ReturnType<Reader['read']>;

// Node and Deno give a body in memory as one chunk, Bun as two at most, and workerd in chunks of 4 KiB.
const FEW_CHUNKS = 2;
const MOST_CHUNKS = 256;
const MOST_BYTES = 1024 * 1024;

let runtime: { givesByteStreams: boolean; setsTextType: boolean } | undefined;

export function inspectBody(response: Response): InspectedResponse | Promise<InspectedResponse> {
  if (hasCachedBodyInMemory(response) || !response.body) return { response, inMemory: true };
  runtime ??= probeRuntime();
  // Where it can be told, an ordinary stream is not read ahead.
  const isStream = response.body.locked || (runtime.givesByteStreams && !isByteStream(response.body));
  if (isStream) return { response, inMemory: false };
  // Bun chooses the Content-Type as it sends, by what the body was made from. Only a clone remembers that.
  return readAhead(
    response,
    runtime.setsTextType || response.headers.has('content-type') ? undefined : response.clone(),
  );
}

/** A shortcut for the Response of @hono/node-server, which loses its fast path once its `body` is read. */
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
  const turned = new Promise<undefined>((resolve) => nextTurn(() => resolve(undefined)));
  const reads: Read[] = [];
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  while (chunks.length <= FEW_CHUNKS || (chunks.length <= MOST_CHUNKS && bytes <= MOST_BYTES)) {
    const read = reader.read();
    reads.push(read);
    const result = await Promise.race([read.catch(() => undefined), turned]);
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

/** The whole body again: what was read ahead, and then the rest. */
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
