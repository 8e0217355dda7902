// Middleware may stop waiting for `next()`, as `timeout` does, or call it from another request's callback. Hono has no
// hook for either, so this file, alone, reaches for the list of matched handlers.
import type { Context, MiddlewareHandler, Next } from 'hono';
import { unknownInternalsError } from '../life-cycle/errors.js';
import type { Exchange } from '../life-cycle/exchange.js';
import { wrapFunction } from '../util/functions.js';

const EXCHANGE: unique symbol = Symbol.for('@di/http/exchange');
const INSTRUMENTED: unique symbol = Symbol.for('@di/http/watched');
const GATEWAY_TIMEOUT = 504;

type Watched = Context & { [EXCHANGE]?: Exchange };
/** Hono makes one for each handler of an app, and every request that matches it gets the same. */
type Entry = [handler: MiddlewareHandler, route: unknown] & { [INSTRUMENTED]?: true };
type Matches = [entry: Entry, params: unknown][];

let matchKey: symbol | undefined;

/** Calls `next`. Each later handler of the request runs in the scope, and holds it until it has settled. */
export function instrumentHandlersAndCallNext(c: Context, exchange: Exchange, next: Next): Promise<void> {
  const matches = matchesOf(c);
  if (!matches) return next().then(() => allowForTimeout(c, exchange));
  (c as Watched)[EXCHANGE] = exchange;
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
  // Its symbol has no name, and another copy of Hono has another.
  if (!matchKey || !(matchKey in req)) {
    matchKey = Object.getOwnPropertySymbols(Object.getPrototypeOf(req)).find((key) => Array.isArray(members[key]?.[0]));
  }
  if (matchKey) return members[matchKey]?.[0];
  // Before 4.8, Hono has this getter and keeps the list in a private field.
  if ('matchedRoutes' in req) return undefined;
  throw unknownInternalsError("find Hono's matched handlers");
}

function callInstrumented(handler: MiddlewareHandler, self: unknown, [c, next]: [Watched, Next]): unknown {
  const exchange = c[EXCHANGE];
  return handler.call(self, c, exchange ? () => exchange.holdNext(next) : next);
}

/** Where the handlers cannot be seen, one that has timed out gets `graceMs`, as callback-style code does. */
function allowForTimeout(c: Context, exchange: Exchange): void {
  if (c.error && c.res.status === GATEWAY_TIMEOUT) exchange.hold({ expires: true });
}
