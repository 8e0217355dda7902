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

type Step = (...args: unknown[]) => unknown;
/** Each inherits from the one that gets its own errors. */
type ErrorHandler = { func: Step; [WATCHED]?: true };
type Route = { handler: Step; errorHandler?: ErrorHandler; [WATCHED]?: true } & Record<
  (typeof HOOKS)[number],
  Step[] | null
>;

let contextKey: symbol | undefined;

/** Makes the route's handlers and hooks run in the scope, and hold it meanwhile. Only its first request pays. */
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
  route.handler = watched(route.handler, 0);
  for (let each = route.errorHandler; each?.func; each = Object.getPrototypeOf(each)) {
    if (!Object.hasOwn(each, WATCHED)) Object.assign(each, { func: watched(each.func, 1), [WATCHED]: true });
  }
  for (const name of HOOKS) {
    // In place, because Fastify is already walking the list of onRequest hooks.
    route[name]?.forEach((hook, index, hooks) => {
      hooks[index] = watched(hook, 0);
    });
  }
}

/** `position` is that of the request among the step's arguments. The reply follows it, and a hook's `done` is last. */
function watched(step: Step, position: number): Step {
  return function (this: unknown, ...args) {
    const exchange = exchangeOf((args[position] as FastifyRequest).raw);
    if (!exchange) return step.apply(this, args);
    const reply = args[position + 1] as FastifyReply;
    const done = args.at(-1);
    // What follows a hook may be Fastify's own work, such as parsing or serialising.
    if (typeof done === 'function')
      args[args.length - 1] = (...given: unknown[]) => exchange.resume(() => done(...given));
    const result = exchange.resume(() => step.apply(this, args));
    if ((result === reply && reply.sent) || !isThenable(result)) return result;
    return exchange.holdFor(result, (error) => {
      if (reply.sent) exchange.failUnseen(error);
    });
  };
}
