// Which provider a handle means, and which scope owns its instance. Nothing here builds.
import { builderOf, disposalOf } from './context.js';
import type { Context, Provider, ScopeState, Slot } from './model.js';
import { findSlot } from './table.js';

/** The provider that `wanted` means in the container of `from`. */
export function routed(wanted: Provider, from: ScopeState): Provider {
  const { routes } = from.container;
  return routes === undefined ? wanted : routes.substitute(wanted);
}

/** The provider that `wanted` means to the caller, who may look through a lens. */
export function effective(wanted: Provider, from: ScopeState, context: Context): Provider {
  const provider = routed(wanted, from);
  const disposal = disposalOf(context);
  const { lens } = from.container;
  if (disposal === undefined && lens === undefined) return provider;
  // A factory that a disposer sets off does not share its lens.
  const builder = builderOf(context);
  const seen =
    builder && builder !== disposal?.builder ? lens?.show(provider, from, builder) : disposal?.lens?.(wanted, from);
  return seen ?? provider;
}

/** The scope that a provider of the scope `name` lives in. It may be closed: an outer one never takes its place. */
export function nearest(name: string, from: ScopeState): ScopeState | undefined {
  if (name === 'thread') return from;
  let scope = from;
  while (scope.name !== name) {
    if (scope.name === 'singleton') return undefined;
    scope = scope.parent as ScopeState;
  }
  return scope;
}

/** The scope that owns the instance of an effective provider. */
export function ownerOf(provider: Provider, from: ScopeState, context?: Context): ScopeState | undefined {
  if (provider.home !== undefined) return provider.home;
  if (context?.client !== undefined && provider.scope === 'thread') return undefined;
  if (provider.scope !== 'singleton') return nearest(provider.scope, from);
  return from.container.routes?.ownerOf(provider) ?? from.container.root;
}

/** Whether `owner` can no longer build or keep an instance of `provider`. */
export function isClosedTo(provider: Provider, owner: ScopeState): boolean {
  return owner.phase === 'closed' && provider.cell === undefined;
}

/** The slot that an effective provider has for `from`, without following an alias. */
export function peek(provider: Provider, from: ScopeState, context?: Context): Slot | undefined {
  const owner = ownerOf(provider, from, context);
  return owner && findSlot(owner, provider);
}

/** Where the handles that a provider leads to are looked up: the caller's scope, unless another container owns it. */
export function onwardFrom(provider: Provider, owner: ScopeState | undefined, from: ScopeState): ScopeState {
  return owner && owner.container !== from.container && !provider.cell ? owner : from;
}

/** The slot at the end of a handle's aliases, if all of them are built. */
export function peekInstance(
  wanted: Provider,
  from: ScopeState,
  context: Context,
  seen: Slot[] = [],
): Slot | undefined {
  const slot = peek(effective(wanted, from, context), from, context);
  if (slot?.state !== 'ready' || seen.includes(slot)) return undefined;
  if (!slot.alias) return slot;
  return peekInstance(slot.alias, onwardFrom(slot.provider, slot.scope, from), context, [...seen, slot]);
}
