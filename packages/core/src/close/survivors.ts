import { components } from '../graph/components.js';
import type { ScopeState, Slot } from '../state/model.js';
import { slotsOf } from '../state/table.js';

/** The slots of a closed root scope that can no longer be used: all but those built on nothing that was disposed. */
export function casualtiesOf(root: ScopeState): Slot[] {
  const slots = slotsOf(root);
  const readsOf = (slot: Slot): Slot[] => slot.reads?.map((read) => read.slot) ?? [];
  const lost = new Set<Slot>();
  for (const group of components(slots, readsOf)) {
    const isLost = group.some((slot) => slot.cleanups || readsOf(slot).some((read) => lost.has(read)));
    if (isLost) for (const slot of group) lost.add(slot);
  }
  return slots.filter((slot) => lost.has(slot));
}
