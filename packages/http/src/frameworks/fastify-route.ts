// Fastify has no public way to learn when a handler has settled: `onRoute` misses the routes that are declared before
// a plugin has loaded, and the diagnostics channel is silent after `reply.hijack()`. So this file, alone, reaches for
// the route's context.
import type { FastifyReply, FastifyRequest } from 'fastify';
import { usage } from '../life-cycle/errors.js';
import { isThenable } from '../life-cycle/thenable.js';
import { exchangeOf } from '../transport/node-exchange.js';

const WATCHED = Symbol.for('@di/http/watched');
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
] as const;

type Step = (request: FastifyRequest, reply: FastifyReply, ...rest: unknown[]) => unknown;
type Route = { handler: Step; [WATCHED]?: true } & Record<(typeof HOOKS)[number], Step[] | null>;

let contextKey: symbol | undefined;

/** Makes the handler and hooks of this request's route hold the scope while they run. Only its first request pays. */
export function watchRoute(request: FastifyRequest): void {
  contextKey ??= Object.getOwnPropertySymbols(request).find((key) => key.description === 'fastify.context');
  const route = contextKey && (request as unknown as Record<symbol, Route | undefined>)[contextKey];
  if (route) {
    if (!route[WATCHED]) watchSteps(route);
    return;
  }
  // Another copy of Fastify has symbols of its own.
  if (!contextKey) throw usage(`@di/http cannot find the route of a request in Fastify ${request.server.version}.`);
  contextKey = undefined;
  watchRoute(request);
}

/** Tells the exchange when a handler awaits or returns `reply`, which Fastify never settles after a disconnect. */
export function watchReply(reply: FastifyReply): void {
  // biome-ignore lint/suspicious/noThenProperty: a reply is thenable already
  reply.then = parkOnReply;
}

function parkOnReply(this: FastifyReply, fulfilled: () => void, rejected?: (error: Error) => void): void {
  const exchange = exchangeOf(this.raw);
  const { then } = Object.getPrototypeOf(this) as FastifyReply;
  const resume = (callback: (error: Error) => void) => (error?: Error) => {
    exchange?.unpark();
    callback(error as Error);
  };
  exchange?.park();
  then.call(this, resume(fulfilled), (rejected && resume(rejected)) as (error: Error) => void);
}

function watchSteps(route: Route): void {
  route[WATCHED] = true;
  route.handler = watched(route.handler);
  for (const name of HOOKS) {
    // In place, because Fastify is already walking the list of onRequest hooks.
    route[name]?.forEach((hook, index, hooks) => {
      hooks[index] = watched(hook);
    });
  }
}

function watched(step: Step): Step {
  return function (this: unknown, request, reply, ...rest) {
    const result = step.call(this, request, reply, ...rest);
    if ((result === reply && reply.sent) || !isThenable(result)) return result;
    const exchange = exchangeOf(request.raw);
    if (!exchange) return result;
    return exchange.holdFor(result, (error) => {
      if (reply.sent) exchange.failUnseen(error);
    });
  };
}
