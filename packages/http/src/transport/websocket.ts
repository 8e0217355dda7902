// Keeps a request's scope for as long as the WebSocket that it was upgraded to. This file knows only the `ws` library,
// which the WebSocket support of every framework on Node is built on.
import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';
import type { Exchange } from '../life-cycle/exchange.js';
import { readSymbol } from '../util/private-symbols.js';
import { nextTurn, startTimer, stopTimer } from '../util/timers.js';

/** The close codes that are no failure: normal closure, going away, and a close frame with no code. */
const CLEAN_CODES: unknown[] = [1000, 1001, 1005];
/**
 * Close codes from this one up are defined by the app. Only the app knows which are failures, so all count as clean.
 */
const FIRST_CUSTOM_CODE = 3000;

type Emit = (event: string, ...args: unknown[]) => boolean;

/**
 * If `socket` becomes a WebSocket, calls `onUpgrade` and runs the WebSocket's listeners in the scope. `ws` stores the
 * WebSocket on the socket and then adds its listeners, so each 'newListener' event is a time to check. With any other
 * library, `onUpgrade` is never called, and the request ends when its socket closes.
 */
export function detectWebSocket(exchange: Exchange, socket: Socket, onUpgrade: () => void): void {
  const checkForWebSocket = (): void => {
    const webSocket = readSymbol<EventEmitter>(socket, 'websocket');
    if (typeof webSocket?.rawListeners !== 'function') return;
    socket.off('newListener', checkForWebSocket);
    onUpgrade();
    destroyWhenEnded(socket);
    bindWebSocket(exchange, webSocket);
  };
  socket.on('newListener', checkForWebSocket);
  exchange.afterScopeClosed(() => socket.off('newListener', checkForWebSocket));
  checkForWebSocket();
}

/**
 * For a server that does the handshake after the handler has returned, and has no response object. The request ends
 * with the WebSocket, or with the socket if the handshake fails.
 */
export function trackHandshake(exchange: Exchange, socket: Socket): void {
  if (socket.destroyed) {
    exchange.connectionLost();
    return;
  }
  const onClose = (hadError: boolean): void => (hadError ? exchange.connectionLost() : exchange.responseSent());
  socket.once('close', onClose);
  detectWebSocket(exchange, socket, () => socket.off('close', onClose));
}

/**
 * Destroys the stream once both directions have ended. A real socket does that by itself. The stream that `injectWS` of
 * @fastify/websocket uses does not, and `ws` would wait 30 s before it emits 'close'.
 */
function destroyWhenEnded(socket: Socket): void {
  if (typeof socket.destroySoon === 'function') return;
  let openDirections = 2;
  const onEnded = (): void => {
    openDirections--;
    if (openDirections === 0) socket.destroy();
  };
  socket.once('end', onEnded).once('finish', onEnded);
}

/** Runs the WebSocket's listeners in the scope, holds it for the async ones, and ends the exchange at 'close'. */
function bindWebSocket(exchange: Exchange, webSocket: EventEmitter): void {
  const scope = exchange.innermostScope();
  const emit = webSocket.emit as Emit;
  // The unfinished work that messages have started. After a clean close, it gets time to end before the scope is
  // aborted.
  const messageWork = new Set<Promise<unknown>>();
  const onMessageWork = (work: Promise<unknown>): void => {
    const forget = (): boolean => messageWork.delete(work);
    messageWork.add(work);
    work.then(forget, forget);
  };

  /** Calls the listeners as `emit` does, but keeps the promises of async listeners, which `emit` would drop. */
  const callListeners: Emit = (event, ...args) => {
    const listeners = webSocket.rawListeners(event);
    if (listeners.length === 0) return emit.call(webSocket, event, ...args);
    for (const listener of listeners) {
      const result: unknown = Reflect.apply(listener, webSocket, args);
      if (!(result instanceof Promise)) continue;
      exchange.holdFor(result, (error) => exchange.failAndReport(error));
      exchange.onMessageWork?.(result);
    }
    return true;
  };

  webSocket.emit = (event: string, ...args: unknown[]) => {
    const outerOnMessageWork = exchange.onMessageWork;
    exchange.onMessageWork = event === 'message' ? onMessageWork : undefined;
    if (event === 'error') exchange.fail(args[0]);
    try {
      return scope.run(() => callListeners(event, ...args));
    } finally {
      exchange.onMessageWork = outerOnMessageWork;
      if (event === 'close') onWebSocketClosed(exchange, args[0] as number, messageWork);
    }
  };
}

function onWebSocketClosed(exchange: Exchange, code: number, messageWork: Set<Promise<unknown>>): void {
  exchange.appStoppedWriting();
  if (!CLEAN_CODES.includes(code) && code < FIRST_CUSTOM_CODE) {
    exchange.connectionLost(new DOMException(`The WebSocket closed with the code ${code}.`, 'AbortError'));
    return;
  }
  // A client may send a message and close straight away. Aborting the scope now would roll back the work of that
  // message, so the abort waits for it, for `graceMs` at most.
  const abort = (): void => exchange.abortAfterCleanClose();
  if (messageWork.size === 0) {
    abort();
  } else {
    const timer = startTimer(abort, exchange.graceMs);
    void Promise.allSettled(messageWork).then(() => {
      stopTimer(timer);
      abort();
    });
  }
  // The exchange ends a turn of the event loop later, so that code which awaited the close can still use its services.
  nextTurn(() => exchange.responseSent());
}
