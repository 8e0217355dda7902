import { isObject, isPlain, ownValue } from '@di/helpers';
import type { Provider, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';

/** A longer array is taken for data, not for a list of services. */
const LONGEST_LIST = 256;

const scanned = new WeakMap<Slot, Provider[]>();

/** The providers whose handles an instance has in its own data fields, or in a plain object or array there. */
export function fieldsOf(slot: Slot): Provider[] {
  const found: Provider[] = [];
  scan(slot.alias?.handle ?? slot.value, 2, found);
  scan(slot.inner, 2, found);
  return found;
}

/** `fieldsOf` for a service that outlives the scope that is closing. Every request passes through the same singletons. */
export function fieldsScannedOnce(slot: Slot): Provider[] {
  // One that is still being built has no fields yet, and that must not be remembered.
  if (slot.state !== 'ready') return scanned.get(slot) ?? fieldsOf(slot);
  if (!scanned.has(slot)) scanned.set(slot, fieldsOf(slot));
  return scanned.get(slot) as Provider[];
}

function scan(value: unknown, levels: number, found: Provider[]): void {
  if (!isObject(value)) return;
  const provider = runtime.handles.get(value) ?? runtime.deferredViews.get(value);
  if (provider) found.push(provider);
  if (provider || levels === 0 || ArrayBuffer.isView(value)) return;
  try {
    if (Array.isArray(value) ? value.length > LONGEST_LIST : levels === 1 && !isPlain(value)) return;
    // The two lists together take a third of the time of Reflect.ownKeys.
    for (const key of Object.getOwnPropertyNames(value)) scan(ownValue(value, key), levels - 1, found);
    for (const key of Object.getOwnPropertySymbols(value)) scan(ownValue(value, key), levels - 1, found);
  } catch {
    // Somebody else's proxy may refuse to be looked into. That must not stop disposal.
  }
}
