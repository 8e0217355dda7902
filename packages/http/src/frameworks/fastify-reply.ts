// Instruments the two methods of a Fastify reply that take a callback: `then` and `trailer`.

import { isThenable } from '@di/helpers';
import type { FastifyReply } from 'fastify';
import { exchangeOf } from '../transport/node-exchange.js';
import { wrapFunction } from '../util/functions.js';
import { callsOf, type ReplyWait, type RouteCalls } from './fastify-calls.js';
import { INSTRUMENTED } from './instrumented.js';

type Callback = (...args: unknown[]) => unknown;
type Then = (this: FastifyReply, fulfilled: Callback, rejected?: Callback) => void;
type Methods = { then: Then; trailer: Callback; [INSTRUMENTED]?: true };

/** `prototype` is that of a route's replies. Fastify makes one for each instance, so no other app is affected. */
export function instrumentReplies(prototype: Methods): void {
  if (prototype[INSTRUMENTED]) return;
  prototype[INSTRUMENTED] = true;
  instrumentThen(prototype);
  instrumentTrailers(prototype);
}

/** Records each `await reply`, which Fastify never settles after a disconnect. See fastify-calls.ts. */
function instrumentThen(prototype: Methods): void {
  const { then } = prototype;
  // `await` reads `then` at once, but calls it only in a later microtask. So `then` is a getter, which runs while the
  // hook or handler that awaits the reply can still be identified.
  Object.defineProperty(prototype, 'then', {
    configurable: true,
    get(this: FastifyReply) {
      if (!this.raw || this.sent) return then;
      const exchange = exchangeOf(this.raw);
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

/**
 * Whether `callback` is the resolve or reject function of a promise, as `await` passes. These are native and have no
 * name.
 */
function isPromiseResolver(callback: Callback | undefined): boolean {
  return callback?.name === '' && Function.prototype.toString.call(callback).includes('[native code]');
}

/** Makes the callback that computes a trailer run in the scope, and hold it while its promise is pending. */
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
