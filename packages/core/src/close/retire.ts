// The one way in which an instance leaves before its scope closes. `retire` takes it out of the table, with all that was
// built on it, so that the next use builds anew. `disposeRetired` disposes them once nothing that is left needs them.
import { disposalOrder } from '../graph/order.js';
import { noteChange } from '../graph/plans.js';
import { enter } from '../state/context.js';
import { disposeFailed } from '../state/errors.js';
import type { Failure, Retirement, ScopeState, Slot } from '../state/model.js';
import { isToken } from '../state/registry.js';
import { runtime } from '../state/runtime.js';
import { OK } from '../state/scope.js';
import { createSlot, release } from '../state/slot.js';
import { addSlot, removeSlot, setAside } from '../state/table.js';
import { type Occasion, type OnError, runCleanup } from './cleanup.js';
import { hold, isDisposable, unhold, whenClosed } from './close.js';

/** `sources`, and the slots whose factories read one of them, at any depth. It passes only through those that `counts`. */
export function dependentsOf(sources: Slot[], counts?: (reader: Slot) => boolean): Set<Slot> {
  const found = new Set(sources);
  for (const slot of found) {
    for (let read = slot.readers; read; read = read.next) if (!counts || counts(read.reader)) found.add(read.reader);
  }
  return found;
}

/** Makes the handles of `slots`, which have one scope, stop finding them. That scope still owns them. */
export function retire(slots: Slot[]): Retirement {
  const retirement: Retirement = { slots: new Set(slots), listed: new Set(), former: new Map(), spared: new Set() };
  for (const slot of slots) {
    const { provider, scope, inner, retirement: earlier } = slot;
    if (!earlier?.slots.delete(slot)) runtime.displaced++;
    slot.retirement = retirement;
    setAside(slot);
    const wasListed = removeSlot(slot);
    if (wasListed || earlier?.listed.has(slot)) retirement.listed.add(slot);
    if (!wasListed) continue;
    retirement.former.set(provider.handle, slot);
    noteChange(slot, 'removed');
    // Nobody will supply a token again, so its value stays.
    if (inner && isToken(provider)) addSlot({ ...createSlot(provider, scope, 'supplied'), inner });
  }
  return retirement;
}

/** What to retire with `sources`, which `owner` has, and what must have ended before they are disposed. */
export function planRetirement(
  sources: Slot[],
  owner: ScopeState,
  counts?: (reader: Slot) => boolean,
): { slots: Slot[]; waits: Set<Promise<unknown>> } {
  const slots: Slot[] = [];
  const waits = new Set<Promise<unknown>>();
  for (const slot of dependentsOf(sources, counts)) {
    // An inner scope keeps what it has until it closes. What is built on two sources goes with the first to retire.
    const elsewhere = slot.scope === owner ? slot.retirement?.done : whenClosed(slot.scope);
    if (elsewhere) waits.add(elsewhere);
    else slots.push(slot);
  }
  return { slots, waits };
}

/** Whether the factory of `slot` is still running, or cleaning up after its failure. */
export function isUnfinished(slot: Slot): boolean {
  return slot.state === 'building' || slot.state === 'failed';
}

/** Disposes what `retire` returned, after `before`. It rejects with `DI_DISPOSE`. `builder` is a factory that awaits it. */
export function disposeRetired(
  retirement: Retirement,
  owner: ScopeState,
  before?: Promise<unknown>,
  builder?: Slot,
): Promise<void> {
  const { slots, former } = retirement;
  const held = hold(owner, 'disposer', [...slots][0]?.provider);
  const dispose = async (): Promise<void> => {
    runtime.watchers++;
    if (before) await before;
    while ([...slots].some(isUnfinished)) await new Promise<void>((wake) => Object.assign(retirement, { wake }));
    const failures: Failure[] = [];
    const onError: OnError = (error, source) => void failures.push({ error, source });
    const order = enter(owner, (some) => disposalOrder(owner, some, onError, former), [...slots].filter(isDisposable));
    for (const slot of order.reverse()) if (slots.has(slot)) await disposeNow(slot, { outcome: OK, builder }, onError);
    slots.forEach(release);
    runtime.watchers--;
    unhold(owner, held);
    if (failures.length > 0) throw disposeFailed(owner, OK, failures);
  };
  retirement.done = dispose();
  return retirement.done;
}

/** Runs a slot's clean-ups ahead of its scope, which waits for them, and releases it. Sync ones run at once. */
export async function disposeNow(slot: Slot, occasion: Occasion, onError: OnError): Promise<void> {
  const { scope, provider, cleanups = [] } = slot;
  const held = hold(scope, 'disposer', provider);
  for (const cleanup of cleanups.splice(0).reverse()) {
    const work = runCleanup(cleanup, scope, slot, occasion, onError);
    if (work) await work;
  }
  if (slot.state !== 'building') release(slot);
  unhold(scope, held);
}
