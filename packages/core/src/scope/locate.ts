// Which provider a handle means in a scope, and which scope owns its instance. Nothing here builds.
import type { Provider, ScopeState, Slot } from '../model.js';
import { findSlot } from './table.js';

/** The provider itself, or its override in the container of `from`. */
export function effective(provider: Provider, from: ScopeState): Provider {
  const { swaps } = from.container;
  if (swaps === undefined) return provider;
  return swaps.overrides.get(provider) ?? (swaps.shared.has(provider) ? effective(provider, swaps.outer) : provider);
}

/** The scope that owns the instance of an effective provider. It may be closed: an outer one never takes its place. */
export function ownerOf(provider: Provider, from: ScopeState): ScopeState | undefined {
  if (provider.home !== undefined) return provider.home;
  const { container } = from;
  if (provider.scope === 'singleton') {
    return container.swaps?.shared.has(provider) ? ownerOf(provider, container.swaps.outer) : container;
  }
  if (provider.scope === 'thread') return from;
  for (let scope = from; scope !== container; scope = scope.parent as ScopeState) {
    if (scope.name === provider.scope) return scope;
  }
  return undefined;
}

/** The slot that a handle has in `from`, without following an alias. */
export function peek(wanted: Provider, from: ScopeState): Slot | undefined {
  const provider = effective(wanted, from);
  const owner = ownerOf(provider, from);
  return owner && findSlot(owner, provider);
}

/** Where the handles that a provider leads to are looked up: the caller's scope, unless it is shared from outside. */
export function onwardFrom(provider: Provider, owner: ScopeState | undefined, from: ScopeState): ScopeState {
  return owner && owner.container !== from.container && !provider.unscoped ? owner : from;
}

/** The slot at the end of a handle's aliases, if all of them are built. */
export function peekInstance(wanted: Provider, from: ScopeState, seen: Slot[] = []): Slot | undefined {
  const slot = peek(wanted, from);
  if (slot?.state !== 'ready' || seen.includes(slot)) return undefined;
  return slot.alias ? peekInstance(slot.alias, onwardFrom(slot.provider, slot.scope, from), [...seen, slot]) : slot;
}
