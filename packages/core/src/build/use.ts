// From a provider to its instance, synchronously: find it, and build it if it is missing.
import { followAliases } from '../lookup/aliases.js';
import { cachedSlot } from '../lookup/cache.js';
import { builderOf, currentCaller } from '../state/context.js';
import { closedError, cycleError, noScopeError, providerError } from '../state/errors.js';
import type { Location, Provider, ScopeState, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { noteRead } from '../state/slot.js';
import { noteUse } from '../state/usage.js';
import { build } from './build.js';
import { cycleThrough } from './cycles.js';

/** The slot with the instance that the handle of `provider` means here and now. Builds it if need be. */
export function use(provider: Provider): Slot {
  return cachedSlot(provider) ?? useUncached(provider);
}

export function useUncached(provider: Provider): Slot {
  return followAliases(provider, currentCaller(), useAt);
}

/** The slot at `location`, which may be an alias. Builds it if need be, and records the use. */
export function useAt(location: Location): Slot {
  const { provider, owner, caller } = location;
  checkUse(location);
  if (owner === undefined) throw noScopeError(location);
  let { slot } = location;
  if (slot?.state === 'ready') noteRead(slot, builderOf(caller));
  else if (slot?.state !== 'gone') slot = buildMissing(location, owner);
  // A slot that was just built is gone too if its factory closed the scope.
  if (slot.state !== 'ready') throw closedError(provider, owner, builderOf(caller));
  noteUse(slot, caller);
  return slot;
}

/** Throws if a guard refuses the use. */
export function checkUse(location: Location): void {
  if (runtime.guards !== undefined) for (const guard of runtime.guards.values()) guard(location);
}

function buildMissing({ provider, slot, caller }: Location, owner: ScopeState): Slot {
  const { factory, asyncFactory } = provider.definition;
  if (factory !== undefined) return build(provider, owner, factory, caller);
  if (slot?.state === 'supplied') return build(provider, owner, () => slot.inner, caller);

  const builder = builderOf(caller);
  if (owner.phase === 'closed') throw closedError(provider, owner, builder);
  if (!asyncFactory) {
    const text = 'has no value in this scope. Call supply() first or, if it is optional, use tryResolve().';
    throw providerError('DI_NOT_SUPPLIED', provider, builder, text);
  }
  const cycle = slot && cycleThrough(builder, slot);
  if (cycle) throw cycleError(cycle);
  const text = 'is async and not ready. First await resolveAsync() on it, or on a service that lists it in `uses`.';
  throw providerError('DI_NOT_READY', provider, builder, text);
}
