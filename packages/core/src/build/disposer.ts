// How an instance is disposed: by the option `dispose`, or else by its own Symbol.asyncDispose or Symbol.dispose.
import { isThenable } from '../base/arguments.js';
import { ASYNC_DISPOSE, DISPOSE } from '../base/symbols.js';
import { closeStream, isBorrowedStream, isStreamDisposer } from '../platform/streams.js';
import type { Cleanup, Method, Slot } from '../state/model.js';
import { nameOf } from '../state/name.js';
import { featureState } from '../state/runtime.js';
import { warn } from '../state/warn.js';

export function disposerOf(slot: Slot, instance: object): Cleanup | undefined {
  const { dispose } = slot.provider.definition;
  if (dispose === false) return undefined;
  const own = typeof dispose === 'function' ? dispose : undefined;
  const sync = own ? undefined : methodOf(instance, DISPOSE);
  const async = own ? undefined : methodOf(instance, ASYNC_DISPOSE);
  if (!(own ?? sync ?? async) || instance instanceof Promise) return undefined;
  // Both factories of a two-way provider may return one object, which the winner disposes.
  const winner = slot.pending?.winner;
  if ((winner?.inner ?? winner?.value) === instance) return undefined;
  if (own) return (outcome) => slot.retirement?.spared.has(instance) || own(instance, outcome);
  // `() => resolve(other)` hands on an instance that its own provider disposes.
  if (slot.reads?.some((read) => read.slot.value === instance)) return undefined;
  const isStream = async !== undefined && isStreamDisposer(async);
  if (isStream && isBorrowedStream(instance)) return undefined;
  return (outcome) => {
    if (slot.retirement?.spared.has(instance)) return undefined;
    const method = (slot.scope.ending?.sync ? (sync ?? async) : (async ?? sync)) as Method;
    if (dispose === undefined) warnIfBorrowed(slot, instance, method);
    if (isStream && method === async) return closeStream(instance, outcome.ok, () => method.call(instance));
    const result = method.call(instance);
    return isThenable(result) ? Promise.resolve(result).catch(unlessNotListening) : result;
  };
}

function unlessNotListening(error: unknown): void {
  if ((error as { code?: unknown } | undefined)?.code !== 'ERR_SERVER_NOT_RUNNING') throw error;
}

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

/** An instance that is a proxy may throw for a key that it lacks, or answer every key. `in` tells, but is slow to miss. */
function methodOf(instance: object, key: symbol): Method | undefined {
  try {
    const method = (instance as Record<symbol, Method | undefined>)[key];
    return method !== undefined && key in instance ? method : undefined;
  } catch {
    return undefined;
  }
}
