import { Readable } from 'node:stream';
import { currentScope, provide, type Scope } from '@di/core';
import type { FastifyReply } from 'fastify';

class Streams {
  readonly #open = new Set<Scope>();

  /** Replies with `chunks`, pulling each only when the client has room for it. */
  send(reply: FastifyReply, type: string, chunks: AsyncIterable<string>): FastifyReply {
    const scope = currentScope();
    this.#open.add(scope);
    scope.defer(() => this.#open.delete(scope));
    return reply.type(type).header('cache-control', 'no-store').send(Readable.from(chunks));
  }

  abortAll(): void {
    for (const scope of this.#open) scope.abort();
  }
}

/** The streamed replies in progress. A server that closes waits for other requests, but must end these. */
export const streams: Streams = provide(() => new Streams(), { name: 'streams' });
