import type { Socket } from 'node:net';

/**
 * Call it at a response's 'finish' event, which Node emits even if the last write failed, to learn whether all was
 * sent.
 */
export function hasSentAll(socket: Socket): boolean {
  return !socket.destroyed && !socket.errored;
}
