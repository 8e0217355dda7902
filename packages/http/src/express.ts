import { token } from '@di/core';
import type { Request, RequestHandler, Response } from 'express';
import { watchChannel } from './frameworks/express-channel.js';
import { watchApp } from './frameworks/express-patch.js';
import { named } from './life-cycle/internals.js';
import { listOf } from './life-cycle/list.js';
import { createMount, type Options } from './life-cycle/options.js';
import { exchangeFor } from './transport/node-exchange.js';

/** Options of `requestScope`. */
export type RequestScopeOptions = Options<[req: Request, res: Response]>;

/** A handle to the current Express request. */
export const request: Request = token<Request>('request', { scope: 'request', key: '@di/http/express' });

/**
 * Gives middleware that runs all that follows it in a `'request'` scope. For Express 4 and 5.
 *
 * @example
 * app.use(requestScope({ setup: (req) => supply(user, authenticate(req)) }));
 */
export function requestScope(options?: RequestScopeOptions): RequestHandler {
  const mount = createMount('requestScope', request, options);
  watchChannel();
  return named<RequestHandler>('requestScope', (req, res, next) => {
    watchApp(req.app);
    const args = listOf<unknown>(req, res);
    exchangeFor(req, res, mount, args).admit(mount, req, args, next);
  });
}
