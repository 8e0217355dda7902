import { disposeFailed } from '../errors.js';
import type { Provider, ScopeState, Slot } from '../model.js';
import { cycleThrough } from '../resolve/cycles.js';
import { runtime } from '../runtime.js';
import { hold, OK, whenClosed } from '../scope/close.js';
import { currentBuilder, currentDisposal, currentState, disposerContext } from '../scope/context.js';
import { dependentsOf } from '../scope/dependents.js';
import { disposeNow } from '../scope/dispose-now.js';
import { effective, ownerOf } from '../scope/locate.js';
import { disposalOrder } from '../scope/order.js';
import { emptySlot, findSlot, removeSlot } from '../scope/table.js';

/** The eviction that has taken each slot. A service built on two keys goes with the first, and the second waits. */
const evictions = new WeakMap<Slot, Promise<void>>();

/** Forgets the instance that the caller would get from `wanted`, and disposes it once nothing is built on it. */
export async function evict(wanted: Provider): Promise<void> {
  const from = currentState();
  const provider = effective(wanted, from);
  const owner = ownerOf(provider, from);
  const pending = owner?.pending?.get(provider);
  if (pending && !cycleThrough(currentBuilder(), pending.slot)) await pending.promise.catch(() => {});
  const slot = owner && findSlot(owner, provider);
  // A scope that is disposing gets to it by itself.
  if (!owner || !slot || owner.phase === 'disposing') return;

  // Services whose factories read it have the old instance. Those of its own scope go with it; an inner scope keeps its
  // own until it closes.
  const own = new Set<Slot>();
  const waits = new Set<Promise<unknown>>();
  for (const each of dependentsOf(owner, (candidate) => candidate === slot)) {
    const other = each.scope === owner ? evictions.get(each) : whenClosed(each.scope);
    if (other) waits.add(other);
    else own.add(each);
  }
  for (const each of own) {
    const building = removeSlot(each);
    if (building) waits.add(building.promise);
  }
  const done = disposeAfter(waits, owner, own, hold(owner, { type: 'disposer', provider }));
  for (const each of own) evictions.set(each, done);

  // What the disposal waits for may be waiting for an inner scope, a factory or a disposer that calls this.
  if (waits.size === 0 || !(from !== owner || currentBuilder() || currentDisposal())) return done;
  done.catch((error) => console.error(error));
}

async function disposeAfter(
  waits: Set<Promise<unknown>>,
  owner: ScopeState,
  slots: Set<Slot>,
  release: () => void,
): Promise<void> {
  await Promise.allSettled(waits);
  const errors: unknown[] = [];
  // A dependent that flushes through the handle must reach the old instance, not open a new one.
  const ready = [...slots].filter((slot) => slot.state === 'ready');
  const leaving = new Map(ready.map((slot) => [slot.provider, slot]));
  runtime.evictions++;
  runtime.detours++;
  const order = runtime.storage.run(
    disposerContext({ scope: owner, running: true, leaving }, undefined),
    (disposables) => disposalOrder(owner, disposables),
    ready.filter((slot) => slot.cleanups),
  );
  for (const slot of order.reverse()) {
    if (!slots.has(slot)) continue;
    await disposeNow(slot, OK, (error) => errors.push(error), leaving);
    emptySlot(slot);
  }
  runtime.evictions--;
  runtime.detours--;
  owner.disposables = owner.disposables?.filter((slot) => !slots.has(slot));
  release();
  if (errors.length > 0) throw disposeFailed(owner, OK, errors);
}
