import { isObject, isThenable } from '../arguments.js';
import { isAPromise, notAnObject, wrongKind } from '../errors.js';
import { append } from '../list.js';
import type { Cleanup, Method, Provider, Slot } from '../model.js';
import { providerOf } from '../provider/registry.js';
import { findSlot } from '../scope/table.js';
import { ASYNC_DISPOSE, DISPOSE } from '../symbols.js';

export function checkInstance(provider: Provider, builder: Slot | undefined, value: unknown): asserts value is object {
  if (!isObject(value)) throw notAnObject(provider, builder, value);
  // Some services, such as a Fastify app, have `then` and are no promises.
  if ('catch' in value && isThenable(value)) {
    // This error is the one to see. The promise's own would end the process as an unhandled rejection.
    if (value instanceof Promise) value.catch(() => {});
    throw isAPromise(provider, builder);
  }
  const kind = typeof value === 'function' ? 'function' : Array.isArray(value) ? 'array' : undefined;
  // A fake of a callable service may have just the members that a test needs.
  if (kind !== provider.kind && (!provider.replaces || provider.kind === 'array')) {
    throw wrongKind(provider, builder, value, kind);
  }
}

/** Puts what a factory gave into its slot, with its disposer and decorators. Runs in the factory's context. */
export function fill(slot: Slot, made: unknown): void {
  const { provider } = slot;
  slot.alias = providerOf(made);
  if (slot.alias === undefined) {
    // Before the checks and decorators: if one of them throws, what was made must still be disposed.
    const cleanup = isObject(made) && disposerOf(slot, made);
    if (cleanup) slot.cleanups = append(slot.cleanups, cleanup);
    checkInstance(provider, slot.parent, made);
  }
  let value = made;
  if (provider.wrap !== undefined) {
    slot.inner = made as object;
    value = provider.wrap(slot.inner);
    slot.alias = providerOf(value);
    if (slot.alias === undefined) checkInstance(provider, slot.parent, value);
  }
  if (slot.alias === undefined) slot.value = value as object;
}

function disposerOf(slot: Slot, instance: object): Cleanup | undefined {
  const { dispose, replaces, unscoped, factory, asyncFactory } = slot.provider;
  if (replaces || unscoped || !(factory ?? asyncFactory)) return undefined;
  const sync = dispose ? undefined : methodOf(instance, DISPOSE);
  const async = dispose ? undefined : methodOf(instance, ASYNC_DISPOSE);
  if (!(dispose ?? sync ?? async) || instance instanceof Promise) return undefined;
  // Both factories of a two-way provider may give one object, which the winner disposes.
  const winner = findSlot(slot.scope, slot.provider);
  if ((winner?.inner ?? winner?.value) === instance) return undefined;
  if (dispose) return (outcome) => dispose(instance, outcome);
  // `() => resolve(other)` hands on an instance that its own provider disposes.
  if (slot.reads?.some((read) => read.value === instance)) return undefined;
  return () => (slot.scope.closing?.sync ? (sync ?? async) : (async ?? sync))?.call(instance);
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
