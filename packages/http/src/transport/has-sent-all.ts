import type { Socket } from 'node:net';

/** Whether a response's 'finish' means that all was sent. Node also emits it when the last write failed. */
export function hasSentAll(socket: Socket): boolean {
  return !socket.destroyed && !socket.errored;
}
