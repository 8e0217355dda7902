// The slots of one scope, in a hash table of our own: a Map costs several times as much to make and to search.
import type { Provider, ScopeState, Slot } from './model.js';
import { closeStateOf } from './scope.js';

export function findSlot(scope: ScopeState, provider: Provider): Slot | undefined {
  return provider.ownSlot === undefined ? findInTable(scope, provider) : provider.ownSlot.slot;
}

export function findInTable({ table }: ScopeState, provider: Provider): Slot | undefined {
  if (table === undefined) return undefined;
  let slot = table[provider.hash & (table.length - 1)];
  while (slot !== undefined && slot.provider !== provider) slot = slot.next;
  return slot;
}

/** Whether `slot` is in its scope's table. */
export function isListed(slot: Slot): boolean {
  return findInTable(slot.scope, slot.provider) === slot;
}

/** Makes `slot` the one that its handle finds. The provider must have none in that scope. */
export function addSlot(slot: Slot): void {
  const { scope, provider } = slot;
  if (provider.ownSlot !== undefined) {
    provider.ownSlot.slot = slot;
    return;
  }
  scope.table ??= new Array(4);
  if (++scope.size > 1.5 * scope.table.length) {
    const table = new Array(4 * scope.table.length);
    forEachSlot(scope, (each) => insert(table, each));
    scope.table = table;
  }
  insert(scope.table, slot);
}

function insert(table: (Slot | undefined)[], slot: Slot): void {
  const bucket = slot.provider.hash & (table.length - 1);
  slot.next = table[bucket];
  table[bucket] = slot;
}

/** Takes `slot` out of its scope's table, and tells whether it was in there. */
export function removeSlot(slot: Slot): boolean {
  const { scope, provider } = slot;
  if (!isListed(slot)) return false;
  const table = scope.table as Slot[];
  const bucket = provider.hash & (table.length - 1);
  let before = table[bucket] as Slot;
  if (before === slot) table[bucket] = slot.next as Slot;
  else {
    while (before.next !== slot) before = before.next as Slot;
    before.next = slot.next;
  }
  slot.next = undefined;
  scope.size--;
  if (provider.cachedSlot === slot) provider.cachedSlot = undefined;
  provider.definition.limits?.update(slot);
  return true;
}

/** Calls `visit` for each slot in the table. `visit` may move that slot to another table. */
export function forEachSlot({ table }: ScopeState, visit: (slot: Slot) => void): void {
  if (table === undefined) return;
  for (let bucket = 0; bucket < table.length; bucket++) {
    for (let slot = table[bucket], next = slot; slot !== undefined; slot = next) {
      next = slot.next;
      visit(slot);
    }
  }
}

/** Leaves a slot that is not in the table to its scope, which disposes it when it closes. */
export function keepUnlisted(slot: Slot): void {
  const closeState = closeStateOf(slot.scope);
  closeState.unlisted ??= new Set();
  closeState.unlisted.add(slot);
}

/** The slots that `scope` owns, in its table or not, and that pass `test`. */
export function slotsOf(scope: ScopeState, test: (slot: Slot) => boolean = () => true): Slot[] {
  const slots: Slot[] = [];
  const visit = (slot: Slot): unknown => test(slot) && slots.push(slot);
  forEachSlot(scope, visit);
  scope.closeState?.unlisted?.forEach(visit);
  return slots;
}
