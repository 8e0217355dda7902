// Jest tells the kind of a test or hook from its function: one with a parameter gets `done`, and a generator is driven to
// its end. So a wrapper must be of the same kind.
import type { Container } from '@di/core';
import { isThenable } from '@di/helpers';
import type { Body } from './circus.js';

export function isGenerator(body: Body): boolean {
  return body.length === 0 && Object.prototype.toString.call(body) === '[object GeneratorFunction]';
}

/**
 * Makes `body` run in the container that `getContainer` returns at each call, or where it is if that returns none. A
 * process-wide sandbox is not entered, so that `openSandbox` can take its place.
 */
export function runningIn(getContainer: () => Container | undefined, body: Body): Body {
  if (isGenerator(body)) {
    return function* (this: unknown) {
      const container = getContainer();
      const steps = body.call(this) as Iterable<unknown>;
      return yield* container?.bindIterable(steps) ?? steps;
    };
  }
  return withLengthOf(body, function (this: unknown, ...args) {
    const call = (): unknown => {
      const result = body.apply(this, args);
      // A request of supertest, or a query builder, starts its work in `then`, which Jest would call outside the sandbox.
      return isThenable(result) ? new Promise((resolve, reject) => result.then(resolve, reject)) : result;
    };
    const container = getContainer();
    return container ? container.run(call) : call();
  });
}

/** Makes `body` do nothing whenever `isSkipped` says so. */
export function skippedIf(isSkipped: () => boolean, body: Body): Body {
  if (isGenerator(body)) {
    return function* (this: unknown) {
      if (!isSkipped()) yield* body.call(this) as Iterable<unknown>;
    };
  }
  return withLengthOf(body, function (this: unknown, ...args) {
    if (!isSkipped()) return body.apply(this, args);
    const [done] = args as [(() => void)?];
    return done?.();
  });
}

/** Calls a body that is no generator. If it takes `done`, the result is a promise for that. */
export function callToEnd(body: Body, context: unknown): unknown {
  if (body.length === 0) return body.call(context);
  return new Promise<void>((resolve, reject) => {
    const result = body.call(context, (reason: unknown) => (reason ? reject(reason) : resolve()));
    if (isThenable(result)) result.then(undefined, reject);
  });
}

function withLengthOf(body: Body, wrapper: Body): Body {
  return Object.defineProperty(wrapper, 'length', { value: body.length });
}
