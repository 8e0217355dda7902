// The instances of one scope. Most scopes have a few, for which a linked list is cheaper to make and search than a Map.
import type { Pending, Provider, ScopeState, Slot } from '../model.js';
import { runtime } from '../runtime.js';
import { currentBuilder, currentDisposal } from './context.js';

const LONGEST_LIST = 8;

export function findSlot(scope: ScopeState, provider: Provider): Slot | undefined {
  // A factory must not build on an evicted instance, even when a disposer set it off.
  const leaving = runtime.evictions !== 0 && !currentBuilder() && currentDisposal()?.leaving?.get(provider);
  if (leaving && leaving.scope === scope) return leaving;
  for (let slot = scope.slots; slot !== undefined; slot = slot.next) {
    if (slot.provider === provider) return slot;
  }
  return provider.unscoped ? provider.slot : scope.index?.get(provider);
}

export function addSlot(slot: Slot): void {
  const { scope } = slot;
  let length = 0;
  for (let each = scope.slots; each !== undefined; each = each.next) length++;
  if (length === LONGEST_LIST) indexOf(scope);
  if (scope.index) {
    scope.index.set(slot.provider, slot);
  } else {
    slot.next = scope.slots;
    scope.slots = slot;
  }
}

/** The table as a Map, which it stays from then on. */
export function indexOf(scope: ScopeState): Map<Provider, Slot> {
  scope.index ??= new Map();
  while (scope.slots) {
    const slot = scope.slots;
    scope.slots = slot.next;
    slot.next = undefined;
    scope.index.set(slot.provider, slot);
  }
  return scope.index;
}

/** Takes `slot` out of its scope, so that the next use builds anew. Gives its factory, if that is in flight. */
export function removeSlot(slot: Slot): Pending | undefined {
  const { scope, provider } = slot;
  if (indexOf(scope).get(provider) === slot) scope.index?.delete(provider);
  if (provider.slot === slot) provider.slot = undefined;
  const pending = scope.pending?.get(provider);
  return pending?.slot === slot && scope.pending?.delete(provider) ? pending : undefined;
}

/** Lets go of all that `slot` refers to. A timer's context or another slot's reads may outlive it. */
export function emptySlot(slot: Slot): void {
  if (slot.provider.slot === slot) slot.provider.slot = undefined;
  slot.state = 'gone';
  slot.value = slot.inner = slot.reads = slot.method = slot.bound = slot.methods = undefined;
}

export function emptyTable(scope: ScopeState): void {
  for (let slot = scope.slots; slot !== undefined; slot = slot.next) emptySlot(slot);
  scope.index?.forEach(emptySlot);
  scope.slots = scope.index = undefined;
}
