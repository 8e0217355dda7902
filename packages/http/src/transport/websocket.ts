// A request that becomes a WebSocket of the `ws` library, on which every framework's support on Node is built.
import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';
import type { Exchange } from '../life-cycle/exchange.js';
import { readSymbol } from '../util/private-symbols.js';
import { nextTurn, startTimer, stopTimer } from '../util/timers.js';

/** Normal closure, going away, and a close frame with no code. */
const CLEAN_CODES: unknown[] = [1000, 1001, 1005];
/** From here on the codes are the app's own, and only it knows which of them are failures. */
const FIRST_CUSTOM_CODE = 3000;

type Emit = (event: string, ...args: unknown[]) => boolean;

/**
 * Follows the WebSocket if `socket` becomes one. `ws` marks the socket and then starts to read from it. Under any other
 * library, `onUpgrade` is never called, and the request ends with its socket.
 */
export function detectWebSocket(exchange: Exchange, socket: Socket, onUpgrade: () => void): void {
  const look = (): void => {
    const webSocket = readSymbol<EventEmitter>(socket, 'websocket');
    if (typeof webSocket?.rawListeners !== 'function') return;
    socket.off('newListener', look);
    onUpgrade();
    closeWhenEnded(socket);
    follow(exchange, webSocket);
  };
  socket.on('newListener', look);
  exchange.afterScopeClosed(() => socket.off('newListener', look));
  look();
}

/** For a server that shakes hands after the handler has answered, and has no response whose end could be seen. */
export function trackHandshake(exchange: Exchange, socket: Socket): void {
  if (socket.destroyed) {
    exchange.connectionLost();
    return;
  }
  const onClose = (hadError: boolean): void => (hadError ? exchange.connectionLost() : exchange.responseSent());
  socket.once('close', onClose);
  detectWebSocket(exchange, socket, () => socket.off('close', onClose));
}

/** A socket does this by itself. The stream of `injectWS` does not, and `ws` would wait 30 s for it. */
function closeWhenEnded(socket: Socket): void {
  if (typeof socket.destroySoon === 'function') return;
  let sides = 2;
  const onEnded = (): void => {
    if (--sides === 0) socket.destroy();
  };
  socket.once('end', onEnded).once('finish', onEnded);
}

function follow(exchange: Exchange, webSocket: EventEmitter): void {
  const scope = exchange.innermostScope();
  const emit = webSocket.emit as Emit;
  const messages = new Set<Promise<unknown>>();
  const onMessageWork = (work: Promise<unknown>): void => {
    const forget = (): boolean => messages.delete(work);
    messages.add(work);
    work.then(forget, forget);
  };

  /** As `emit`, which would drop the promises of async listeners. */
  const deliver: Emit = (event, ...args) => {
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
      return scope.run(() => deliver(event, ...args));
    } finally {
      exchange.onMessageWork = outerOnMessageWork;
      if (event === 'close') end(exchange, args[0] as number, messages);
    }
  };
}

function end(exchange: Exchange, code: number, messages: Set<Promise<unknown>>): void {
  exchange.appStoppedWriting();
  if (!CLEAN_CODES.includes(code) && code < FIRST_CUSTOM_CODE) {
    exchange.connectionLost(new DOMException(`The WebSocket closed with the code ${code}.`, 'AbortError'));
    return;
  }
  // A client may send and close at once. Aborting now would roll back what its last messages do.
  const farewell = (): void => exchange.abortAfterCleanClose();
  if (messages.size === 0) {
    farewell();
  } else {
    const limit = startTimer(farewell, exchange.graceMs);
    void Promise.allSettled(messages).then(() => {
      stopTimer(limit);
      farewell();
    });
  }
  // A turn later, so that whoever awaited the close can still use the services.
  nextTurn(() => exchange.responseSent());
}
