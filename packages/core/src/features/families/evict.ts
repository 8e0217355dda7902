import { cycleThrough } from '../../build/cycles.js';
import { isDisposing } from '../../close/close.js';
import { disposeRetired, isUnfinished, planRetirement, retire } from '../../close/retire.js';
import { builderOf, disposalOf, scopeOf } from '../../state/context.js';
import { peek, routed } from '../../state/locate.js';
import type { Provider, Slot } from '../../state/model.js';
import { addRead, dropRead } from '../../state/slot.js';

/** Forgets the instance that the caller would get from `wanted`, and disposes it once nothing is built on it. */
export async function evict(wanted: Provider): Promise<void> {
  const from = scopeOf();
  const provider = routed(wanted, from);
  const builder = builderOf();
  const building = peek(provider, from);
  if (building?.pending && !cycleThrough(builder, building)) await factoryOf(building, builder);
  const slot = peek(provider, from);
  // A scope that is disposing gets to it by itself.
  if (slot?.state !== 'ready' || isDisposing(slot.scope)) return;

  const { slots, waits } = planRetirement([slot], slot.scope);
  // What the disposal waits for may be waiting for an inner scope, a factory or a disposer that calls this.
  const isInside = from !== slot.scope || builderOf() || disposalOf();
  const mayWait = !isInside || (waits.size === 0 && !slots.some(isUnfinished));
  const done = disposeRetired(retire(slots), slot.scope, Promise.allSettled(waits), mayWait ? builderOf() : undefined);
  if (mayWait) return done;
  done.catch((error) => console.error(error));
}

/** Waits for the factory of `slot`. Meanwhile that counts as a read, so that a wait in the other direction is a cycle. */
async function factoryOf(slot: Slot, waiter: Slot | undefined): Promise<void> {
  const read = waiter && addRead(slot, waiter, true);
  await slot.pending?.result.promise.catch(() => {});
  if (!read) return;
  dropRead(read);
  waiter.reads = waiter.reads?.filter((each) => each !== read);
}
