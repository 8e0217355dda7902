import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Exchange } from '../life-cycle/exchange.js';
import { afterSocketClosed } from './socket-close.js';

/**
 * Looks after a response to a pipelined request, which Node queues until the earlier responses have left the socket.
 */
export function trackPipelinedResponse(exchange: Exchange, res: ServerResponse, socket: Socket): void {
  // Node flushes the queued writes when the previous response finishes. Unless their callbacks are bound, they would
  // run in the scope of that previous request.
  const { write } = res;
  res.write = (...args: unknown[]) => {
    const bound = args.map((arg) =>
      typeof arg === 'function' ? exchange.innermostScope().bind(arg as () => void) : arg,
    );
    return Reflect.apply(write, res, bound);
  };
  // When the socket closes, Node emits 'close' only on the response that is using it. A queued response needs the event
  // too, or its scope and any stream that is piped into it would wait for ever.
  afterSocketClosed(exchange, socket, () => {
    if (res.closed) return;
    Object.assign(res, { destroyed: true, _closed: true });
    res.emit('close');
  });
}
