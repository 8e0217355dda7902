import { resolve, token } from '@di/core';
import { isThenable } from '@di/helpers';
import type { Context, Middleware, Request } from 'koa';
import { watchJson } from './frameworks/koa-json.js';
import { watchMiddleware } from './frameworks/koa-middleware.js';
import { setupError } from './life-cycle/errors.js';
import type { Exchange } from './life-cycle/exchange.js';
import { named } from './life-cycle/internals.js';
import { listOf } from './life-cycle/list.js';
import { createMount, type Options } from './life-cycle/options.js';
import { followStream, isNodeStream } from './transport/node-body.js';
import { exchangeFor } from './transport/node-exchange.js';
import { isWebStream, relayStream } from './transport/web-body.js';

/** Options of `requestScope`. */
export type RequestScopeOptions = Options<[ctx: Context]>;

/** A handle to the current Koa request, `ctx.request`. Use `request.ctx` for the context. */
export const request: Request = token<Request>('request', { scope: 'request', key: '@di/http/koa' });

/**
 * Returns middleware that runs the rest of each request in a `'request'` scope. Make it the app's first middleware.
 * Request services are disposed once the handler has settled and the response is over.
 *
 * @example
 * app.use(requestScope({ setup: async (ctx) => supply(user, await authenticate(ctx)) }));
 * app.use((ctx) => {
 *   ctx.body = { name: user.name };
 * });
 */
export function requestScope(options?: RequestScopeOptions): Middleware {
  const mount = createMount('requestScope', request, options);
  return named<Middleware>('requestScope', (ctx, next) => {
    const args = listOf(ctx);
    const exchange = exchangeFor(ctx.req, ctx.res, mount, args);
    // Koa calls this, and so the app's 'error' listeners, from outside all middleware.
    ctx.onerror = exchange.scope.bind(ctx.onerror);
    let isPending = true;
    ctx.res.once('close', () => {
      // Something has answered behind Koa's back, and so may never call `next`.
      if (isPending && ctx.res.headersSent && ctx.respond !== false) exchange.expectHandlers(0);
    });
    const handled = exchange.innermost().run(async () => {
      try {
        watchMiddleware(ctx.app.middleware);
        watchJson(ctx, exchange);
        const ready = exchange.prepare(mount, ctx.request, args);
        if (isThenable(ready)) await ready;
      } catch (error) {
        exchange.fail(error);
        throw setupError(error);
      }
      if (!ctx.res.writableEnded) await next();
      isPending = false;
      followBody(exchange, ctx);
    });
    // After an error, Koa never ends a response whose connection is lost.
    return exchange.holdFor(handled, () => exchange.appDone());
  });
}

/** Readies the body for Koa, which sends it from outside the scope. */
function followBody(exchange: Exchange, ctx: Context): void {
  const body: unknown = resolve(ctx.body as object);
  if (typeof body !== 'object' || body === null) return;
  if (body !== ctx.body) ctx.body = body;
  const stream = body instanceof Response ? body.body : body;
  if (isWebStream(stream)) ctx.body = relayStream(exchange, stream);
  else if (isNodeStream(stream)) followStream(exchange, stream, true);
}
