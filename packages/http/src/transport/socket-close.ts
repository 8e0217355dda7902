// The two cases in which a response's own events do not tell enough, and the socket has to be watched.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Exchange } from '../life-cycle/exchange.js';
import type { Hold } from '../life-cycle/hold.js';
import { nextTurn } from '../util/timers.js';

/**
 * One listener for each socket, however many requests are pipelined on it. A list, because the discarded tables of a
 * busy Set keep its old entries alive until a full collection.
 */
const watchers = new WeakMap<Socket, (() => void)[]>();

/** Calls `callback` once Node has dealt with the closing of `socket`, unless the exchange has closed by then. */
function afterSocketClosed(exchange: Exchange, socket: Socket, callback: () => void): void {
  if (socket.destroyed) return void nextTurn(callback);
  const callbacks = watchers.get(socket) ?? [];
  if (!watchers.has(socket)) {
    watchers.set(socket, callbacks);
    socket.once('close', () => {
      for (const each of callbacks) nextTurn(each);
    });
  }
  callbacks.push(callback);
  exchange.afterScopeClosed(() => callbacks.splice(callbacks.indexOf(callback), 1));
}

/** Looks after a pipelined response that waits for its turn on the socket. */
export function trackPipelinedResponse(exchange: Exchange, res: ServerResponse, socket: Socket): void {
  // What it writes meanwhile is flushed by the response before it, and so would call back in that one's scope.
  const { write } = res;
  res.write = (...args: unknown[]) => {
    const bound = args.map((arg) =>
      typeof arg === 'function' ? exchange.innermostScope().bind(arg as () => void) : arg,
    );
    return Reflect.apply(write, res, bound);
  };
  // Node closes only the response that holds the socket. Whatever streams into this one would wait for ever.
  afterSocketClosed(exchange, socket, () => {
    if (res.closed) return;
    Object.assign(res, { destroyed: true, _closed: true });
    res.emit('close');
  });
}

/** Keeps the scope for the request's listeners: its 'end' and 'close' may come after the response is over. */
export function holdForRequestEvents(exchange: Exchange, req: IncomingMessage, socket: Socket): void {
  const done = (): void => exchange.release(hold);
  const hold: Hold = {
    expires: true,
    onResponseOver() {
      const uploading = req.complete === false && req.httpVersionMajor === 1;
      if (!uploading) return void nextTurn(done);
      req.once('close', done);
      afterSocketClosed(exchange, socket, done);
    },
  };
  exchange.hold(hold);
}
