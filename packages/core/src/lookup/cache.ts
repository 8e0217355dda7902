// The short cut past `locate`, for the usual case: ordinary code uses an instance that is built already.
import { SHORT_CUTS } from '../base/short-cuts.js';
import { currentContext } from '../state/context.js';
import type { Provider, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { nearest } from '../state/scope.js';
import { findInTable } from '../state/table.js';

/** The slot that the long way would find, if that way would neither record nor check anything. Otherwise nothing. */
export function cachedSlot(provider: Provider): Slot | undefined {
  if (!SHORT_CUTS || runtime.building !== undefined || runtime.guards !== undefined) return undefined;
  const context = currentContext();
  const { scope } = context;
  const { container } = scope;
  // For ordinary code the context is the scope itself. An async factory, a disposer, a client or a host has another.
  if (context !== scope || scope.overrides !== undefined || container.replacement !== undefined) return undefined;
  // A closed scope may not know yet of an override around it.
  if (scope.phase === 'closed') return undefined;
  runtime.didReadScope = true;

  const cached = provider.cachedSlot;
  if (cached !== undefined && container.overrides === undefined) return cached;
  // An override takes the provider's slots out of the tables, so a slot that is found here has not been overridden.
  const owner = nearest(provider.scope, scope);
  const slot = owner === undefined ? undefined : findInTable(owner, provider);
  return slot !== undefined && slot.value !== undefined && slot.usage === undefined ? slot : undefined;
}

/** Remembers a singleton that has just been built, if `cachedSlot` may return it to all of the default container. */
export function cacheSingleton(slot: Slot): void {
  const { provider, scope, value, usage } = slot;
  const isDefault = scope === runtime.root || provider.ownSlot !== undefined;
  if (isDefault && value !== undefined && usage === undefined) provider.cachedSlot = slot;
}
