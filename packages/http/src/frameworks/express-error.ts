import type { Response } from 'express';
import type { Exchange } from '../life-cycle/exchange.js';

/** Notes an error that a handler threw or passed to `next`. */
export function recordHandlerError(exchange: Exchange, res: Response, error: unknown): void {
  exchange.fail(error);
  // Express answers such an error by destroying the socket, which looks like a disconnect.
  if (res.headersSent) exchange.appStoppedWriting();
}
