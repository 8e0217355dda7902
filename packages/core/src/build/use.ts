// From a provider to its instance, synchronously. Every use of a handle comes through `use`.
import { builderOf, currentContext, hosted, scopeOf } from '../state/context.js';
import { about, closed, cycle, noScope } from '../state/errors.js';
import { effective, nearest, onwardFrom, ownerOf } from '../state/locate.js';
import type { Context, Provider, ScopeState, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { noteRead } from '../state/slot.js';
import { findInTable, findSlot } from '../state/table.js';
import { build } from './build.js';
import { cycleThrough } from './cycles.js';

/** The slot with the instance that `provider`'s handle means here and now. Builds it if need be. */
export function use(provider: Provider): Slot {
  return warmSlot(provider) ?? useSlowly(provider);
}

/** The short cut of `use`: an instance that is built, for a caller who is no factory or disposer. */
export function warmSlot(provider: Provider): Slot | undefined {
  if (runtime.observers !== 0) return undefined;
  const { warm } = provider;
  if (warm !== undefined && runtime.watchers === 0) return warm;
  const context = currentContext();
  const { scope } = context;
  if (scope !== context || scope.container.redirect !== undefined) return undefined;
  if (warm !== undefined && scope.container.routes === undefined) return warm;
  if (runtime.guard !== undefined) return undefined;
  // A table has no slot for a provider that its container routes elsewhere.
  const owner = nearest(provider.scope, scope);
  const slot = owner === undefined ? undefined : findInTable(owner, provider);
  return slot !== undefined && slot.value !== undefined && provider.definition.tracker === undefined ? slot : undefined;
}

/** `use` without the short cut. */
export function useSlowly(provider: Provider): Slot {
  const context = hosted(currentContext(), provider);
  const from = scopeOf(context);
  const slot = useOne(provider, from, context);
  return slot.alias === undefined ? slot : followAliases(slot, from, context);
}

/** The provider's own slot, which may be an alias. */
export function useOne(wanted: Provider, from: ScopeState, context: Context): Slot {
  const provider = effective(wanted, from, context);
  const owner = ownerOf(provider, from, context);
  if (owner === undefined) throw noScope(provider, from, context);
  runtime.guard?.(owner);
  provider.definition.tracker?.used(provider, owner, from);
  let slot = findSlot(owner, provider);
  if (slot?.state === 'ready') noteRead(slot, builderOf(context));
  else if (slot?.state !== 'gone') slot = buildMissing(provider, owner, slot, context);
  if (slot.state !== 'ready') throw closed(provider, owner, builderOf(context));
  return slot;
}

function buildMissing(provider: Provider, owner: ScopeState, found: Slot | undefined, context: Context): Slot {
  const { factory, asyncFactory } = provider.definition;
  if (factory !== undefined) return build(provider, owner, factory, context);
  if (found?.state === 'supplied') return build(provider, owner, () => found.inner, context);
  const builder = builderOf(context);
  if (owner.phase === 'closed') throw closed(provider, owner, builder);
  if (!asyncFactory) {
    throw about(
      'DI_NOT_SUPPLIED',
      provider,
      builder,
      'has no value in this scope. Call supply() first or, if it is optional, use tryResolve().',
    );
  }
  const path = found && cycleThrough(builder, found);
  const text = 'is async and not ready. First await resolveAsync() on it, or on a service that lists it in `uses`.';
  throw path ? cycle(path) : about('DI_NOT_READY', provider, builder, text);
}

/** An alias is followed anew at each use, so a singleton alias of a request service never keeps one request's. */
function followAliases(first: Slot, start: ScopeState, caller: Context): Slot {
  let slot = first;
  let context = caller;
  let from = start;
  // One hop is the usual case, and allocates nothing.
  let trail: Slot[] | undefined;
  while (slot.alias !== undefined) {
    from = onwardFrom(slot.provider, slot.scope, from);
    if (context.host) {
      context = hosted(context, slot.alias);
      if (!context.host) from = context.scope;
    }
    slot = useOne(slot.alias, from, context);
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
