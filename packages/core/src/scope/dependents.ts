import type { ScopeState, Slot } from '../model.js';
import { treeOf } from './state.js';
import { indexOf } from './table.js';

/** The slots in and below `scope` that `isSource` picks, with all whose factories read one of those, at any depth. */
export function dependentsOf(scope: ScopeState, isSource: (slot: Slot) => boolean): Set<Slot> {
  const scopes = treeOf(scope);
  const known = new Set(
    scopes.flatMap((each) => [
      ...indexOf(each).values(),
      ...(each.disposables ?? []),
      ...[...(each.pending?.values() ?? [])].map((pending) => pending.slot),
    ]),
  );
  const readers = new Map<Slot, Slot[]>();
  const found = new Set<Slot>();
  const inside = new Set(scopes);
  for (const slot of known) {
    if (isSource(slot)) found.add(slot);
    // What an outer container built stays as it is, whatever it read.
    if (slot.scope.container !== scope.container && !inside.has(slot.scope)) continue;
    for (const read of slot.reads ?? []) {
      known.add(read);
      if (!readers.get(read)?.push(slot)) readers.set(read, [slot]);
    }
  }
  for (const slot of found) {
    for (const reader of readers.get(slot) ?? []) found.add(reader);
  }
  return found;
}
