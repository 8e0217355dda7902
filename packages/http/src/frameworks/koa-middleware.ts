// Middleware may stop waiting for `next()`, as a timeout does, or call it from another request's callback. Koa has no
// hook for either, so this file wraps the entries of `app.middleware`, and those of the routers among them.
import type { Context, Middleware, Next } from 'koa';
import type { Exchange } from '../life-cycle/exchange.js';
import { exchangeOf } from '../transport/node-exchange.js';
import { wrapFunction } from '../util/functions.js';

const INSTRUMENTED: unique symbol = Symbol.for('@di/http/watched');

/** The middleware of @koa/router leads to its routes. */
type Dispatch = Middleware & { router?: { stack?: { stack?: Middleware[] }[] } };
type List = Middleware[] & { [INSTRUMENTED]?: number };

/** Makes each middleware of the list run in its request's scope, and hold it until it has settled. */
export function instrumentMiddleware(list: List): void {
  // In place, because Koa is already walking it. Tracers have wrapped what they want to when it was added.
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

/** The promise of koa-connect never settles if the Express middleware in it answers by itself. */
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
