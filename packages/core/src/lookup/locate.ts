// What a handle means for a caller. Hosts, containers, overrides, `refresh` and disposers all have their say here, and
// nowhere else. Nothing here builds.
import { builderOf, callerIn, disposalOf, withHostScope } from '../state/context.js';
import type { Context, Location, Provider, ScopeState } from '../state/model.js';
import { nearest } from '../state/scope.js';
import { findSlot } from '../state/table.js';
import { slotForDisposer } from './disposer-view.js';

/** Finds what the handle of `wanted` means for a caller. Pass a scope as the caller to ask what ordinary code there gets. */
export function locate(wanted: Provider, given: Context): Location {
  // Asking a host has effects, such as making a Next.js page dynamic, so a singleton does not ask.
  const caller = given.host !== undefined && wanted.scope !== 'singleton' ? withHostScope(given) : given;
  const { overrides, refresh } = caller.scope.container;
  const builder = builderOf(caller);
  const disposal = disposalOf(caller);

  // A disposer gets the instance that its service was built on. A factory that the disposer sets off does not.
  const isDisposer = disposal !== undefined && (builder === undefined || builder === disposal.builder);
  if (isDisposer && disposal.slot !== undefined) {
    const slot = slotForDisposer(disposal.slot, wanted);
    // A scope that the disposer opens has instances of its own.
    if (slot !== undefined && ownerOf(slot.provider, caller) === slot.scope) {
      return { wanted, caller, provider: slot.provider, owner: slot.scope, slot };
    }
  }

  let provider = overrides === undefined ? wanted : overrides.substitute(wanted);
  const owner = ownerOf(provider, caller);

  // A factory that `refresh` runs gets the new instances, while everybody else still gets the old ones.
  if (refresh !== undefined && builder !== undefined && !isDisposer && owner === caller.scope.container.root) {
    provider = refresh.successorFor(provider, builder) ?? provider;
  }
  return { wanted, caller, provider, owner, slot: owner && findSlot(owner, provider) };
}

/** Like `locate`, but a disposer or a factory that `refresh` runs gets what everybody else gets. */
export function locateInService(wanted: Provider, caller: Context): Location {
  if (caller.builder === undefined && caller.disposal === undefined) return locate(wanted, caller);
  const ordinary = callerIn(caller.scope, caller);
  ordinary.builder = ordinary.disposal = undefined;
  const location = locate(wanted, ordinary);
  location.caller = callerIn(location.caller.scope, caller);
  return location;
}

/** The scope that owns the instance of `provider`, to which overrides have been applied already. */
function ownerOf(provider: Provider, { scope, clientCall }: Context): ScopeState | undefined {
  if (provider.fixedOwner !== undefined) return provider.fixedOwner;
  if (provider.scope === 'singleton') return scope.container.overrides?.ownerOf(provider) ?? scope.container.root;
  // An external client runs in the container, whose 'thread' services all of its callers would share.
  if (provider.scope === 'thread' && clientCall !== undefined) return undefined;
  return nearest(provider.scope, scope);
}

/** Whether `owner` can no longer build or keep an instance of `provider`. */
export function isClosedTo(provider: Provider, owner: ScopeState): boolean {
  return owner.phase === 'closed' && provider.ownSlot === undefined;
}

/**
 * The scope from which to look up the handles that a provider leads to, by an alias or by `uses`. That is the caller's,
 * except behind a shared singleton, which must not lead to the fakes of the container that borrows it.
 */
export function scopeBehind(provider: Provider, owner: ScopeState | undefined, from: ScopeState): ScopeState {
  const isShared = owner !== undefined && owner.container !== from.container && provider.ownSlot === undefined;
  return isShared ? owner : from;
}
