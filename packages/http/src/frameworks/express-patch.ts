// A router with no tracing channel shows a middleware neither the errors nor the promises of those after it. So this
// file, alone, wraps the methods through which it calls them. A request with no scope passes through untouched.
import { types } from 'node:util';
import { isThenable } from '@di/helpers';
import type { NextFunction, Request, Response } from 'express';
import { unknownInternalsError } from '../life-cycle/errors.js';
import { exchangeOf, type NodeExchange } from '../transport/node-exchange.js';
import { wrapFunction } from '../util/functions.js';
import { recordHandlerError } from './express-error.js';

const INSTRUMENTED: unique symbol = Symbol.for('@di/http/watched');
/** For requests and for errors: of Express 5, and of Express 4. */
const METHODS = [
  ['handleRequest', 'handleError'],
  ['handle_request', 'handle_error'],
] as const;

type Handler = ((...args: unknown[]) => unknown) & { [INSTRUMENTED]?: true };
type Layer = { handle: Handler; name?: string };
type Router = { stack: Layer[]; params?: Record<string, Handler[]>; handle: Handler };
type Methods = Record<string, Handler | undefined>;

/** The prototypes of layers that report on the channel. */
const traced = new WeakSet<object>();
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

/** A layer may lead to another copy of Express, with prototypes of its own. */
export function instrumentLayer(layer: Layer, req: Request): void {
  if (layer.name === 'mounted_app') instrumentSubApp(req);
  else instrumentApp(layer.handle);
}

/** Express hides a mounted app in a closure. It shows as `req.app` by the time that its router sets `req.params`. */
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
  const methods = METHODS.find((names) => names.every((name) => typeof prototype[name] === 'function'));
  if (!methods) throw unknownInternalsError("find the methods through which Express's router calls its handlers");
  const ignoresPromises = methods === METHODS[1];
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

/** Finds the param callbacks of a router that only some function knows of, and those that were added late. */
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
  const position = isForErrors ? 1 : 0;
  prototype[name] = wrapFunction(prototype[name] as Handler, (method, self, args) => {
    const layer = self as Layer;
    const req = args[position] as Request;
    const exchange = exchangeOf(req);
    const { length } = layer.handle;
    const isSkipped = isForErrors ? length !== 4 : length > 3;
    if (!exchange || isSkipped || traced.has(prototype)) return method.apply(layer, args);
    instrumentLayer(layer, req);
    const restore = swapHandler(layer, (handler, given) => {
      restore();
      return callInstrumented(handler, given, position, ignoresPromises);
    });
    try {
      return exchange.runInScope(() => method.apply(layer, args));
    } finally {
      if (restore()) exchange.failAndReport(unknownInternalsError("see Express's router call a handler"));
    }
  });
}

/**
 * Gives the layer a stand-in for its handler, until the returned function is called, which says whether it was the
 * first to restore it. Tracers know a layer, and other patches its handler, by identity: so neither changes for good.
 */
function swapHandler(layer: Layer, call: (handler: Handler, args: unknown[]) => unknown): () => boolean {
  // Defined and not assigned, because express-async-errors has a setter that would wrap it once more each time.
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

/** `position` is that of the request among the arguments. The response and `next` follow it. */
function callInstrumented(handler: Handler, args: unknown[], position: number, ignoresPromises: boolean): unknown {
  const [req, res, next] = args.slice(position) as [Request, Response, NextFunction];
  const exchange: NodeExchange | undefined = exchangeOf(req);
  if (!exchange) return handler(...args);
  let passed: { signal: unknown } | undefined;
  args[position + 2] = (signal?: unknown): void => {
    passed = { signal };
    if (signal && signal !== 'route' && signal !== 'router') recordHandlerError(exchange, res, signal);
    next(signal);
  };
  try {
    const result = exchange.runInScope(() => handler(...args));
    // Express 4 leaves other thenables alone, and calling their `then` might run a query.
    if (!(ignoresPromises ? types.isPromise(result) : isThenable(result))) return result;
    return exchange.holdFor(result as PromiseLike<unknown>, (error) => {
      recordHandlerError(exchange, res, error);
      if (!ignoresPromises) return;
      // Watching the promise has marked it as handled, so the rejection must not stop here.
      if (!passed) next(error || new Error('A handler rejected with no error.'));
      else if (passed.signal !== error) exchange.failAndReport(error);
    });
  } catch (error) {
    recordHandlerError(exchange, res, error);
    throw error;
  }
}
