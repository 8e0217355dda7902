// A test runner may restore a spy after its sandbox or request has ended. The handle means another instance by then, and
// must not be given the first one's method.
import type { Method, Provider, Slot } from '../model.js';
import { use } from '../resolve/use.js';
import { currentState } from '../scope/context.js';
import { peekInstance } from '../scope/locate.js';
import { bindMethod, isMock } from './methods.js';

interface Spy {
  slot: Slot;
  key: PropertyKey;
  /** What a restore may write: the member, its bound form, or DELETE. */
  originals: unknown[];
  /** It stays known after that, because Vitest restores a spy again with all the others. */
  restored?: boolean;
}

/** Stands for the value of a `delete`. */
export const DELETE: unique symbol = Symbol();

const spies = new WeakMap<Provider, Spy[]>();

/** The slot that a write of `value` is meant for: the caller's, unless the write restores a spy on another. */
export function slotToWrite(provider: Provider, key: PropertyKey, value: unknown): Slot {
  const list = spies.get(provider);
  if (list) {
    const current = peekInstance(provider, currentState());
    const matches = list.filter((spy) => spy.key === key && spy.originals.includes(value));
    const spy = matches.find(({ slot }) => slot === current) ?? matches.find(({ restored }) => !restored) ?? matches[0];
    if (spy) {
      spy.restored = true;
      return spy.slot;
    }
  }
  const slot = use(provider);
  const original = isMock(value) && (slot.value as Record<PropertyKey, unknown>)[key];
  if (typeof original === 'function') {
    const originals = [original, bindMethod(slot, original as Method), DELETE];
    spies.set(provider, [...(list ?? []), { slot, key, originals }]);
  }
  return slot;
}
