// Reading a member through a handle.
import { INSPECT } from '../base/symbols.js';
import { useSlowly, warmSlot } from '../build/use.js';
import type { Method, Provider, Slot } from '../state/model.js';
import { bindMethod } from './methods.js';
import { builtSlot, print } from './tools/print.js';
import { isProbe, noteProbe, readWithoutInstance } from './tools/probes.js';

type Members = Record<PropertyKey, unknown>;

export function read(provider: Provider, key: string | symbol): unknown {
  const slot = warmSlot(provider);
  if (slot === undefined) return readCold(provider, key);
  const member = (slot.value as Members)[key];
  // A repeated call of a method compares no keys, which would be a good part of its cost.
  if (typeof member === 'function') {
    for (let each = slot.bindings; each !== undefined; each = each.next) if (each.method === member) return each.bound;
  }
  return isReserved(key) ? readReserved(provider, key) : handOut(slot, key, member);
}

/** What a subclass of the instance finds: the member as it is, and a getter's answer for that subclass. */
export function readInherited(provider: Provider, key: string | symbol, heir: object): unknown {
  return has(provider, key) && !isReserved(key)
    ? Reflect.get(useSlowly(provider).value as object, key, heir)
    : undefined;
}

export function has(provider: Provider, key: string | symbol): boolean {
  if (isReserved(key)) return key === INSPECT;
  let slot: Slot | undefined;
  try {
    slot = slotFor(provider, key);
  } catch (error) {
    readWithoutInstance(provider, key, error);
  }
  return slot !== undefined && key in (slot.value as object);
}

function readCold(provider: Provider, key: string | symbol): unknown {
  if (isReserved(key)) return readReserved(provider, key);
  let slot: Slot | undefined;
  try {
    slot = slotFor(provider, key);
  } catch (error) {
    return readWithoutInstance(provider, key, error);
  }
  return slot && handOut(slot, key, (slot.value as Members)[key]);
}

/** The handle answers these itself. A comparison that only ever sees one type of key is much cheaper. */
function isReserved(key: string | symbol): boolean {
  return typeof key === 'string' ? key === 'then' : key === INSPECT;
}

function readReserved(provider: Provider, key: string | symbol): unknown {
  return key === INSPECT ? () => print(provider) : undefined;
}

/** The slot to read `key` from. For a probe, that is none unless the instance exists. */
function slotFor(provider: Provider, key: string | symbol): Slot | undefined {
  if (!isProbe(key)) return useSlowly(provider);
  noteProbe(provider, key);
  return builtSlot(provider);
}

function handOut(slot: Slot, key: string | symbol, member: unknown): unknown {
  if (typeof member !== 'function' || (typeof key === 'string' && key === 'constructor')) return member;
  return bindMethod(slot, key, member as Method);
}
