import { token } from '@di/core';
import type { Context, Env, HonoRequest, MiddlewareHandler } from 'hono';
import { listOf } from './life-cycle/list.js';
import { createMount, type Options } from './life-cycle/options.js';
import { respond } from './transport/respond.js';
import { isWebStream } from './transport/web-body.js';
import type { Host } from './transport/web-exchange.js';

/** Options of `requestScope`. */
export type RequestScopeOptions<E extends Env = Env> = Options<[c: Context<E>]>;

/** A handle to the current Hono request, `c.req`. */
export const request: HonoRequest = token<HonoRequest>('request', { scope: 'request', key: '@di/http/hono' });

/**
 * Gives middleware that runs all that follows it in a `'request'` scope. Make it the app's first.
 *
 * @example
 * app.use(requestScope({ setup: (c) => supply(user, authenticate(c)) }));
 */
export function requestScope<E extends Env = Env>(options?: RequestScopeOptions<E>): MiddlewareHandler<E> {
  const mount = createMount('requestScope', request, options);
  return async function requestScope(c, next) {
    const response = await respond(mount, {
      raw: c.req.raw,
      request: c.req,
      args: listOf(c),
      env: c.env,
      host: () => hostOf(c),
      isBuffered: watchHelpers(c),
      async handle(exchange) {
        await next();
        if (c.error) exchange.fail(c.error);
        if (c.finalized) return c.res;
        exchange.fail(new Error('No handler gave a response.'));
        return undefined;
      },
    });
    if (!response || response === c.res) return;
    // Cleared first, or Hono would build the response once more to merge the old one's headers into it.
    c.res = undefined;
    c.res = response;
  };
}

function hostOf(c: Context): Host | undefined {
  try {
    return c.executionCtx;
  } catch {
    // Hono throws where the platform has none.
    return undefined;
  }
}

/**
 * A Response does not tell a string from a stream, but the helper that made it does. Leaving such a body alone keeps
 * its Content-Length and the server's fast path.
 */
function watchHelpers(c: Context): (response: Response) => boolean {
  let buffered: Response | undefined;
  const helpers = c as unknown as Record<'json' | 'text' | 'html' | 'body', (...args: unknown[]) => Response>;
  for (const name of ['json', 'text', 'html', 'body'] as const) {
    const helper = helpers[name];
    helpers[name] = (...args) => {
      const response = helper(...args);
      if (name === 'json' || !isWebStream(args[0])) buffered = response;
      return response;
    };
  }
  // Middleware that sets a header makes a new Response around the same body.
  return (response) => response === buffered || (buffered !== undefined && response.body === buffered.body);
}
