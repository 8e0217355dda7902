import { token } from '@di/core';
import { aFunction } from '@di/helpers';
import { createAdapter, type Options } from './life-cycle/options.js';
import { handleFetch } from './transport/handle-fetch.js';
import type { ExecutionContext } from './transport/web-exchange.js';
import { check } from './util/checks.js';

/** Options of `withRequestScope`. `Rest` are the server's further arguments, such as a worker's `env` and `ctx`. */
export type RequestScopeOptions<Rest extends unknown[] = []> = Options<[request: Request, ...rest: Rest]>;

/** A handle to the current `Request`. `fetch` and `new Request` need the real one, so pass `resolve(request)`. */
export const request: Request = token<Request>('request', { scope: 'request', key: '@di/http/fetch' });

/**
 * Wraps a fetch handler so that each request runs in a `'request'` scope. The scope stays open until the response body
 * has been read. Errors that `handler` throws are passed on to the server.
 *
 * @example
 * const handler = withRequestScope(async () => Response.json(await orders.list()));
 * export default { fetch: handler };
 */
export function withRequestScope<Req extends Request, Rest extends unknown[], Result extends Response | undefined>(
  handler: (request: Req, ...rest: Rest) => Result | Promise<Result>,
  options?: Options<[request: Req, ...rest: Rest]>,
): (request: Req, ...rest: Rest) => Promise<Result extends Response ? Response : Result> {
  check.checkArgument('The handler of withRequestScope()', handler, aFunction);
  const adapter = createAdapter('withRequestScope', request, options);
  function scoped(this: unknown, ...args: [Req, ...Rest]): Promise<Result extends Response ? Response : Result> {
    const response = handleFetch(adapter, {
      raw: args[0],
      request: args[0],
      args,
      env: args[1],
      // The search skips the request, because in the proxy.js of Next.js the request has a `waitUntil` that throws.
      executionContext: () => (args as unknown[]).slice(1).find(isExecutionContext),
      handle: () => handler.apply(this, args),
    });
    return response as Promise<Result extends Response ? Response : Result>;
  }
  // Deno passes a handler only as many arguments as it declares.
  return Object.defineProperty(scoped, 'length', { value: 2 });
}

function isExecutionContext(value: unknown): value is ExecutionContext {
  return typeof (value as ExecutionContext | undefined)?.waitUntil === 'function';
}
