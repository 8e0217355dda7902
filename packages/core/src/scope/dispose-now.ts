import { isThenable } from '../arguments.js';
import type { Slot } from '../model.js';
import { runtime } from '../runtime.js';
import type { Outcome } from '../types.js';
import { hold } from './close.js';
import { disposerContext } from './context.js';

/** Runs a slot's clean-ups ahead of its scope, which waits for them. Sync ones are done when this returns. */
export async function disposeNow(slot: Slot, outcome: Outcome, onError: (error: unknown) => void): Promise<void> {
  const { scope, provider, cleanups = [] } = slot;
  const release = hold(scope, { type: 'disposer', provider });
  slot.cleanups = undefined;
  for (const cleanup of cleanups.reverse()) {
    try {
      const result = runtime.storage.run(disposerContext(scope), cleanup, outcome);
      if (isThenable(result)) await result;
    } catch (error) {
      onError(error);
    }
  }
  release();
}
