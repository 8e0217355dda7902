import { retire, withDependents } from '../../close/retire.js';
import { TRACKS_ASYNC } from '../../platform/async-context.js';
import type { ScopeState, Slot } from '../../state/model.js';
import { noteReplaced } from '../../state/registry.js';
import { treeOf } from '../../state/scope.js';
import { slotsOf } from '../../state/table.js';

/**
 * Retires the instances of the overridden providers in `top` and the scopes below it, with all that those scopes have
 * built on them. They may be in use, so they are disposed only when their scopes close. A slot that `isKept` accepts
 * stays in service.
 */
export function retireOverridden(
  top: ScopeState,
  isOverridden: (slot: Slot) => boolean,
  isKept?: (slot: Slot) => boolean,
): void {
  // A container that shares singletons is a child of the outer one, but has overrides of its own.
  const scopes = new Set(treeOf(top).filter((scope) => scope.container === top.container));
  const owned = new Set([...scopes].flatMap((scope) => slotsOf(scope)));
  // In a browser nobody knows what an async factory read after its first await, so all that they made is stale.
  const isStale = (slot: Slot): boolean => isOverridden(slot) || (!TRACKS_ASYNC && slot.provider.definition.isAsync);
  const stale: Slot[] = [];
  for (const slot of owned) {
    // An overridden instance may belong to an outer scope or container. It stays, but its readers here do not.
    const sources = [slot, ...(slot.reads ?? []).map((read) => read.slot)].filter(isStale);
    for (const source of sources) noteReplaced(source.provider);
    if (sources.length > 0) stale.push(slot);
  }

  for (const slot of withDependents(stale, (reader) => scopes.has(reader.scope))) {
    const isLive = slot.state === 'building' || (owned.has(slot) && slot.state === 'ready');
    if (isLive && scopes.has(slot.scope) && !slot.retirement && !slot.provider.ownSlot && !isKept?.(slot))
      retire([slot], slot.scope);
  }
}
