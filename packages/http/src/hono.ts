import { token } from '@di/core';
import type { Context, Env, HonoRequest, MiddlewareHandler } from 'hono';
import { instrumentHandlersAndCallNext } from './frameworks/hono-handlers.js';
import { createAdapter, type Options } from './life-cycle/options.js';
import { handleFetch } from './transport/handle-fetch.js';
import { inspectBody } from './transport/inspect-body.js';
import type { ExecutionContext } from './transport/web-exchange.js';
import { withName } from './util/functions.js';
import { listOf } from './util/list.js';

/** Options of `requestScope`. */
export type RequestScopeOptions<E extends Env = Env> = Options<[c: Context<E>]>;

/** A handle to the current Hono request, `c.req`. Using it outside `requestScope()` throws `DI_NO_SCOPE`. */
export const request: HonoRequest = token<HonoRequest>('request', { scope: 'request', key: '@di/http/hono' });

/**
 * Returns middleware that runs the rest of each request in a `'request'` scope. Make it the app's first middleware.
 * Request services are disposed once the handler has settled and the response is over.
 *
 * @example
 * app.use(requestScope({ setup: async (c) => supply(user, await authenticate(c)) }));
 * app.get('/me', (c) => c.json({ name: user.name }));
 */
export function requestScope<E extends Env = Env>(options?: RequestScopeOptions<E>): MiddlewareHandler<E> {
  const adapter = createAdapter('requestScope', request, options);
  return withName<MiddlewareHandler<E>>('requestScope', async (c, next) => {
    const response = await handleFetch(adapter, {
      raw: c.req.raw,
      request: c.req,
      args: listOf(c),
      env: c.env,
      executionContext: () => executionContextOf(c),
      inspectBody: inspectBody,
      async handle(exchange) {
        await instrumentHandlersAndCallNext(c, exchange, next);
        if (c.error) exchange.fail(c.error);
        if (c.finalized) return c.res;
        exchange.fail(new Error('No handler returned a response.'));
        return undefined;
      },
    });
    if (!response || response === c.res) return;
    // `c.res` is cleared first. Otherwise its setter would copy the response, to merge the previous one's headers into
    // it.
    c.res = undefined;
    c.res = response;
  });
}

function executionContextOf(c: Context): ExecutionContext | undefined {
  try {
    return c.executionCtx;
  } catch {
    // The getter throws on a platform that has no execution context.
    return undefined;
  }
}
