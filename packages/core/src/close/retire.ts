// Retiring is the one way in which an instance leaves before its scope closes. It is taken out of the table, with all
// that was built on it, so that the next use builds anew. dispose-retired.ts disposes it once it is no longer in use.
import { noteRemoved } from '../graph/plans.js';
import type { Retirement, ScopeState, Slot } from '../state/model.js';
import { isToken, noteReplaced } from '../state/registry.js';
import { isWithin } from '../state/scope.js';
import { createSlot } from '../state/slot.js';
import { addSlot, keepUnlisted, removeSlot } from '../state/table.js';

/** `sources`, and the slots whose factories read one of them, at any depth. It passes only readers that `follow` accepts. */
export function withDependents(sources: Slot[], follow?: (reader: Slot) => boolean): Set<Slot> {
  const found = new Set(sources);
  for (const slot of found) {
    for (let read = slot.readers; read; read = read.next) if (!follow || follow(read.reader)) found.add(read.reader);
  }
  return found;
}

/** Makes the handles of `slots` stop finding them. They stay with `owner`, which disposes them at the latest when it closes. */
export function retire(slots: Slot[], owner: ScopeState): Retirement {
  const retirement: Retirement = {
    owner,
    slots: new Set(slots),
    wereListed: new Set(),
    byHandle: new Map(),
    dependents: new Set(),
    reused: new Set(),
    done: undefined,
    onChange: undefined,
  };
  for (const slot of slots) {
    const { provider, inner, retirement: earlier } = slot;
    earlier?.slots.delete(slot);
    slot.retirement = retirement;
    noteReplaced(provider);
    keepUnlisted(slot);
    const wasListed = removeSlot(slot);
    if (wasListed || earlier?.wereListed.has(slot)) retirement.wereListed.add(slot);
    if (!wasListed) continue;
    retirement.byHandle.set(provider.handle, slot);
    noteRemoved(slot);
    // A decorated token is retired for what its decorator read. Nobody will supply it again, so its value stays.
    if (inner && isToken(provider)) addSlot({ ...createSlot(provider, owner, 'supplied'), inner });
  }
  return retirement;
}

/**
 * Retires `sources` and the services of `owner` that were built on them. An inner scope keeps what it has built on them
 * until it closes, and the retirement lists it among its `dependents`.
 */
export function retireWithDependents(
  sources: Slot[],
  owner: ScopeState,
  follow?: (reader: Slot) => boolean,
): Retirement {
  const slots: Slot[] = [];
  const dependents = new Set<ScopeState | Retirement>();
  for (const slot of withDependents(sources, follow)) {
    if (slot.scope !== owner) {
      // A scope around `owner` has a reader if its factory opened `owner`. It cannot close first.
      const isOuter = isWithin(owner, (each) => each === slot.scope);
      if (slot.scope.phase !== 'closed' && !isOuter) dependents.add(slot.scope);
    } else if (slot.retirement?.done) {
      // It was built on two instances, and goes with the one that was retired first.
      dependents.add(slot.retirement);
    } else {
      slots.push(slot);
    }
  }
  const retirement = retire(slots, owner);
  retirement.dependents = dependents;
  return retirement;
}
