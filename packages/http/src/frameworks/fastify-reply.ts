// The two methods of a reply that take a user's callback.

import { isThenable } from '@di/helpers';
import type { FastifyReply } from 'fastify';
import type { Step } from '../life-cycle/exchange.js';
import { exchangeOf, type NodeExchange } from '../transport/node-exchange.js';
import { wrapFunction } from '../util/functions.js';

const INSTRUMENTED: unique symbol = Symbol.for('@di/http/watched');

type Callback = (...args: unknown[]) => unknown;
type Then = (this: FastifyReply, fulfilled: Callback, rejected?: Callback) => void;
type Methods = { then: Then; trailer: Callback; [INSTRUMENTED]?: true };

/** Takes the prototype of a plugin's replies, which Fastify makes for each instance. */
export function instrumentReplies(prototype: Methods): void {
  if (prototype[INSTRUMENTED]) return;
  prototype[INSTRUMENTED] = true;
  instrumentThen(prototype);
  instrumentTrailers(prototype);
}

/** Fastify never settles `await reply` after a disconnect, so a step that waits for it must not hold the scope. */
function instrumentThen(prototype: Methods): void {
  const { then } = prototype;
  // A getter, because `await` reads `then` at once, which shows the step, and calls it only later.
  Object.defineProperty(prototype, 'then', {
    configurable: true,
    get(this: FastifyReply) {
      const exchange = this.raw && !this.sent && exchangeOf(this.raw);
      return exchange ? parkingThen(then, exchange) : then;
    },
    set(value) {
      Object.defineProperty(this, 'then', { value, configurable: true, writable: true });
    },
  });
}

function parkingThen(then: Then, exchange: NodeExchange): Then {
  const steps = callersOf(exchange);
  return function (fulfilled, rejected) {
    // With callbacks of its own, the caller is not waiting, and goes on with its work.
    if (!settlesPromise(fulfilled) && !settlesPromise(rejected)) return then.call(this, fulfilled, rejected);
    const waiting = [...steps];
    const unparked =
      (callback: Callback): Callback =>
      (error) => {
        exchange.unpark(waiting);
        callback(error);
      };
    exchange.park(waiting);
    then.call(this, unparked(fulfilled), rejected && unparked(rejected));
  };
}

/** The step on the stack, or else each that may have resumed after an `await`. */
function callersOf({ runningStep, latestStep }: NodeExchange): Step[] {
  if (runningStep) return [runningStep];
  const steps = [];
  for (let step = latestStep; step; step = step.previous) if (step.pending) steps.push(step);
  return steps;
}

/** The resolve and reject functions of a promise are native and have no name. */
function settlesPromise(callback: Callback | undefined): boolean {
  return callback?.name === '' && Function.prototype.toString.call(callback).includes('[native code]');
}

function instrumentTrailers(prototype: Methods): void {
  prototype.trailer = wrapFunction(prototype.trailer, (trailer, self, [name, compute]) => {
    const exchange = exchangeOf((self as FastifyReply).raw);
    if (!exchange || typeof compute !== 'function') return trailer.call(self, name, compute);
    return trailer.call(self, name, (...args: unknown[]) => {
      const result = exchange.runInScope(() => compute(...args));
      return isThenable(result) ? exchange.holdFor(result) : result;
    });
  });
}
