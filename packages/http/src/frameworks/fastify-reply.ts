// The two methods of a reply that take a user's callback.

import { isThenable } from '@di/helpers';
import type { FastifyReply } from 'fastify';
import { exchangeOf } from '../transport/node-exchange.js';
import { wrapFunction } from '../util/functions.js';
import { callsOf, type ReplyWait, type RouteCalls } from './fastify-calls.js';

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
      return exchange ? thenThatRecordsWait(then, callsOf(exchange)) : then;
    },
    set(value) {
      Object.defineProperty(this, 'then', { value, configurable: true, writable: true });
    },
  });
}

/** Wraps the reply's `then`, so that `calls` knows for how long one of them is waiting for the reply. */
function thenThatRecordsWait(then: Then, calls: RouteCalls): Then {
  const candidates = calls.possibleCallers();
  return function (fulfilled, rejected) {
    // Code that calls `reply.then(callback)` itself is not waiting for the reply, and goes on with its work.
    if (!isPromiseResolver(fulfilled) && !isPromiseResolver(rejected)) return then.call(this, fulfilled, rejected);
    const wait: ReplyWait = { candidates };
    function endWaitAndCall(callback: Callback): Callback {
      return (error) => {
        calls.removeReplyWait(wait);
        callback(error);
      };
    }
    calls.addReplyWait(wait);
    then.call(this, endWaitAndCall(fulfilled), rejected && endWaitAndCall(rejected));
  };
}

/** The resolve and reject functions of a promise are native and have no name. */
function isPromiseResolver(callback: Callback | undefined): boolean {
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
