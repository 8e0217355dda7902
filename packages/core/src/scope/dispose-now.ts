import { isThenable } from '../arguments.js';
import type { Disposal, Slot } from '../model.js';
import { runtime } from '../runtime.js';
import type { Outcome } from '../types.js';
import { hold } from './close.js';
import { disposerContext } from './context.js';

/** Runs a slot's clean-ups ahead of its scope, which waits for them. Sync ones are done when this returns. */
export async function disposeNow(
  slot: Slot,
  outcome: Outcome,
  onError: (error: unknown) => void,
  leaving?: Disposal['leaving'],
): Promise<void> {
  const { scope, provider, cleanups = [] } = slot;
  const release = hold(scope, { type: 'disposer', provider });
  const disposal = { scope, running: true, leaving };
  // A failed factory is not over until it has cleaned up, so a clean-up that awaits its service is a cycle.
  const context = disposerContext(disposal, slot.state === 'building' ? slot : undefined);
  slot.cleanups = undefined;
  for (const cleanup of cleanups.reverse()) {
    try {
      const result = runtime.storage.run(context, cleanup, outcome);
      if (isThenable(result)) await result;
    } catch (error) {
      onError(error);
    }
  }
  disposal.running = false;
  release();
}
