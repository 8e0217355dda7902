// Fastify has no public way to learn when a handler has settled: `onRoute` misses the routes that are declared before
// a plugin has loaded, and the diagnostics channel is silent after `reply.hijack()`. So this file wraps the
// functions in the route's context, the private object in which Fastify keeps a route's handler and hooks.

import { isThenable } from '@di/helpers';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { currentExchange } from '../life-cycle/exchange.js';
import { exchangeOf } from '../transport/node-exchange.js';
import { check } from '../util/checks.js';
import { wrapFunction } from '../util/functions.js';
import { findSymbol, readSymbol } from '../util/private-symbols.js';
import { callsOf } from './fastify-calls.js';
import { instrumentReplies } from './fastify-reply.js';
import { INSTRUMENTED } from './instrumented.js';

const HOOKS = [
  'onRequest',
  'preParsing',
  'preValidation',
  'preHandler',
  'preSerialization',
  'onSend',
  'onError',
  'onResponse',
  'onRequestAbort',
  'onTimeout',
] as const;
/** The adapter's own hooks, which need no wrapper. Fastify binds each hook, which prefixes its name. */
const OWN_HOOKS = ['bound openRequestScope', 'bound sendInRequestScope'];
/** The descriptions of the symbols under which a route's context has its schema validators. */
const VALIDATORS = ['params-schema', 'body-schema', 'querystring-schema', 'headers-schema'];

type Callback = ((...args: unknown[]) => unknown) & { [INSTRUMENTED]?: true; $async?: boolean };
/** Error handlers form a prototype chain. If one throws, Fastify passes the error to its prototype. */
type ErrorHandler = { func: Callback };
type Route = {
  handler: Callback;
  errorHandler?: ErrorHandler;
  contentTypeParser?: { customParsers?: Map<string, { fn: Callback }> };
  [INSTRUMENTED]?: Route;
} & Record<(typeof HOOKS)[number], Callback[] | null>;

let contextKey: symbol | undefined;

/**
 * Makes a route's handler and hooks run in the request's scope and hold it. The work is done at the route's first
 * request.
 */
export function instrumentRoute(request: FastifyRequest, reply: FastifyReply): void {
  const members = request as unknown as Record<symbol, Route | undefined>;
  // The symbol is looked up again if the request comes from another copy of Fastify, which has its own.
  if (!contextKey || !members[contextKey]) contextKey = findSymbol(request, 'fastify.context');
  const route = contextKey && members[contextKey];
  // The mark is the context itself and not `true`, because the context for `callNotFound` inherits from another
  // context.
  if (route && route[INSTRUMENTED] === route) return;
  if (typeof route?.handler !== 'function') {
    throw check.usage(`@di/http cannot find the route of a request in Fastify ${request.server.version}.`);
  }
  instrumentReplies(Object.getPrototypeOf(reply));
  instrumentContext(route);
  const notFound = readSymbol<Route | null>(route, 'fastify.404ContextKey');
  if (notFound) instrumentContext(notFound);
}

function instrumentContext(route: Route): void {
  route[INSTRUMENTED] = route;
  route.handler = instrument(route.handler, 0);
  for (let handler = route.errorHandler; handler?.func; handler = Object.getPrototypeOf(handler)) {
    handler.func = instrument(handler.func, 1);
  }
  for (const name of HOOKS) {
    // The list is changed in place, because Fastify is already iterating over the onRequest hooks of this request.
    route[name]?.forEach((hook, index, hooks) => {
      if (!OWN_HOOKS.includes(hook.name)) hooks[index] = instrument(hook, 0);
    });
  }
  for (const parser of route.contentTypeParser?.customParsers?.values() ?? []) {
    // Fastify's default parsers are left alone. They are synchronous, and Fastify recognises them by identity.
    if (!/^default(Json|PlainText)Parser$/.test(parser.fn.name)) parser.fn = instrument(parser.fn, 0);
  }
  for (const description of VALIDATORS) instrumentValidator(route, findSymbol(route, description));
}

function instrumentValidator(route: object, key: symbol | undefined): void {
  const validators = route as Record<symbol, Callback | undefined>;
  const validate = key && validators[key];
  if (!validate || !(validate.$async || validate.constructor?.name === 'AsyncFunction')) return;
  // An async validator is not passed the request. It runs after a hook or parser, whose wrapper has made the request's
  // scope current, so the exchange is found through the async context.
  validators[key] = wrapFunction(validate, (target, self, args) => {
    const result = target.apply(self, args) as Promise<unknown>;
    return currentExchange()?.holdNext(() => result) ?? result;
  });
}

/**
 * Wraps a hook, handler or parser so that it runs in its request's scope, and holds the scope while its promise is
 * pending. `requestIndex` is the index of the request among its arguments. The reply usually follows it, and any `done`
 * is last.
 */
function instrument(callback: Callback, requestIndex: number): Callback {
  if (callback[INSTRUMENTED]) return callback;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const exchange = exchangeOf((args[requestIndex] as FastifyRequest).raw);
    if (!exchange) return callback.apply(this, args);
    const reply = args[requestIndex + 1] as FastifyReply | undefined;
    const done = args[args.length - 1];
    // A hook may call `done` from another request's context. What follows may be Fastify's own parsing or serialising,
    // which has no wrapper, so `done` itself returns to this request's scope.
    if (typeof done === 'function') {
      args[args.length - 1] = (...given: unknown[]) => exchange.runInScope(() => done(...given));
    }
    const calls = callsOf(exchange);
    const outerCall = calls.running;
    const call = calls.start();
    try {
      const result = exchange.runInScope(() => callback.apply(this, args));
      // A reply is a thenable, but there is nothing to wait for in one that has been sent.
      if (result === reply && reply?.sent) return result;
      if (!isThenable(result)) return result;
      // A query builder runs its query at each call of `then`, so Fastify must get this promise instead.
      const promise = Promise.resolve(result);
      calls.markPending(call);
      promise.then(
        () => calls.markSettled(call),
        (error) => {
          exchange.fail(error);
          calls.markSettled(call);
          // Once the reply has been sent, Fastify's error handler no longer gets the error.
          if (reply?.sent) exchange.failAndReport(error);
        },
      );
      return promise;
    } finally {
      calls.running = outerCall;
    }
  }
  // The wrapper is a plain function, because the proxy of `wrapFunction` would slow every request. It takes the
  // callback's name, which `printRoutes` and tracers show.
  return Object.defineProperties(wrapper, {
    name: { value: callback.name },
    length: { value: callback.length },
    [INSTRUMENTED]: { value: true },
  });
}
