import { isObject, isPlain, ownValue } from '@di/helpers';
import type { Provider, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';

/** A longer array is taken for data, not for a list of services. */
const LONGEST_LIST = 256;

const scanned = new WeakMap<Slot, Provider[]>();

/** The providers whose handles an instance has in its own data fields, or in a plain object or array there. */
export function fieldsOf(slot: Slot): Provider[] {
  return scanSlot(slot, true);
}

/** `fieldsOf` without the providers that are held as `deferred` views. */
export function handlesInFieldsOf(slot: Slot): Provider[] {
  return scanSlot(slot, false);
}

/** `fieldsOf` for a value that is in no slot. If it is a handle itself, that is the result. */
export function fieldsIn(value: object): Provider[] {
  const found: Provider[] = [];
  scan(value, 2, true, found);
  return found;
}

function scanSlot({ alias, value, inner }: Slot, withDeferred: boolean): Provider[] {
  const found: Provider[] = [];
  scan(alias?.handle ?? value, 2, withDeferred, found);
  scan(inner, 2, withDeferred, found);
  return found;
}

/** `fieldsOf` for a service that outlives the scope that is closing. Every request passes through the same singletons. */
export function fieldsScannedOnce(slot: Slot): Provider[] {
  // One that is still being built has no fields yet, and that must not be remembered.
  if (slot.state !== 'ready') return scanned.get(slot) ?? fieldsOf(slot);
  if (!scanned.has(slot)) scanned.set(slot, fieldsOf(slot));
  return scanned.get(slot) as Provider[];
}

function scan(value: unknown, levels: number, withDeferred: boolean, found: Provider[]): void {
  if (!isObject(value)) return;
  const direct = runtime.handles.get(value);
  const provider = direct ?? runtime.deferredViews.get(value);
  if (provider && (direct || withDeferred)) found.push(provider);
  if (provider || levels === 0 || ArrayBuffer.isView(value)) return;
  try {
    if (Array.isArray(value) ? value.length > LONGEST_LIST : levels === 1 && !isPlain(value)) return;
    // The two lists together take a third of the time of Reflect.ownKeys.
    for (const key of Object.getOwnPropertyNames(value)) scan(ownValue(value, key), levels - 1, withDeferred, found);
    for (const key of Object.getOwnPropertySymbols(value)) scan(ownValue(value, key), levels - 1, withDeferred, found);
  } catch {
    // Somebody else's proxy may refuse to be looked into. That must not stop disposal.
  }
}
