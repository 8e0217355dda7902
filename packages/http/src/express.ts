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

/** A handle to the current Express request. Using it outside `requestScope()` throws `DI_NO_SCOPE`. */
export const request: Request = token<Request>('request', { scope: 'request', key: '@di/http/express' });

/**
 * Returns middleware that runs the rest of each request in a `'request'` scope, for Express 4 and 5. Mount it before
 * anything that uses request services. They are disposed once the handler has settled and the response is over.
 *
 * @example
 * const app = express();
 * app.use(requestScope({ setup: async (req) => supply(user, await authenticate(req)) }));
 * app.get('/me', (_req, res) => void res.json({ name: user.name }));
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
