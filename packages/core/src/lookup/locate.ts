// What a handle means for a caller. Hosts, containers, overrides, `refresh` and disposers all have their say here, and
// nowhere else. Nothing here builds.
import { builderOf, callerIn, disposalOf, overridesOf, withHostScope } from '../state/context.js';
import type { Context, Location, Provider, ScopeState } from '../state/model.js';
import { isToken } from '../state/registry.js';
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
      return { wanted, caller, provider: slot.provider, owner: slot.scope, slot, inheritedBy: undefined };
    }
  }

  // A scope's override comes before the container's.
  let provider = overridesOf(caller)?.substitutes.get(wanted) ?? overrides?.substitute(wanted) ?? wanted;
  if (provider.intercepts !== undefined) {
    // A token that has no value has nothing to wrap.
    const unwrapped = locate(provider.intercepts, caller);
    if (unwrapped.slot === undefined && isToken(unwrapped.provider)) return { ...unwrapped, wanted };
  }
  const owner = ownerOf(provider, caller);

  // A factory that `refresh` runs gets the new instances, while everybody else still gets the old ones.
  if (refresh !== undefined && builder !== undefined && !isDisposer && owner === caller.scope.container.root) {
    provider = refresh.successorFor(provider, builder) ?? provider;
  }
  const slot = owner && findSlot(owner, provider);
  const location: Location = { wanted, caller, provider, owner, slot, inheritedBy: undefined };
  if (slot === undefined && owner?.inheritance !== undefined && owner.phase !== 'closed' && isToken(provider))
    inherit(location, owner);
  return location;
}

/** Moves the location of a token that `inner` has not supplied to the nearest outer scope that has, if there is one. */
function inherit(location: Location, inner: ScopeState): void {
  for (let outer = inner.inheritance?.from; outer !== undefined; outer = outer.inheritance?.from) {
    const slot = findSlot(outer, location.provider);
    if (slot === undefined && outer.phase !== 'closed') continue;
    Object.assign(location, { owner: outer, slot, inheritedBy: inner });
    return;
  }
}

/**
 * Like `locate`, for what changes or describes a provider and does not use it, such as `supply` and `evict`. It finds
 * the instance that is in service: not the one that a disposer or a `refresh` sees, and not an interceptor's wrapper.
 */
export function locateInService(wanted: Provider, caller: Context): Location {
  const isOrdinary = caller.builder === undefined && caller.disposal === undefined;
  let location = locate(
    wanted,
    isOrdinary ? caller : { ...callerIn(caller.scope, caller), builder: undefined, disposal: undefined },
  );
  if (location.provider.intercepts !== undefined) location = locate(location.provider.intercepts, location.caller);
  if (!isOrdinary) location.caller = callerIn(location.caller.scope, caller);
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
 * The scope from which to look up the handles that the provider at `location` leads to, by an alias or by `uses`. That is
 * the caller's, with two exceptions. A shared singleton must not lead to the fakes of the container that borrows it, and
 * an inherited token has the value that it has in the outer scope.
 */
export function scopeBehind({ provider, owner, caller, inheritedBy }: Location): ScopeState {
  if (owner === undefined) return caller.scope;
  const isShared = owner.container !== caller.scope.container && provider.ownSlot === undefined;
  return isShared || inheritedBy !== undefined ? owner : caller.scope;
}
