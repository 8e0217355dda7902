import type { Socket } from 'node:net';
import type { Exchange } from '../life-cycle/exchange.js';
import { nextTurn } from '../util/timers.js';

/**
 * The callbacks that wait for each socket to close. They share one listener, however many requests are pipelined on the
 * socket. They are in an array, because a Set that changes often keeps its deleted entries alive until a full garbage
 * collection.
 */
const callbacksBySocket = new WeakMap<Socket, (() => void)[]>();

/** Calls `callback` after Node's own 'close' listeners of `socket` have run, unless the scope has closed by then. */
export function afterSocketClosed(exchange: Exchange, socket: Socket, callback: () => void): void {
  if (socket.destroyed) {
    nextTurn(callback);
    return;
  }
  const callbacks = callbacksBySocket.get(socket) ?? listenForClose(socket);
  callbacks.push(callback);
  exchange.afterScopeClosed(() => callbacks.splice(callbacks.indexOf(callback), 1));
}

function listenForClose(socket: Socket): (() => void)[] {
  const callbacks: (() => void)[] = [];
  callbacksBySocket.set(socket, callbacks);
  socket.once('close', () => {
    for (const callback of callbacks) nextTurn(callback);
  });
  return callbacks;
}
