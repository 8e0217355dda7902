// Reading a member through a handle.
import { INSPECT } from '@di/helpers';
import { use, useAt } from '../build/use.js';
import { builtSlot, followAliases } from '../lookup/aliases.js';
import { cachedSlot } from '../lookup/cache.js';
import { currentCaller } from '../state/context.js';
import type { Method, Provider, Slot } from '../state/model.js';
import { bindMethod } from './methods.js';
import { print } from './tools/print.js';
import { isProbe, noteProbe, readWithoutInstance } from './tools/probes.js';
import { endRestore, isSinonsLastRead } from './tools/spies.js';

type Members = Record<PropertyKey, unknown>;

export function read(provider: Provider, key: string | symbol): unknown {
  const slot = cachedSlot(provider);
  if (slot === undefined) return readUncached(provider, key);
  const member = (slot.value as Members)[key];
  // A method that was read before is found first, since even `isReserved` would be a good part of a call's cost.
  if (typeof member === 'function') {
    for (let each = slot.bindings; each !== undefined; each = each.next) if (each.method === member) return each.bound;
  }
  return isReserved(key) ? readReserved(provider, key) : handOut(slot, key, member);
}

/** What a subclass of the instance finds: the member as it is, and a getter's answer for that subclass. */
export function readInherited(provider: Provider, key: string | symbol, subclass: object): unknown {
  return has(provider, key) && !isReserved(key) ? Reflect.get(use(provider).value as object, key, subclass) : undefined;
}

export function has(provider: Provider, key: string | symbol): boolean {
  if (isReserved(key)) return key === INSPECT;
  let slot: Slot | undefined;
  try {
    slot = isProbe(key) ? slotForProbe(provider, key) : use(provider);
  } catch (error) {
    readWithoutInstance(provider, key, error);
  }
  return slot !== undefined && key in (slot.value as object);
}

function readUncached(provider: Provider, key: string | symbol): unknown {
  if (isReserved(key)) return readReserved(provider, key);
  if (isSinonsLastRead(key)) {
    endRestore();
    return (builtSlot(provider, currentCaller())?.value as Members | undefined)?.[key];
  }
  let slot: Slot | undefined;
  try {
    slot = isProbe(key) ? slotForProbe(provider, key) : followAliases(provider, currentCaller(), useAt);
  } catch (error) {
    return readWithoutInstance(provider, key, error);
  }
  return slot && handOut(slot, key, (slot.value as Members)[key]);
}

/** The keys that the handle answers itself. Strings and symbols are compared apart, which V8 does much faster. */
function isReserved(key: string | symbol): boolean {
  return typeof key === 'string' ? key === 'then' : key === INSPECT;
}

function readReserved(provider: Provider, key: string | symbol): unknown {
  return key === INSPECT ? () => print(provider) : undefined;
}

/** A key that tools read from any value builds nothing, so it finds a slot only if the instance exists. */
function slotForProbe(provider: Provider, key: string | symbol): Slot | undefined {
  noteProbe(provider, key);
  return builtSlot(provider, currentCaller());
}

function handOut(slot: Slot, key: string | symbol, member: unknown): unknown {
  if (typeof member !== 'function' || (typeof key === 'string' && key === 'constructor')) return member;
  return bindMethod(slot, key, member as Method);
}
