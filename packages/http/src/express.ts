import { token } from '@di/core';
import type { Request, RequestHandler, Response } from 'express';
import { subscribeToRouterChannel } from './frameworks/express-channel.js';
import { instrumentApp } from './frameworks/express-patch.js';
import { createAdapter, type Options } from './life-cycle/options.js';
import { getOrOpenExchange } from './transport/node-exchange.js';
import { withName } from './util/functions.js';
import { listOf } from './util/list.js';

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
  const adapter = createAdapter('requestScope', request, options);
  // The exchange must learn of each handler's promise and error. A recent router reports them on a channel. For an
  // older one, `instrumentApp` patches the router.
  subscribeToRouterChannel();
  return withName<RequestHandler>('requestScope', (req, res, next) => {
    instrumentApp(req.app);
    const args = listOf<unknown>(req, res);
    const exchange = getOrOpenExchange(req, res, adapter, args);
    exchange.setUpAndContinue(adapter, req, args, next);
  });
}
