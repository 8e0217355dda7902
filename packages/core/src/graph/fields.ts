import type { Provider, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';

/** A longer array is taken for data, not for a list of services. */
const LONGEST_LIST = 256;

/** The providers whose handles an instance has in its own data fields, or in a plain object or array there. */
export function fieldsOf(slot: Slot): Provider[] {
  const found: Provider[] = [];
  scan(slot.alias?.handle ?? slot.value, 2, found);
  scan(slot.inner, 2, found);
  return found;
}

function scan(value: unknown, levels: number, found: Provider[]): void {
  if (Object(value) !== value) return;
  const holder = value as object;
  const provider = runtime.handles.get(holder) ?? runtime.views.get(holder);
  if (provider) found.push(provider);
  if (provider || levels === 0 || ArrayBuffer.isView(holder)) return;
  try {
    if (Array.isArray(holder) ? holder.length > LONGEST_LIST : levels === 1 && !isPlain(holder)) return;
    for (const key of Reflect.ownKeys(holder)) {
      // By descriptor, so that no getter runs.
      scan(Reflect.getOwnPropertyDescriptor(holder, key)?.value, levels - 1, found);
    }
  } catch {
    // Somebody else's proxy may refuse to be looked into. That must not stop disposal.
  }
}

function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}
