// A test runner may restore a spy after its sandbox or request has ended. The handle means another instance by then, and
// must not be given the first one's method.
import { use } from '../../build/use.js';
import { builtSlot } from '../../lookup/aliases.js';
import { currentCaller } from '../../state/context.js';
import type { Method, Provider, Slot } from '../../state/model.js';
import { bindMethod, isMock } from '../methods.js';

interface Spy {
  slot: Slot;
  key: PropertyKey;
  original: Method;
  bound: Method;
  inherited: boolean;
  /** A restored spy stays in the list, because Vitest restores a spy again with all the others. */
  restored?: boolean;
}

type Write = 'set' | 'define' | 'delete';

const spies = new WeakMap<Provider, Spy[]>();

/** The slot that a write is meant for: the caller's, unless the write restores a spy on another. */
export function slotToWrite(provider: Provider, write: Write, key: PropertyKey, value?: unknown): Slot {
  const list = spies.get(provider);
  if (list) {
    const current = builtSlot(provider, currentCaller());
    const matches = list.filter((spy) => spy.key === key && restores(spy, write, value, current));
    const spy = matches.find(({ slot }) => slot === current) ?? matches.find(({ restored }) => !restored) ?? matches[0];
    if (spy) {
      spy.restored = true;
      return spy.slot;
    }
  }
  const slot = use(provider);
  const instance = slot.value as Record<PropertyKey, Method>;
  const original = isMock(value) && instance[key];
  if (typeof original === 'function') {
    const spy = {
      slot,
      key,
      original,
      bound: bindMethod(slot, key, original),
      inherited: !Object.hasOwn(instance, key),
    };
    spies.set(provider, [...(list ?? []), spy]);
  }
  return slot;
}

/** Jest assigns the bound form that it read, and the others define the original. An inherited method may be deleted. */
function restores(spy: Spy, write: Write, value: unknown, current: Slot | undefined): boolean {
  if (write === 'delete') return spy.inherited && !(spy.restored && current);
  return value === spy.bound || (write === 'define' && value === spy.original);
}
