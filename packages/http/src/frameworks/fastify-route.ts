// Fastify has no public way to learn when a handler has settled: `onRoute` misses the routes that are declared before
// a plugin has loaded, and the diagnostics channel is silent after `reply.hijack()`. So this file, alone, reaches for
// the route's context.

import { isThenable } from '@di/helpers';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { currentExchange } from '../life-cycle/exchange.js';
import { exchangeOf } from '../transport/node-exchange.js';
import { check } from '../util/checks.js';
import { wrapFunction } from '../util/functions.js';
import { findSymbol, readSymbol } from '../util/private-symbols.js';
import { callsOf } from './fastify-calls.js';
import { instrumentReplies } from './fastify-reply.js';

const INSTRUMENTED: unique symbol = Symbol.for('@di/http/watched');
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
const OWN_HOOKS = ['bound openRequestScope', 'bound sendInRequestScope'];
const VALIDATORS = ['params-schema', 'body-schema', 'querystring-schema', 'headers-schema'];

type Callback = ((...args: unknown[]) => unknown) & { [INSTRUMENTED]?: true; $async?: boolean };
/** Each inherits from the one that gets its own errors. */
type ErrorHandler = { func: Callback };
type Route = {
  handler: Callback;
  errorHandler?: ErrorHandler;
  contentTypeParser?: { customParsers?: Map<string, { fn: Callback }> };
  [INSTRUMENTED]?: Route;
} & Record<(typeof HOOKS)[number], Callback[] | null>;

let contextKey: symbol | undefined;

/** Makes the route's handlers and hooks run in the scope, and hold it meanwhile. Only its first request pays. */
export function instrumentRoute(request: FastifyRequest, reply: FastifyReply): void {
  const members = request as unknown as Record<symbol, Route | undefined>;
  // Another copy of Fastify has symbols of its own.
  if (!contextKey || !members[contextKey]) contextKey = findSymbol(request, 'fastify.context');
  const route = contextKey && members[contextKey];
  // Compared, because the context for `callNotFound` inherits from another.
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
  for (let each = route.errorHandler; each?.func; each = Object.getPrototypeOf(each))
    each.func = instrument(each.func, 1);
  for (const name of HOOKS) {
    // In place, because Fastify is already walking the list of onRequest hooks.
    route[name]?.forEach((hook, index, hooks) => {
      if (!OWN_HOOKS.includes(hook.name)) hooks[index] = instrument(hook, 0);
    });
  }
  for (const parser of route.contentTypeParser?.customParsers?.values() ?? []) {
    // Fastify's own are sync, and it knows them by identity.
    if (!/^default(Json|PlainText)Parser$/.test(parser.fn.name)) parser.fn = instrument(parser.fn, 0);
  }
  for (const description of VALIDATORS) instrumentValidator(route, findSymbol(route, description));
}

function instrumentValidator(route: object, key: symbol | undefined): void {
  const validators = route as Record<symbol, Callback | undefined>;
  const validate = key && validators[key];
  if (!validate || !(validate.$async || validate.constructor?.name === 'AsyncFunction')) return;
  // It gets no request, but follows a hook or parser, which leave the scope current.
  validators[key] = wrapFunction(validate, (target, self, args) => {
    const result = target.apply(self, args) as Promise<unknown>;
    return currentExchange()?.holdNext(() => result) ?? result;
  });
}

/** `position` is that of the request among the callback's arguments. As a rule the reply follows it, and `done` is last. */
function instrument(callback: Callback, position: number): Callback {
  if (callback[INSTRUMENTED]) return callback;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const exchange = exchangeOf((args[position] as FastifyRequest).raw);
    if (!exchange) return callback.apply(this, args);
    const reply = args[position + 1] as FastifyReply | undefined;
    const done = args[args.length - 1];
    // What follows a hook may be Fastify's own work, such as parsing or serialising.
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
  // No proxy, which would slow every request. `printRoutes` and tracers show the name.
  return Object.defineProperties(wrapper, {
    name: { value: callback.name },
    length: { value: callback.length },
    [INSTRUMENTED]: { value: true },
  });
}
