// Node emits the events of a request in the async context of its socket, which belongs to no test or to an earlier one.
import { type Container, currentContainer, currentScope } from '@di/core';
import { isSandbox } from './headers.js';

export interface Emitter {
  emit(event: string | symbol, ...args: unknown[]): boolean;
  on(event: string, listener: () => void): unknown;
  off(event: string, listener: () => void): unknown;
}

/** Runs the listeners of `emitter` in `sandbox`. */
export function bindEvents(emitter: Emitter, sandbox: Container): void {
  const { emit } = emitter;
  emitter.emit = function (this: Emitter, ...args) {
    return hasEnteredScope(sandbox) ? emit.apply(this, args) : sandbox.run(() => emit.apply(this, args));
  };
}

/** An HTTP adapter emits from the request's scope, which must stay current. It may be in the application's own container. */
function hasEnteredScope(sandbox: Container): boolean {
  const container = currentContainer();
  if (container === undefined || currentScope() === container) return false;
  return container === sandbox || !isSandbox(container);
}

/**
 * Binds the WebSocket that the `ws` library makes of `socket`. The socket's events are not enough, because compressed
 * messages wait in one queue for all connections. `ws` stores the WebSocket on the socket, and then adds its listeners.
 */
export function bindWebSocket(socket: Emitter, sandbox: Container): void {
  socket.on('newListener', function look() {
    const key = Object.getOwnPropertySymbols(socket).find(({ description }) => description === 'websocket');
    const webSocket = key && (Reflect.get(socket, key) as Emitter | undefined);
    if (typeof webSocket?.emit !== 'function') return;
    socket.off('newListener', look);
    bindEvents(webSocket, sandbox);
  });
}
