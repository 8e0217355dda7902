// A router with no tracing channel shows a middleware neither the errors nor the promises of those after it. So this
// file, alone, wraps the methods through which it calls them. A request with no scope passes through untouched.
import { types } from 'node:util';
import { isThenable } from '@di/helpers';
import type { NextFunction, Request, Response } from 'express';
import { unknownInternals } from '../life-cycle/errors.js';
import { intercept } from '../life-cycle/internals.js';
import { exchangeOf, type NodeExchange } from '../transport/node-exchange.js';
import { failStep } from './express-error.js';

const WATCHED: unique symbol = Symbol.for('@di/http/watched');
/** For requests and for errors: of Express 5, and of Express 4. */
const METHODS = [
  ['handleRequest', 'handleError'],
  ['handle_request', 'handle_error'],
] as const;

type Handler = ((...args: unknown[]) => unknown) & { [WATCHED]?: true };
type Layer = { handle: Handler; name?: string };
type Router = { stack: Layer[]; params?: Record<string, Handler[]>; handle: Handler };
type Methods = Record<string, Handler | undefined>;

/** The prototypes of layers that report on the channel. */
const traced = new WeakSet<object>();
const visited = new WeakSet<object>();

export function markTraced(layer: Layer): void {
  traced.add(Object.getPrototypeOf(layer));
}

/** Makes the handlers of `app`, and of its routers, hold a request's scope while they run and report their errors. */
export function watchApp(app: unknown): void {
  if (typeof app !== 'function' || visited.has(app)) return;
  // Express 4 has `_router`, and throws when `router` is read.
  const own = app as { _router?: Router; router?: Router; lazyrouter?: unknown };
  const router = (own.lazyrouter ? own._router : (own.router ?? app)) as Router | undefined;
  if (Array.isArray(router?.stack)) watchRouter(router);
  visited.add(app);
  if (Array.isArray(router?.stack)) for (const layer of router.stack) watchApp(layer.handle);
}

/** A layer may lead to another copy of Express, with prototypes of its own. */
export function watchLayer(layer: Layer, req: Request): void {
  if (layer.name === 'mounted_app') watchSubApp(req);
  else watchApp(layer.handle);
}

/** Express hides a mounted app in a closure. It shows as `req.app` by the time that its router sets `req.params`. */
function watchSubApp(req: Request): void {
  let { params } = req;
  Object.defineProperty(req, 'params', {
    configurable: true,
    enumerable: true,
    get: () => params,
    set(value) {
      params = value;
      watchApp(req.app);
    },
  });
}

function watchRouter(router: Router): void {
  const prototype = router.stack[0] && (Object.getPrototypeOf(router.stack[0]) as Methods);
  // Other things have a `stack` too, such as a Connect app.
  if (typeof prototype?.match !== 'function' || traced.has(prototype)) return;
  const methods = METHODS.find((names) => names.every((name) => typeof prototype[name] === 'function'));
  if (!methods) throw unknownInternals("find the methods through which Express's router calls its handlers");
  const ignoresPromises = methods === METHODS[1];
  if (!Object.hasOwn(prototype, WATCHED)) {
    Object.defineProperty(prototype, WATCHED, { value: true });
    for (const name of methods) watchMethod(prototype, name, ignoresPromises);
    watchDispatch(router);
  }
  for (const callbacks of Object.values(router.params ?? {})) {
    callbacks.forEach((callback, index) => {
      if (callback[WATCHED]) return;
      callbacks[index] = new Proxy(callback, {
        get: (target, key) => key === WATCHED || Reflect.get(target, key),
        apply: (target, _this, args) => callWatched(target, args, 0, ignoresPromises),
      });
    });
  }
}

/** Finds the param callbacks of a router that only some function knows of, and those that were added late. */
function watchDispatch(router: Router): void {
  let owner = router;
  while (!Object.hasOwn(owner, 'handle')) owner = Object.getPrototypeOf(owner);
  owner.handle = intercept(owner.handle, (handle, self, args) => {
    if (exchangeOf(args[0] as Request)) watchRouter(self as Router);
    return handle.apply(self, args);
  });
}

function watchMethod(prototype: Methods, name: string, ignoresPromises: boolean): void {
  const isForErrors = /error$/i.test(name);
  const position = isForErrors ? 1 : 0;
  prototype[name] = intercept(prototype[name] as Handler, (method, self, args) => {
    const layer = self as Layer;
    const req = args[position] as Request;
    const exchange = exchangeOf(req);
    const { length } = layer.handle;
    const isSkipped = isForErrors ? length !== 4 : length > 3;
    if (!exchange || isSkipped || traced.has(prototype)) return method.apply(layer, args);
    watchLayer(layer, req);
    const restore = swapHandler(layer, (handler, given) => {
      restore();
      return callWatched(handler, given, position, ignoresPromises);
    });
    try {
      return exchange.resume(() => method.apply(layer, args));
    } finally {
      if (restore()) exchange.failUnseen(unknownInternals("see Express's router call a handler"));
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
  const value = intercept(layer.handle, (handler, _this, args) => call(handler, args));
  Object.defineProperty(layer, 'handle', { value, configurable: true, writable: true });
  let isSwapped = true;
  return () => {
    if (!isSwapped) return false;
    isSwapped = false;
    return own ? Reflect.defineProperty(layer, 'handle', own) : Reflect.deleteProperty(layer, 'handle');
  };
}

/** `position` is that of the request among the arguments. The response and `next` follow it. */
function callWatched(handler: Handler, args: unknown[], position: number, ignoresPromises: boolean): unknown {
  const [req, res, next] = args.slice(position) as [Request, Response, NextFunction];
  const exchange: NodeExchange | undefined = exchangeOf(req);
  if (!exchange) return handler(...args);
  let passed: { signal: unknown } | undefined;
  args[position + 2] = (signal?: unknown): void => {
    passed = { signal };
    if (signal && signal !== 'route' && signal !== 'router') failStep(exchange, res, signal);
    next(signal);
  };
  try {
    const result = exchange.resume(() => handler(...args));
    // Express 4 leaves other thenables alone, and calling their `then` might run a query.
    if (!(ignoresPromises ? types.isPromise(result) : isThenable(result))) return result;
    return exchange.holdFor(result as PromiseLike<unknown>, (error) => {
      failStep(exchange, res, error);
      if (!ignoresPromises) return;
      // Watching the promise has marked it as handled, so the rejection must not stop here.
      if (!passed) next(error || new Error('A handler rejected with no error.'));
      else if (passed.signal !== error) exchange.failUnseen(error);
    });
  } catch (error) {
    failStep(exchange, res, error);
    throw error;
  }
}
