// The exchange for Node's request and response objects. It learns from their events how the response ends.
// The Hono and fetch adapters load this file on other runtimes too, so it imports only types from Node.
import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { isThenable } from '@di/helpers';
import { setupError, wrongFrameworkError } from '../life-cycle/errors.js';
import { Exchange } from '../life-cycle/exchange.js';
import { nodeRequestLabel } from '../life-cycle/label.js';
import type { Adapter } from '../life-cycle/options.js';
import { nextTurn } from '../util/timers.js';
import { hasSentAll } from './has-sent-all.js';
import { holdForNodeStream } from './node-body.js';
import { trackPipelinedResponse } from './pipelining.js';
import { holdForRequestEvents } from './request-events.js';
import { detectWebSocket } from './websocket.js';

const EXCHANGE = Symbol.for('@di/http/exchange');

type Emit = (...args: unknown[]) => boolean;
/** Node's request or response, once an exchange has been opened for it. */
type Message = { [EXCHANGE]: NodeExchange; emit: Emit };

/** The exchange that an adapter has opened for Node's request or response. */
export function exchangeOf(message: object): NodeExchange | undefined {
  return (message as Partial<Message>)[EXCHANGE];
}

/**
 * Opens the exchange of a request, and so its scope. If an earlier adapter has opened one, it returns that.
 * `originalUrl` is for a framework that keeps the URL which the client sent somewhere other than on `req`.
 */
export function getOrOpenExchange(
  req: IncomingMessage,
  res: ServerResponse,
  adapter: Adapter,
  args: unknown[],
  originalUrl?: string,
): NodeExchange {
  // The request that `injectWS` of @fastify/websocket makes is a plain object.
  const isRequest = typeof req?.emit === 'function' || req?.headers?.upgrade !== undefined;
  if (!isRequest || typeof res?.emit !== 'function') throw wrongFrameworkError("Node's req and res");
  return exchangeOf(req) ?? new NodeExchange(req, res, adapter, args, nodeRequestLabel(req, originalUrl));
}

export class NodeExchange extends Exchange {
  readonly #req: IncomingMessage;
  readonly #res: ServerResponse & { stream?: Http2Stream };
  readonly #socket: Socket;
  readonly #originalRequestEmit: Emit;
  readonly #originalResponseEmit: Emit;
  readonly #originalDestroy: ServerResponse['destroy'];
  /** The error that the app passed to `res.destroy`. */
  #destroyedWith: Error | undefined;
  #hasSentAll = false;
  #isWebSocket = false;
  #isResponseClosed = false;
  #isRequestClosed = false;
  /** Whether the app was listening to the request when the response finished. */
  #hadRequestListeners: boolean | undefined;

  constructor(req: IncomingMessage, res: ServerResponse, adapter: Adapter, args: unknown[], label: string | undefined) {
    super(adapter, args, label);
    this.#req = req;
    this.#res = res;
    this.#socket = req.socket ?? res.socket;
    // Node emits the events of a request and response in the async context of their socket. Replacing `emit` runs every
    // listener in the request's scope instead. It also lets the exchange see each event without adding listeners.
    this.#originalRequestEmit = replaceEmit(req, this, emitOnRequest);
    this.#originalResponseEmit = replaceEmit(res, this, emitOnResponse);
    this.#originalDestroy = res.destroy;
    res.destroy = destroyResponse;

    if (res.closed || this.#res.stream?.destroyed) {
      // The client left while earlier middleware was running, so no 'close' event is to come.
      this.#isResponseClosed = true;
      this.#onConnectionLost();
    } else if (res.socket === null && !res.writableEnded) {
      // A response has no socket while it is queued behind another on the same connection.
      trackPipelinedResponse(this, res, this.#socket);
    }
    if (req.headers?.upgrade?.toLowerCase() === 'websocket' && typeof this.#socket?.off === 'function') {
      detectWebSocket(this, this.#socket, () => {
        this.#isWebSocket = true;
      });
    }
  }

  /** Runs the adapter's `setup` in the scope, and then calls `next` there, with the error if `setup` failed. */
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

  /** Runs in place of `req.emit`. */
  emitOnRequest(args: unknown[]): boolean {
    if (args[0] === 'close') this.#isRequestClosed = true;
    return this.#emitInScope(this.#req, this.#originalRequestEmit, args);
  }

  /** Runs in place of `res.emit`. */
  emitOnResponse(args: unknown[]): boolean {
    const event = args[0];
    // After an upgrade, the request ends with the WebSocket's 'close' and not the response's. See websocket.ts.
    if (event === 'close' && !this.#isResponseClosed && !this.#isWebSocket) return this.#emitResponseClose(args);
    if (event === 'finish') this.#onFinish();
    else if (event === 'pipe') holdForNodeStream(this, args[1] as Readable, 'leave');
    return this.#emitInScope(this.#res, this.#originalResponseEmit, args);
  }

  /**
   * Runs in place of `res.destroy`. If the app destroys the response, it has stopped writing, and its error is kept.
   */
  destroyResponse(error?: Error): ServerResponse {
    // When a socket closes, Node 24 destroys the responses that are queued on it. That says nothing about the app.
    const isCalledByNode = !this.#isResponseClosed && this.#socket.destroyed;
    if (!isCalledByNode) {
      this.#destroyedWith ??= error;
      this.appStoppedWriting();
    }
    return this.#originalDestroy.call(this.#res, error);
  }

  #emitInScope(target: EventEmitter, emit: Emit, args: unknown[]): boolean {
    if (target.listenerCount(args[0] as string) === 0) return emit.apply(target, args);
    return this.scope.run(() => emit.apply(target, args));
  }

  #onFinish(): void {
    // On HTTP/2, Node also emits 'finish' for a stream that was reset.
    const { stream } = this.#res;
    this.#hasSentAll ||= stream ? !stream.aborted && !stream.rstCode : hasSentAll(this.#socket);
    // The request's listeners are counted now, because Node's own 'finish' listener is about to add one.
    this.#hadRequestListeners ??= this.#hasRequestListeners();
    // Libraries that run a Node app on AWS Lambda use a plain object for the socket, and may never emit 'close'.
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
    if (!this.#originalRequestEmit) return false;
    return req.listenerCount('close') + req.listenerCount('end') + req.listenerCount('data') > 0;
  }

  /** The response's 'close' event ends every ordinary request, whether the response was sent or the client left. */
  #emitResponseClose(args: unknown[]): boolean {
    this.#isResponseClosed = true;
    if (!this.#isRequestClosed && (this.#hadRequestListeners ?? this.#hasRequestListeners())) {
      holdForRequestEvents(this, this.#req, this.#socket);
    }
    if (this.#hasSentAll) this.failIfServerError(this.#res.statusCode);
    else this.#onConnectionLost();
    try {
      return this.#emitInScope(this.#res, this.#originalResponseEmit, args);
    } finally {
      // This comes last, so that the 'close' listeners still have the scope. It does nothing if the connection was
      // lost.
      this.responseSent();
    }
  }

  #onConnectionLost(): void {
    const res = this.#res;
    // On HTTP/2, Node itself ends an aborted stream, so `writableEnded` does not show that the app has finished.
    if (res.writableEnded && !res.stream?.aborted) this.appStoppedWriting();
    // Once the connection is lost, `res.end()` emits no event. So `end` is wrapped, to learn when the app has finished.
    const { end } = res;
    res.end = (...args: unknown[]) => {
      this.appStoppedWriting();
      return Reflect.apply(end, res, args);
    };
    this.connectionLost(this.#destroyedWith);
  }
}

/** Links a request or response to its exchange and replaces its `emit`. Returns the original `emit`. */
function replaceEmit(message: object, exchange: NodeExchange, emit: Emit): Emit {
  const patched = message as Message;
  const original = patched.emit;
  patched[EXCHANGE] = exchange;
  if (typeof original === 'function') patched.emit = emit;
  return original;
}

// All requests share the three replacements below, which find their exchange through `this` and so need no closure.

function destroyResponse<Res>(this: Res, error?: Error): Res {
  return (this as Message)[EXCHANGE].destroyResponse(error) as Res;
}

function emitOnRequest(this: Message, ...args: unknown[]): boolean {
  return this[EXCHANGE].emitOnRequest(args);
}

function emitOnResponse(this: Message, ...args: unknown[]): boolean {
  return this[EXCHANGE].emitOnResponse(args);
}
