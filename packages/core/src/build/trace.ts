// The tracing channels `di.build` and `di.dispose`. Node's own `traceSync` and `tracePromise` are not used, because they
// publish the result, and an instance may hold secrets.
import { isThenable } from '@di/helpers';
import { append } from '../base/list.js';
import type { Outcome } from '../base/types.js';
import { hasSubscribers, type TracingChannels, tracingChannels } from '../platform/channels.js';
import { builderOf } from '../state/context.js';
import type { Provider, ScopeState, Slot } from '../state/model.js';
import { nameOf } from '../state/name.js';
import { isToken } from '../state/registry.js';
import { runtime } from '../state/runtime.js';
import { closeStateOf, OK } from '../state/scope.js';
import { createSlot, release } from '../state/slot.js';

const SUBSCRIBER = 'a tracing subscriber';
/** A trace takes room on the call stack. Deeper factories go without, so that endless recursion is still DI_TOO_DEEP. */
const DEEPEST_TRACE = 100;

/** Asked for at first need, so that importing this package does nothing. */
let channels: { build: TracingChannels | undefined; dispose: TracingChannels | undefined } | undefined;

/** Starts a trace of a factory or disposer, if anybody listens. A token's value and an override are not traced. */
export function traceOf(kind: 'build' | 'dispose', provider: Provider, owner: ScopeState): Trace | undefined {
  channels ??= { build: tracingChannels('di.build'), dispose: tracingChannels('di.dispose') };
  const listening = kind === 'build' ? channels.build : channels.dispose;
  if (listening === undefined || !hasSubscribers(listening)) return undefined;
  if (provider.overriddenIn !== undefined || isToken(provider)) return undefined;
  let depth = 0;
  for (let slot = builderOf(); slot; slot = slot.parent) {
    // A subscriber may use a logger's handle. Tracing that build would call the subscriber again, for ever.
    if (slot.provider.name === SUBSCRIBER || ++depth >= DEEPEST_TRACE) return undefined;
  }
  return new Trace(listening, provider, owner);
}

export class Trace {
  readonly #channels: TracingChannels;
  readonly #provider: Provider;
  readonly #owner: ScopeState;
  readonly #message: { name: string; scope: string; error?: unknown };

  constructor(channels: TracingChannels, provider: Provider, owner: ScopeState) {
    this.#channels = channels;
    this.#provider = provider;
    this.#owner = owner;
    this.#message = { name: nameOf(provider), scope: provider.scope };
  }

  /** Traces `work` from start to finish. If that returns a promise, the trace finishes when it settles. */
  run<Result>(work: () => Result, isAsync: (result: Result) => boolean = isThenable): Result {
    let result: Result;
    try {
      result = this.start(work);
    } catch (error) {
      this.finish(OK);
      throw error;
    }
    if (!isAsync(result)) {
      this.finish(OK);
      return result;
    }
    const settled = Promise.resolve(result);
    settled.then(
      () => this.finish(OK),
      (error) => this.finish({ ok: false, error }),
    );
    return settled as Result;
  }

  /** Publishes `start`, calls `work` in the stores that are bound to that, and publishes `error` if it throws, and `end`. */
  start<Result>(work: () => Result): Result {
    const { building } = runtime;
    const runWork = (): Result => {
      const subscriber = runtime.building;
      runtime.building = building;
      try {
        return work();
      } catch (error) {
        this.#publishError(error);
        throw error;
      } finally {
        runtime.building = subscriber;
        this.#channels.end.publish(this.#message);
      }
    };
    return this.#asSubscriber(() => this.#channels.start.runStores(this.#message, runWork) as Result);
  }

  /** Publishes `error` for a failed outcome, and then `asyncStart` and `asyncEnd`. */
  finish(outcome: Outcome): void {
    if (!outcome.ok) this.#publishError(outcome.error);
    this.#asSubscriber(() => {
      this.#channels.asyncStart.runStores(this.#message, () => this.#channels.asyncEnd.publish(this.#message));
    });
  }

  #publishError(error: unknown): void {
    this.#message.error = error;
    this.#asSubscriber(() => this.#channels.error.publish(this.#message));
  }

  /**
   * A subscriber runs as a factory of its own, whose reads are thrown away, so they do not count for the factory around
   * it. That factory is still its parent, so that a use of the service that it is building is a cycle.
   */
  #asSubscriber<Result>(publish: () => Result): Result {
    const outer = runtime.building;
    const provider = { ...this.#provider, name: SUBSCRIBER };
    const subscriber: Slot = createSlot(provider, this.#owner, 'building', builderOf());
    runtime.building = subscriber;
    try {
      return publish();
    } finally {
      runtime.building = outer;
      // A subscriber has no instance to be disposed with, so what it has deferred is left to the scope.
      for (const cleanup of subscriber.cleanups ?? []) {
        const closeState = closeStateOf(this.#owner);
        closeState.cleanups = append(closeState.cleanups, cleanup);
      }
      release(subscriber);
    }
  }
}
