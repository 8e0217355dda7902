// From a provider to its instance, synchronously: find it, and build it if it is missing.
import { followAliases } from '../lookup/aliases.js';
import { cachedSlot } from '../lookup/cache.js';
import { builderOf, currentCaller } from '../state/context.js';
import { closedError, cycleError, noScopeError, providerError } from '../state/errors.js';
import type { Location, Method, Provider, ScopeState, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { noteRead } from '../state/slot.js';
import { noteUse } from '../state/usage.js';
import { build } from './build.js';
import { refuseIfBuiltOnOriginal, refuseInClient } from './bypass.js';
import { cycleThrough } from './cycles.js';

/** The slot with the instance that the handle of `provider` means here and now. Builds it if need be. */
export function use(provider: Provider): Slot {
  return cachedSlot(provider) ?? followAliases(provider, currentCaller(), useAt);
}

/** The slot at `location`, which may be an alias. Builds it if need be, and records the use. */
export function useAt(location: Location): Slot {
  const { provider, owner, caller } = location;
  checkUse(location);
  if (owner === undefined) throw noScopeError(location);
  let { slot } = location;
  if (slot?.state === 'ready') noteRead(slot, builderOf(caller));
  else if (slot?.state !== 'gone') slot = build(provider, owner, syncFactoryAt(location, owner), caller);
  // A slot that was just built is gone too if its factory closed the scope.
  if (slot.state !== 'ready') throw closedError(provider, owner, builderOf(caller));
  refuseIfBuiltOnOriginal(slot, location);
  if (location.inheritedBy !== undefined) noteInherited(location);
  noteUse(slot, caller);
  return slot;
}

/** Notes an inherited token as read, in each scope that it has come through. */
function noteInherited({ provider, owner, inheritedBy }: Location): void {
  for (let scope = inheritedBy; scope?.inheritance && scope !== owner; scope = scope.inheritance.from) {
    scope.inheritance.read.add(provider);
  }
}

/** Throws if the use must not happen. It comes before any factory runs. */
export function checkUse(location: Location): void {
  refuseInClient(location);
  if (runtime.guards !== undefined) for (const guard of runtime.guards.values()) guard(location);
}

/** The function that builds the missing instance, or else the error that says why there is none. */
function syncFactoryAt({ provider, slot, caller }: Location, owner: ScopeState): Method {
  const { factory, asyncFactory } = provider.definition;
  if (factory !== undefined) return factory;
  if (slot?.state === 'supplied') return returning(slot.inner);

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

function returning(value: unknown): Method {
  return () => value;
}
