// An exchange on Node's request and response objects. Hono reaches this file too, so it imports only types from Node.
import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { isThenable } from '@di/helpers';
import { setupError, wrongFrameworkError } from '../life-cycle/errors.js';
import { Exchange } from '../life-cycle/exchange.js';
import type { Adapter } from '../life-cycle/options.js';
import { nextTurn } from '../util/timers.js';
import { hasSentAll } from './has-sent-all.js';
import { holdForNodeStream } from './node-body.js';
import { trackPipelinedResponse } from './pipelining.js';
import { holdForRequestEvents } from './request-events.js';
import { detectWebSocket } from './websocket.js';

const EXCHANGE = Symbol.for('@di/http/exchange');

type Emit = (...args: unknown[]) => boolean;
type Marked = { [EXCHANGE]: NodeExchange; emit: Emit };

/** The exchange that an adapter has opened for Node's request or response. */
export function exchangeOf(message: object): NodeExchange | undefined {
  return (message as Partial<Marked>)[EXCHANGE];
}

/** Opens the exchange of a request, unless an adapter further out has done so. */
export function getOrOpenExchange(
  req: IncomingMessage,
  res: ServerResponse,
  adapter: Adapter,
  args: unknown[],
): NodeExchange {
  // The request that `injectWS` of @fastify/websocket makes is a plain object.
  const isRequest = typeof req?.emit === 'function' || req?.headers?.upgrade !== undefined;
  if (!isRequest || typeof res?.emit !== 'function') throw wrongFrameworkError("Node's req and res");
  return exchangeOf(req) ?? new NodeExchange(req, res, adapter, args);
}

export class NodeExchange extends Exchange {
  readonly #req: IncomingMessage;
  readonly #res: ServerResponse & { stream?: Http2Stream };
  readonly #socket: Socket;
  readonly #requestEmit: Emit;
  readonly #responseEmit: Emit;
  readonly #destroy: ServerResponse['destroy'];
  #destroyedWith: Error | undefined;
  #finished = false;
  #upgraded = false;
  #responseClosed = false;
  #requestClosed = false;
  #requestIsHeard: boolean | undefined;

  constructor(req: IncomingMessage, res: ServerResponse, adapter: Adapter, args: unknown[]) {
    super(adapter, args);
    this.#req = req;
    this.#res = res;
    this.#socket = req.socket ?? res.socket;
    // Events come in the socket's context. Taking over `emit` brings every listener into the scope, and shows this
    // exchange each event with no listener or closure of its own.
    this.#requestEmit = replaceEmit(req, this, emitOnRequest);
    this.#responseEmit = replaceEmit(res, this, emitOnResponse);
    this.#destroy = res.destroy;
    res.destroy = destroyResponse;

    if (res.closed || this.#res.stream?.destroyed) {
      // Middleware further out took so long that the client has left.
      this.#responseClosed = true;
      this.#lose();
    } else if (res.socket === null && !res.writableEnded) {
      trackPipelinedResponse(this, res, this.#socket);
    }
    if (req.headers?.upgrade?.toLowerCase() === 'websocket' && typeof this.#socket?.off === 'function') {
      detectWebSocket(this, this.#socket, () => {
        this.#upgraded = true;
      });
    }
  }

  /** Prepares the scope and calls `next` in it, with the error if `setup` failed. For callback-style frameworks. */
  setUpAndContinue(adapter: Adapter, request: object, args: unknown[], next: (error?: Error) => void): void {
    this.innermostScope().run(() => {
      let ready: unknown;
      try {
        ready = this.runSetup(adapter, request, args);
      } catch (error) {
        ready = Promise.reject(error);
      }
      if (!isThenable(ready)) return this.#continueUnlessAnswered(next);
      const hold = this.hold();
      Promise.resolve(ready).then(
        () => {
          this.release(hold);
          this.#continueUnlessAnswered(next);
        },
        (error) => {
          this.fail(error);
          this.release(hold);
          next(setupError(error));
        },
      );
    });
  }

  /** If `setup` has sent a response itself, the handler must not run. */
  #continueUnlessAnswered(next: () => void): void {
    if (!this.#res.writableEnded) next();
  }

  emitOnRequest(args: unknown[]): boolean {
    if (args[0] === 'close') this.#requestClosed = true;
    return this.#emit(this.#req, this.#requestEmit, args);
  }

  emitOnResponse(args: unknown[]): boolean {
    const event = args[0];
    // After an upgrade, the WebSocket tells when and how the request ends.
    if (event === 'close' && !this.#responseClosed && !this.#upgraded) return this.#emitClose(args);
    if (event === 'finish') this.#noteFinish();
    else if (event === 'pipe') holdForNodeStream(this, args[1] as Readable, false);
    return this.#emit(this.#res, this.#responseEmit, args);
  }

  /** Tells a response that the app gave up from one that the client left. */
  destroyResponse(error?: Error): ServerResponse {
    // Node 24 itself destroys the responses that were queued on a closed socket.
    if (this.#responseClosed || !this.#socket.destroyed) {
      this.#destroyedWith ??= error;
      this.appStoppedWriting();
    }
    return this.#destroy.call(this.#res, error);
  }

  #emit(target: EventEmitter, emit: Emit, args: unknown[]): boolean {
    if (target.listenerCount(args[0] as string) === 0) return emit.apply(target, args);
    return this.scope.run(() => emit.apply(target, args));
  }

  #noteFinish(): void {
    // On HTTP/2, Node also emits 'finish' for a stream that was reset.
    const { stream } = this.#res;
    this.#finished ||= stream ? !stream.aborted && !stream.rstCode : hasSentAll(this.#socket);
    // Looked at now, because Node's own 'finish' listener adds one to the request.
    this.#requestIsHeard ??= this.#hasRequestListeners();
    // A Lambda bridge has a plain object for a socket, and may never emit 'close'.
    if (!stream && typeof this.#socket.emit !== 'function') this.#endWithoutClose();
  }

  #endWithoutClose(): void {
    nextTurn(() => {
      this.failIfServerError(this.#res.statusCode);
      this.responseSent();
    });
  }

  #hasRequestListeners(): boolean {
    const req = this.#req;
    if (!this.#requestEmit) return false;
    return req.listenerCount('close') + req.listenerCount('end') + req.listenerCount('data') > 0;
  }

  #emitClose(args: unknown[]): boolean {
    this.#responseClosed = true;
    if (!this.#requestClosed && (this.#requestIsHeard ?? this.#hasRequestListeners())) {
      holdForRequestEvents(this, this.#req, this.#socket);
    }
    if (this.#finished) this.failIfServerError(this.#res.statusCode);
    else this.#lose();
    try {
      return this.#emit(this.#res, this.#responseEmit, args);
    } finally {
      this.responseSent();
    }
  }

  #lose(): void {
    const res = this.#res;
    // HTTP/2 ends an aborted stream by itself, which says nothing about the app.
    if (res.writableEnded && !res.stream?.aborted) this.appStoppedWriting();
    // No event tells when the app ends a response that has lost its connection.
    const { end } = res;
    res.end = (...args: unknown[]) => {
      this.appStoppedWriting();
      return Reflect.apply(end, res, args);
    };
    this.connectionLost(this.#destroyedWith);
  }
}

function replaceEmit(message: object, exchange: NodeExchange, emit: Emit): Emit {
  const marked = message as Marked;
  const original = marked.emit;
  marked[EXCHANGE] = exchange;
  if (typeof original === 'function') marked.emit = emit;
  return original;
}

function destroyResponse<Res>(this: Res, error?: Error): Res {
  return (this as Marked)[EXCHANGE].destroyResponse(error) as Res;
}

function emitOnRequest(this: Marked, ...args: unknown[]): boolean {
  return this[EXCHANGE].emitOnRequest(args);
}

function emitOnResponse(this: Marked, ...args: unknown[]): boolean {
  return this[EXCHANGE].emitOnResponse(args);
}
