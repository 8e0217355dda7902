import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { Exchange } from '../life-cycle/exchange.js';
import type { Hold } from '../life-cycle/hold.js';
import { nextTurn } from '../util/timers.js';
import { afterSocketClosed } from './socket-close.js';

/**
 * Holds the scope for the app's listeners on `req`, whose 'end' and 'close' events may come after the response is over.
 */
export function holdForRequestEvents(exchange: Exchange, req: IncomingMessage, socket: Socket): void {
  const release = (): void => exchange.release(hold);
  const hold: Hold = {
    expires: true,
    onResponseOver() {
      const isUploading = req.complete === false && req.httpVersionMajor === 1;
      if (isUploading) {
        req.once('close', release);
        afterSocketClosed(exchange, socket, release);
      } else {
        // No more data will arrive, so the remaining events fire before the next turn of the event loop.
        nextTurn(release);
      }
    },
  };
  exchange.hold(hold);
}
