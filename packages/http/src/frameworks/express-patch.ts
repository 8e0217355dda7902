// For Express routers that have no tracing channel, which are those before version 2.3. There, a middleware can see
// neither the errors nor the promises of later handlers. So this file wraps the methods through which the router calls
// its handlers. A request with no scope passes through unchanged.

import { types } from 'node:util';
import { isThenable } from '@di/helpers';
import type { NextFunction, Request, Response } from 'express';
import { unknownInternalsError } from '../life-cycle/errors.js';
import { exchangeOf, type NodeExchange } from '../transport/node-exchange.js';
import { wrapFunction } from '../util/functions.js';
import { recordHandlerError } from './express-error.js';
import { INSTRUMENTED } from './instrumented.js';

/** The methods through which a layer calls its handler, for a request and for an error. */
const EXPRESS_5_METHODS = ['handleRequest', 'handleError'];
const EXPRESS_4_METHODS = ['handle_request', 'handle_error'];

type Handler = ((...args: unknown[]) => unknown) & { [INSTRUMENTED]?: true };
/** An entry in a router's stack, which Express makes for each middleware, route and mounted router. */
type Layer = { handle: Handler; name?: string };
type Router = { stack: Layer[]; params?: Record<string, Handler[]>; handle: Handler };
type Methods = Record<string, Handler | undefined>;

/** The prototypes of the layers that report on the tracing channel, and so need no patch. */
const traced = new WeakSet<object>();
/** The apps, routers and handlers that `instrumentApp` has seen. */
const visited = new WeakSet<object>();

export function markAsTraced(layer: Layer): void {
  traced.add(Object.getPrototypeOf(layer));
}

/** Makes the handlers of `app`, and of its routers, hold a request's scope while they run and report their errors. */
export function instrumentApp(app: unknown): void {
  if (typeof app !== 'function' || visited.has(app)) return;
  // Express 4 has `_router`, and throws when `router` is read.
  const own = app as { _router?: Router; router?: Router; lazyrouter?: unknown };
  const router = (own.lazyrouter ? own._router : (own.router ?? app)) as Router | undefined;
  if (Array.isArray(router?.stack)) instrumentRouter(router);
  visited.add(app);
  if (Array.isArray(router?.stack)) for (const layer of router.stack) instrumentApp(layer.handle);
}

/**
 * Instruments the app or router that a layer leads to. It may come from another copy of Express, with its own
 * prototypes.
 */
export function instrumentLayer(layer: Layer, req: Request): void {
  if (layer.name === 'mounted_app') instrumentSubApp(req);
  else instrumentApp(layer.handle);
}

/**
 * Express keeps a mounted app in a closure, where it cannot be reached. But the app is `req.app` by the time its router
 * assigns `req.params`, so a setter on that property finds it before any of its handlers run.
 */
function instrumentSubApp(req: Request): void {
  let { params } = req;
  Object.defineProperty(req, 'params', {
    configurable: true,
    enumerable: true,
    get: () => params,
    set(value) {
      params = value;
      instrumentApp(req.app);
    },
  });
}

function instrumentRouter(router: Router): void {
  const prototype = router.stack[0] && (Object.getPrototypeOf(router.stack[0]) as Methods);
  // Other things have a `stack` too, such as a Connect app.
  if (typeof prototype?.match !== 'function' || traced.has(prototype)) return;
  const methods = [EXPRESS_5_METHODS, EXPRESS_4_METHODS].find((names) =>
    names.every((name) => typeof prototype[name] === 'function'),
  );
  if (!methods) throw unknownInternalsError("find the methods through which Express's router calls its handlers");
  const ignoresPromises = methods === EXPRESS_4_METHODS;
  if (!Object.hasOwn(prototype, INSTRUMENTED)) {
    Object.defineProperty(prototype, INSTRUMENTED, { value: true });
    for (const name of methods) instrumentLayerMethod(prototype, name, ignoresPromises);
    instrumentRouterHandle(router);
  }
  for (const callbacks of Object.values(router.params ?? {})) {
    callbacks.forEach((callback, index) => {
      if (callback[INSTRUMENTED]) return;
      callbacks[index] = new Proxy(callback, {
        get: (target, key) => key === INSTRUMENTED || Reflect.get(target, key),
        apply: (target, _this, args) => callInstrumented(target, args, 0, ignoresPromises),
      });
    });
  }
}

/**
 * Instruments each router again when it handles a request. That finds param callbacks that were added late, and those
 * of a router that is not mounted but called from inside a handler.
 */
function instrumentRouterHandle(router: Router): void {
  let owner = router;
  while (!Object.hasOwn(owner, 'handle')) owner = Object.getPrototypeOf(owner);
  owner.handle = wrapFunction(owner.handle, (handle, self, args) => {
    if (exchangeOf(args[0] as Request)) instrumentRouter(self as Router);
    return handle.apply(self, args);
  });
}

function instrumentLayerMethod(prototype: Methods, name: string, ignoresPromises: boolean): void {
  const isForErrors = /error$/i.test(name);
  const requestIndex = isForErrors ? 1 : 0;
  prototype[name] = wrapFunction(prototype[name] as Handler, (method, self, args) => {
    const layer = self as Layer;
    const req = args[requestIndex] as Request;
    const exchange = exchangeOf(req);
    // Express takes a function of four parameters for an error handler, and skips a handler of the wrong kind.
    const { length } = layer.handle;
    const isSkipped = isForErrors ? length !== 4 : length > 3;
    if (!exchange || isSkipped || traced.has(prototype)) return method.apply(layer, args);
    instrumentLayer(layer, req);
    const restore = swapHandler(layer, (handler, given) => {
      restore();
      return callInstrumented(handler, given, requestIndex, ignoresPromises);
    });
    try {
      return exchange.runInScope(() => method.apply(layer, args));
    } finally {
      // The wrapper restores the handler when it is called. If it is still in place, Express never called it.
      const wasNeverCalled = restore();
      if (wasNeverCalled) exchange.failAndReport(unknownInternalsError("see Express's router call a handler"));
    }
  });
}

/**
 * Replaces the layer's handler with a wrapper for one call. The swap is temporary, because tracers recognise a layer by
 * its identity, and other patches recognise its handler that way, so neither can be replaced for good.
 *
 * The returned function restores the handler. It returns false if that had been done already.
 */
function swapHandler(layer: Layer, call: (handler: Handler, args: unknown[]) => unknown): () => boolean {
  // `handle` is set with defineProperty, because express-async-errors has a setter that adds a wrapper at each
  // assignment.
  const own = Object.getOwnPropertyDescriptor(layer, 'handle');
  const value = wrapFunction(layer.handle, (handler, _this, args) => call(handler, args));
  Object.defineProperty(layer, 'handle', { value, configurable: true, writable: true });
  let isSwapped = true;
  return () => {
    if (!isSwapped) return false;
    isSwapped = false;
    return own ? Reflect.defineProperty(layer, 'handle', own) : Reflect.deleteProperty(layer, 'handle');
  };
}

/**
 * Calls a handler in its request's scope, holds the scope for its promise, and records its errors. `requestIndex` is
 * the index of `req` in `args`, which `res` and `next` follow. `ignoresPromises` is true for Express 4.
 */
function callInstrumented(handler: Handler, args: unknown[], requestIndex: number, ignoresPromises: boolean): unknown {
  const [req, res, next] = args.slice(requestIndex) as [Request, Response, NextFunction];
  const exchange: NodeExchange | undefined = exchangeOf(req);
  if (!exchange) return handler(...args);
  // Set once the handler has called `next`.
  let nextCall: { signal: unknown } | undefined;
  args[requestIndex + 2] = (signal?: unknown): void => {
    nextCall = { signal };
    if (signal && signal !== 'route' && signal !== 'router') recordHandlerError(exchange, res, signal);
    next(signal);
  };
  try {
    const result = exchange.runInScope(() => handler(...args));
    // On Express 4 only real promises are awaited. Express would never call `then` on another thenable, such as a query
    // builder, and calling it here might run the query.
    const shouldAwait = ignoresPromises ? types.isPromise(result) : isThenable(result);
    if (!shouldAwait) return result;
    return exchange.holdFor(result as PromiseLike<unknown>, (error) => {
      recordHandlerError(exchange, res, error);
      if (!ignoresPromises) return;
      // Express 4 ignores the rejection, and Node no longer reports it now that `holdFor` handles it. So that it is not
      // lost, it goes to `next`, or to `onError` if the handler has called `next` already.
      if (!nextCall) next(error || new Error('A handler rejected with no error.'));
      else if (nextCall.signal !== error) exchange.failAndReport(error);
    });
  } catch (error) {
    recordHandlerError(exchange, res, error);
    throw error;
  }
}
