// Express shows a middleware neither the errors nor the promises of those after it. So this file, alone, wraps the two
// methods through which its router calls them. A request with no scope passes through untouched.
import type { NextFunction, Request, Response } from 'express';
import { exchangeOf, type NodeExchange } from '../transport/node-exchange.js';

const WATCHED = Symbol.for('@di/http/watched');

type Handler = (...args: unknown[]) => unknown;
type Layer = { handle: Handler };
type Router = { stack?: Layer[] };
type LayerPrototype = Record<string, Handler | undefined> & { [WATCHED]?: true };

/** Makes the handlers of `app`, and of its routers, hold a request's scope while they run and report their errors. */
export function watchLayers(app: unknown): void {
  // Express 4 has `_router`, and throws when `router` is read.
  const routers = app as { _router?: Router; router?: Router } | undefined;
  const layer = (routers?._router ?? routers?.router)?.stack?.[0];
  const prototype = layer && (Object.getPrototypeOf(layer) as LayerPrototype);
  if (!prototype || prototype[WATCHED]) return;
  prototype[WATCHED] = true;
  for (const method of ['handleRequest', 'handleError']) watchMethod(prototype, method, false);
  for (const method of ['handle_request', 'handle_error']) watchMethod(prototype, method, true);
}

function watchMethod(prototype: LayerPrototype, method: string, ignoresPromises: boolean): void {
  const original = prototype[method];
  if (!original) return;
  // A proxy keeps the handler's `length`, by which Express tells an error handler.
  const traps: ProxyHandler<Handler> = { apply: (handler, _this, args) => callWatched(handler, args, ignoresPromises) };
  prototype[method] = function (this: Layer, ...args) {
    if (!exchangeOf(args.at(-3) as Request)) return original.apply(this, args);
    return original.apply({ __proto__: this, handle: new Proxy(this.handle, traps) }, args);
  };
}

function callWatched(handler: Handler, args: unknown[], ignoresPromises: boolean): unknown {
  const [req, res, next] = args.slice(-3) as [Request, Response, NextFunction];
  const exchange = exchangeOf(req) as NodeExchange;
  let passed: { signal: unknown } | undefined;
  const fail = (error: unknown): void => {
    exchange.fail(error);
    // Express answers such an error by destroying the socket, which looks like a disconnect.
    if (res.headersSent) exchange.appDone();
  };
  const watchedNext = (signal?: unknown): void => {
    passed = { signal };
    if (signal && signal !== 'route' && signal !== 'router') fail(signal);
    next(signal);
  };
  try {
    const result = exchange.resume(() => handler(...args.slice(0, -1), watchedNext));
    // Express leaves other thenables alone, and calling their `then` might run a query.
    if (!(result instanceof Promise)) return result;
    return exchange.holdFor(result, (error) => {
      fail(error);
      if (!ignoresPromises) return;
      // Watching the promise has marked it as handled, so the rejection must not stop here.
      if (!passed) next(error || new Error('A handler rejected with no error.'));
      else if (passed.signal !== error) exchange.failUnseen(error);
    });
  } catch (error) {
    fail(error);
    throw error;
  }
}
