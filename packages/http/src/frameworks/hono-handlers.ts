// Middleware may stop waiting for `next()`, as `timeout` does, or call it from another request's callback. Hono has no
// hook for either, so this file wraps the handlers in Hono's private list of those that matched the request.

import type { Context, MiddlewareHandler, Next } from 'hono';
import { unknownInternalsError } from '../life-cycle/errors.js';
import type { Exchange } from '../life-cycle/exchange.js';
import { wrapFunction } from '../util/functions.js';
import { INSTRUMENTED } from './instrumented.js';

const EXCHANGE: unique symbol = Symbol.for('@di/http/exchange');
const GATEWAY_TIMEOUT = 504;

type MarkedContext = Context & { [EXCHANGE]?: Exchange };
/** Hono makes one entry for each handler of an app, and all requests share it. So each entry is wrapped only once. */
type Entry = [handler: MiddlewareHandler, route: unknown] & { [INSTRUMENTED]?: true };
type Matches = [entry: Entry, params: unknown][];

let matchKey: symbol | undefined;

/** Calls `next`. Each later handler of the request runs in the scope, and holds it until it has settled. */
export function instrumentHandlersAndCallNext(c: Context, exchange: Exchange, next: Next): Promise<void> {
  const matches = matchesOf(c);
  if (!matches) return next().then(() => holdAfterTimeout(c, exchange));
  (c as MarkedContext)[EXCHANGE] = exchange;
  for (let index = c.req.routeIndex + 1; index < matches.length; index++) {
    const entry = matches[index]?.[0];
    if (typeof entry?.[0] !== 'function') throw unknownInternalsError("read Hono's matched handlers");
    if (entry[INSTRUMENTED]) continue;
    entry[INSTRUMENTED] = true;
    entry[0] = wrapFunction(entry[0], callInstrumented);
  }
  return next();
}

function matchesOf({ req }: Context): Matches | undefined {
  const members = req as unknown as Record<symbol, [Matches?] | undefined>;
  // The list is behind a getter whose symbol has no description, so it is found by the shape of its value. The search
  // is repeated for a request from another copy of Hono, which has its own symbol.
  if (!matchKey || !(matchKey in req)) {
    matchKey = Object.getOwnPropertySymbols(Object.getPrototypeOf(req)).find((key) => Array.isArray(members[key]?.[0]));
  }
  if (matchKey) return members[matchKey]?.[0];
  // Hono before 4.8 has `matchedRoutes` but no such symbol. It keeps the list in a private field, which cannot be read.
  if ('matchedRoutes' in req) return undefined;
  throw unknownInternalsError("find Hono's matched handlers");
}

function callInstrumented(handler: MiddlewareHandler, self: unknown, [c, next]: [MarkedContext, Next]): unknown {
  const exchange = c[EXCHANGE];
  return handler.call(self, c, exchange ? () => exchange.holdNext(next) : next);
}

/**
 * For versions of Hono whose handlers cannot be wrapped. After the `timeout` middleware has answered, the handler may
 * still be running. Nothing shows when it ends, so this hold is never released, and expires after `graceMs`.
 */
function holdAfterTimeout(c: Context, exchange: Exchange): void {
  if (c.error && c.res.status === GATEWAY_TIMEOUT) exchange.hold({ expires: true });
}
