import type { Response } from 'express';
import type { Exchange } from '../life-cycle/exchange.js';

/** Fails the request with an error that a handler threw or passed to `next`. */
export function recordHandlerError(exchange: Exchange, res: Response, error: unknown): void {
  exchange.fail(error);
  // Once the headers are sent, Express handles an error by destroying the socket. That looks like a disconnect, after
  // which the scope would wait `graceMs` for the app to end the response.
  if (res.headersSent) exchange.appStoppedWriting();
}
