// How an instance is disposed: by the option `dispose`, or else by its own Symbol.asyncDispose or Symbol.dispose.
import { ASYNC_DISPOSE, DISPOSE, isThenable } from '@di/helpers';
import type { Outcome } from '../base/types.js';
import { closeStream, isBorrowedStream, isStreamDisposer } from '../platform/streams.js';
import type { Cleanup, Method, Slot } from '../state/model.js';
import { nameOf } from '../state/name.js';
import { featureState } from '../state/runtime.js';
import { warn } from '../state/warn.js';
import { traceOf } from './trace.js';

type Disposer = (instance: object, outcome: Outcome) => unknown;

/** The cleanup that disposes `instance`, which the factory of `slot` has returned, if it needs one. */
export function disposerOf(slot: Slot, instance: object): Cleanup | undefined {
  const { dispose } = slot.provider.definition;
  if (dispose === false) return undefined;
  if (typeof dispose === 'function') return cleanupFor(slot, instance, dispose);
  const sync = methodOf(instance, DISPOSE);
  const async = methodOf(instance, ASYNC_DISPOSE);
  // Most instances end here, before any closure is made.
  if (sync === undefined && async === undefined) return undefined;
  const disposer = defaultDisposer(slot, instance, sync, async);
  return disposer && cleanupFor(slot, instance, disposer);
}

function cleanupFor(slot: Slot, instance: object, disposer: Disposer): Cleanup | undefined {
  if (instance instanceof Promise) return undefined;
  // A provider's sync and async factories may return the same object. The slot that finished first disposes it.
  const winner = slot.asyncBuild?.winner;
  if (winner !== undefined && (winner.inner ?? winner.value) === instance) return undefined;
  return (outcome) => {
    if (slot.retirement?.reused.has(instance)) return undefined;
    const trace = traceOf('dispose', slot.provider, slot.scope);
    return trace ? trace.run(disposer.bind(undefined, instance, outcome)) : disposer(instance, outcome);
  };
}

function defaultDisposer(
  slot: Slot,
  instance: object,
  sync: Method | undefined,
  async: Method | undefined,
): Disposer | undefined {
  // A factory such as `() => resolve(other)` hands on an instance that the other provider disposes.
  if (slot.reads?.some((read) => read.slot.value === instance)) return undefined;
  const isStream = async !== undefined && isStreamDisposer(async);
  if (isStream && isBorrowedStream(instance)) return undefined;
  const wasAskedFor = slot.provider.definition.dispose === true;
  return (_instance, outcome) => {
    const method = (slot.scope.closeState?.isSync ? (sync ?? async) : (async ?? sync)) as Method;
    if (!wasAskedFor) warnIfBorrowed(slot, instance, method);
    if (isStream && method === async) return closeStream(instance, outcome.ok, () => method.call(instance));
    const result = method.call(instance);
    return isThenable(result) ? Promise.resolve(result).catch(unlessNotListening) : result;
  };
}

function unlessNotListening(error: unknown): void {
  if ((error as { code?: unknown } | undefined)?.code !== 'ERR_SERVER_NOT_RUNNING') throw error;
}

/** Warns where the instance looks like a view of another's resource, such as a child client that closes its parent. */
function warnIfBorrowed({ provider, scope, reads }: Slot, instance: object, method: Method): void {
  const closed = featureState('closed by default', () => new WeakSet<object>());
  const isLike = ({ inner, value }: Slot): boolean =>
    !!value && [DISPOSE, ASYNC_DISPOSE].some((key) => methodOf(inner ?? value, key) === method);
  const lender = reads?.find(({ slot }) => slot.scope !== scope && isLike(slot))?.slot;
  if (lender || closed.has(instance)) {
    const cause = lender
      ? `has the same disposer as "${nameOf(lender.provider)}", which lives longer`
      : 'was closed before';
    const fix = 'Set dispose: false if other code closes it, or dispose: true if this provider should.';
    warn('DI_BORROWED', provider, `is being disposed automatically, but ${cause}. ${fix}`);
  }
  closed.add(instance);
}

/**
 * The method under `key`, if the instance really has one. An instance that is a proxy may throw for a key that it lacks,
 * or answer every key. `in` finds that out, but is slow for a missing key, so it comes second.
 */
function methodOf(instance: object, key: symbol): Method | undefined {
  try {
    const method = (instance as Record<symbol, Method | undefined>)[key];
    return method !== undefined && key in instance ? method : undefined;
  } catch {
    return undefined;
  }
}
