import type { Cleanup, Slot } from '../model.js';
import { runtime } from '../runtime.js';
import { OK } from './close.js';
import { emptySlot } from './table.js';

/** Disposes one slot ahead of its scope, and gives the errors of its clean-ups. */
export async function disposeNow(slot: Slot, cleanups: Cleanup[]): Promise<unknown[]> {
  const errors: unknown[] = [];
  for (const cleanup of cleanups.reverse()) {
    try {
      await runtime.storage.run({ scope: slot.scope, builder: undefined, inDisposer: true }, cleanup, OK);
    } catch (error) {
      errors.push(error);
    }
  }
  emptySlot(slot);
  return errors;
}
