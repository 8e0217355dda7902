// Middleware may stop waiting for `next()`, as a timeout does, or call it from another request's callback. Koa has no
// hook for either, so this file wraps the entries of `app.middleware`, and those of the routers among them.

import type { Context, Middleware, Next } from 'koa';
import type { Exchange } from '../life-cycle/exchange.js';
import { exchangeOf } from '../transport/node-exchange.js';
import { wrapFunction } from '../util/functions.js';
import { INSTRUMENTED } from './instrumented.js';

/** The middleware of @koa/router has a `router` property, through which the middleware of its routes is found. */
type Dispatch = Middleware & { router?: { stack?: { stack?: Middleware[] }[] } };
/** A list of middleware, marked with the number of its entries that have been wrapped. */
type List = Middleware[] & { [INSTRUMENTED]?: number };

/** Makes each middleware of the list run in its request's scope, and hold it until it has settled. */
export function instrumentMiddleware(list: List): void {
  // The list is changed in place, because Koa is already iterating over it for this request. Tracers are not affected,
  // because they wrap a middleware when it is added.
  for (let index = list[INSTRUMENTED] ?? 0; index < list.length; index++) {
    const middleware = list[index] as Dispatch;
    for (const route of middleware.router?.stack ?? [])
      if (Array.isArray(route.stack)) instrumentMiddleware(route.stack);
    list[index] = wrapFunction(middleware, callInstrumented);
    Object.defineProperty(list, INSTRUMENTED, { value: index + 1, configurable: true });
  }
}

function callInstrumented(middleware: Middleware, self: unknown, [ctx, next]: [Context, Next]): unknown {
  const exchange = exchangeOf(ctx.req);
  if (!exchange) return middleware.call(self, ctx, next);
  if (middleware.name === 'koaConnect') return callConnect(middleware, ctx, next, exchange);
  return middleware.call(self, ctx, () => exchange.holdNext(next));
}

/**
 * Calls Express middleware that koa-connect has wrapped. If that middleware sends the response itself, the promise of
 * koa-connect never settles, and nor do those of all the middleware that awaits it. So their holds are suspended until
 * it calls `next` or settles.
 */
async function callConnect(middleware: Middleware, ctx: Context, next: Next, exchange: Exchange): Promise<unknown> {
  let isWaiting = true;
  const stopWaiting = (): void => {
    if (isWaiting) exchange.resumeHandlerHolds();
    isWaiting = false;
  };
  exchange.suspendHandlerHolds();
  try {
    return await middleware(ctx, () => {
      stopWaiting();
      return exchange.holdNext(next);
    });
  } finally {
    stopWaiting();
  }
}
