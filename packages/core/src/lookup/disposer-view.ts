// A disposer must hand things back to where they came from, as in `pool.release(connection)`. So after an eviction, a
// refresh or an override, a handle still means the old instance to the disposers of what was built on that instance.
import { SHORT_CUTS } from '../base/short-cuts.js';
import type { Provider, ScopeState, Slot } from '../state/model.js';
import { isRoot } from '../state/scope.js';
import { findSlot } from '../state/table.js';

/** The slot of `wanted` that `disposed` is, was built on, or was retired with. */
export function slotForDisposer(disposed: Slot, wanted: Provider): Slot | undefined {
  if (SHORT_CUTS && wanted.replacedAt <= outermostScopeOf(disposed.scope).openedAt) return undefined;
  return findAmongReads(disposed, wanted.handle) ?? disposed.retirement?.byHandle.get(wanted.handle);
}

/** The scope just below the container, such as the request. For a singleton it is the container. */
function outermostScopeOf(scope: ScopeState): ScopeState {
  let each = scope;
  while (!isRoot(each) && !isRoot(each.parent as ScopeState)) each = each.parent as ScopeState;
  return each;
}

/** Searches `start`, then what its factory read, then what their factories read, and so on. */
function findAmongReads(start: Slot, handle: object): Slot | undefined {
  const slots = new Set([start]);
  for (const slot of slots) {
    if (slot.provider.handle === handle && wasFoundByHandle(slot)) return slot;
    // A singleton that is still in service was built on nothing that has been retired.
    if (slot !== start && isRoot(slot.scope) && !slot.retirement) continue;
    // The latest read counts, because a factory that waited for a retired instance went on with its successor.
    const reads = [...(slot.reads ?? [])].reverse();
    for (const read of reads) if (read.direct) slots.add(read.slot);
    for (const read of reads) slots.add(read.slot);
  }
  return undefined;
}

/** False for a failed build, and for an instance that `fresh` made. */
function wasFoundByHandle(slot: Slot): boolean {
  const { provider, scope, state, retirement } = slot;
  if (state !== 'ready' && state !== 'gone') return false;
  return retirement ? retirement.wereListed.has(slot) : findSlot(scope, provider) === slot;
}
