import { disposeFailed } from '../errors.js';
import type { Provider, ScopeState, Slot } from '../model.js';
import { hold, OK, whenClosed } from '../scope/close.js';
import { currentBuilder, currentState } from '../scope/context.js';
import { dependentsOf } from '../scope/dependents.js';
import { disposeNow } from '../scope/dispose-now.js';
import { effective, ownerOf } from '../scope/locate.js';
import { disposalOrder } from '../scope/order.js';
import { findSlot, removeSlot } from '../scope/table.js';

/** Forgets the instance that the caller would get from `wanted`, and disposes it once nothing is built on it. */
export async function evict(wanted: Provider): Promise<void> {
  const from = currentState();
  const provider = effective(wanted, from);
  const owner = ownerOf(provider, from);
  const pending = owner?.pending?.get(provider);
  if (pending && pending.slot !== currentBuilder()) await pending.promise.catch(() => {});
  const slot = owner && findSlot(owner, provider);
  // A scope that is disposing gets to it by itself.
  if (!owner || !slot || owner.phase === 'disposing') return;

  // Services whose factories read it have the old instance. Those of its own scope go with it; an inner scope keeps its
  // own until it closes.
  const dependents = [...dependentsOf(owner, (each) => each === slot)];
  const own = dependents.filter((each) => each.scope === owner);
  const users = new Set(dependents.map((each) => each.scope).filter((scope) => scope !== owner));
  const building = [...(owner.pending?.values() ?? [])].filter((each) => own.includes(each.slot));
  for (const each of own) removeSlot(each);
  for (const each of building) owner.pending?.delete(each.slot.provider);

  const waits = [...[...users].map(whenClosed), ...building.map((each) => each.promise)];
  const done = disposeAfter(waits, owner, own, hold(owner, { type: 'disposer', provider }));
  if (!isAmong(from, users) && !own.includes(currentBuilder() as Slot)) return done;
  // The caller is one of those that the disposal waits for.
  done.catch((error) => console.error(error));
}

async function disposeAfter(
  waits: Promise<unknown>[],
  owner: ScopeState,
  slots: Slot[],
  release: () => void,
): Promise<void> {
  await Promise.allSettled(waits);
  const leaving = new Set(slots);
  const mine = owner.disposables?.filter((slot) => leaving.has(slot)) ?? [];
  owner.disposables = owner.disposables?.filter((slot) => !leaving.has(slot));
  const errors: unknown[] = [];
  for (const slot of disposalOrder(owner, mine).reverse()) {
    errors.push(...(await disposeNow(slot, slot.cleanups?.splice(0) ?? [])));
  }
  release();
  if (errors.length > 0) throw disposeFailed(owner, OK, errors);
}

function isAmong(scope: ScopeState, scopes: Set<ScopeState>): boolean {
  let each: ScopeState | undefined = scope;
  while (each && !scopes.has(each)) each = each.parent;
  return each !== undefined;
}
