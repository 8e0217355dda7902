import { components } from '../graph/components.js';
import type { ScopeState, Slot } from '../state/model.js';
import { slotsOf } from '../state/table.js';

/** The slots of a closed container that had a disposer, and those that were built on one of them, at any depth. */
export function disposedWithDependents(root: ScopeState): Slot[] {
  const slots = slotsOf(root);
  const readsOf = (slot: Slot): Slot[] => slot.reads?.map((read) => read.slot) ?? [];
  const unusable = new Set<Slot>();
  for (const group of components(slots, readsOf)) {
    const isUnusable = group.some((slot) => slot.cleanups || readsOf(slot).some((read) => unusable.has(read)));
    if (isUnusable) for (const slot of group) unusable.add(slot);
  }
  return slots.filter((slot) => unusable.has(slot));
}
