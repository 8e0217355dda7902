import { resolve, token } from '@di/core';
import { isThenable } from '@di/helpers';
import type { Context, Middleware, Request } from 'koa';
import { serialiseJsonInScope } from './frameworks/koa-json.js';
import { instrumentMiddleware } from './frameworks/koa-middleware.js';
import { setupError } from './life-cycle/errors.js';
import type { Exchange } from './life-cycle/exchange.js';
import { createAdapter, type Options } from './life-cycle/options.js';
import { holdForNodeStream, isNodeStream } from './transport/node-body.js';
import { getOrOpenExchange } from './transport/node-exchange.js';
import { isWebStream, relayStream } from './transport/web-body.js';
import { withName } from './util/functions.js';
import { listOf } from './util/list.js';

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
  const adapter = createAdapter('requestScope', request, options);
  return withName<Middleware>('requestScope', (ctx, next) => {
    const args = listOf(ctx);
    const exchange = getOrOpenExchange(ctx.req, ctx.res, adapter, args, ctx.originalUrl);
    // Koa calls `ctx.onerror`, which emits the app's 'error' event, outside all middleware and so outside the scope.
    ctx.onerror = exchange.scope.bind(ctx.onerror);
    let isPending = true;
    ctx.res.once('close', () => {
      // If the response was sent while middleware is still pending, that middleware has bypassed Koa. Its promise may
      // never settle, so it is reported after `graceMs`, without the usual minute.
      if (isPending && ctx.res.headersSent && ctx.respond !== false) exchange.reportStuckHandlersAfter(0);
    });
    const handled = exchange.innermostScope().run(async () => {
      try {
        instrumentMiddleware(ctx.app.middleware);
        serialiseJsonInScope(ctx, exchange);
        const ready = exchange.runSetup(adapter, ctx.request, args);
        if (isThenable(ready)) await ready;
      } catch (error) {
        exchange.fail(error);
        throw setupError(error);
      }
      if (!ctx.res.writableEnded) await next();
      isPending = false;
      holdForBody(exchange, ctx);
    });
    // After an error, Koa never ends a response whose connection is lost.
    return exchange.holdFor(handled, () => exchange.appStoppedWriting());
  });
}

/**
 * Koa sends the body from outside the scope. So a handle is replaced with its instance, and a stream is bound to the
 * scope.
 */
function holdForBody(exchange: Exchange, ctx: Context): void {
  const body: unknown = resolve(ctx.body as object);
  if (typeof body !== 'object' || body === null) return;
  if (body !== ctx.body) ctx.body = body;
  const stream = body instanceof Response ? body.body : body;
  if (isWebStream(stream)) ctx.body = relayStream(exchange, stream);
  else if (isNodeStream(stream)) holdForNodeStream(exchange, stream, 'destroy');
}
