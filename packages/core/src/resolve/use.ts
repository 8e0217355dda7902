// From a provider to its instance, synchronously. Every use of a handle comes through `use`.
import { closed, cycle, noScope, notReady, notSupplied } from '../errors.js';
import type { Provider, ScopeState, Slot } from '../model.js';
import { runtime } from '../runtime.js';
import { currentBuilder, currentContext, currentState } from '../scope/context.js';
import { effective, onwardFrom, ownerOf } from '../scope/locate.js';
import { findSlot } from '../scope/table.js';
import { build, noteRead } from './build.js';
import { cycleThrough } from './cycles.js';

/** The slot with the instance that `provider`'s handle means here and now. Builds it if need be. */
export function use(provider: Provider): Slot {
  return warmSlot(provider) ?? useSlowly(provider);
}

/** The short cut of `use`: a built singleton, or an instance of the innermost scope, with no override or read to mind. */
export function warmSlot(provider: Provider): Slot | undefined {
  if (runtime.detours !== 0) return undefined;
  let { slot } = provider;
  if (slot === undefined) {
    slot = currentContext().scope.slots;
    while (slot !== undefined && slot.provider !== provider) slot = slot.next;
  }
  return slot !== undefined && slot.value !== undefined ? slot : undefined;
}

/** `use` without the short cut. */
export function useSlowly(provider: Provider): Slot {
  const from = currentState();
  const slot = useOne(provider, from);
  return slot.alias === undefined ? slot : followAliases(slot, from);
}

/** The provider's own slot, which may be an alias. */
export function useOne(wanted: Provider, from: ScopeState): Slot {
  const provider = effective(wanted, from);
  const owner = ownerOf(provider, from);
  if (owner === undefined) throw noScope(provider, from, currentBuilder());
  const slot = findSlot(owner, provider) ?? buildMissing(provider, owner);
  if (slot.state !== 'ready') throw closed(provider, owner, currentBuilder());
  if (runtime.detours !== 0) noteRead(slot, currentBuilder());
  return slot;
}

function buildMissing(provider: Provider, owner: ScopeState): Slot {
  if (provider.factory !== undefined) return build(provider, owner, provider.factory, true);
  const builder = currentBuilder();
  if (owner.phase === 'closed') throw closed(provider, owner, builder);
  if (!provider.asyncFactory) throw notSupplied(provider, builder);
  const pending = owner.pending?.get(provider);
  const path = pending && cycleThrough(builder, pending.slot);
  throw path ? cycle(path) : notReady(provider, builder);
}

/** An alias is followed anew at each use, so a singleton alias of a request service never keeps one request's. */
function followAliases(first: Slot, start: ScopeState): Slot {
  let slot = first;
  let from = start;
  // One hop is the usual case, and allocates nothing.
  let trail: Slot[] | undefined;
  while (slot.alias !== undefined) {
    from = onwardFrom(slot.provider, slot.scope, from);
    slot = useOne(slot.alias, from);
    if (slot.alias !== undefined) trail = extendTrail(trail ?? [first], slot);
  }
  return slot;
}

/** Adds an alias to those that have been followed, unless they go round in a circle. */
export function extendTrail(trail: Slot[], slot: Slot): Slot[] {
  if (trail.includes(slot)) throw cycle([...trail, slot].map((each) => each.provider));
  trail.push(slot);
  return trail;
}
