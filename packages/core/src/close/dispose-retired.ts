// Disposing retired instances, once they are no longer in use.
import { withResolvers } from '@di/helpers';
import { disposalOrder } from '../graph/order.js';
import { enter } from '../state/context.js';
import { disposeError } from '../state/errors.js';
import type { Failure, Retirement, Slot } from '../state/model.js';
import { OK, onClosed } from '../state/scope.js';
import { dropInstance, release, releaseTogether } from '../state/slot.js';
import { hasUsers } from '../state/usage.js';
import { type CleanupCause, type OnError, runCleanup } from './cleanup.js';
import { addHold, isDisposable, releaseHold } from './close.js';
import { noteDisposerEnded, noteDisposerStarts } from './running-disposers.js';

/** A wait for the users of a retirement. */
export interface Wait {
  /** Resolves when the slots may be disposed. */
  promise: Promise<void>;
  /** Stops waiting for users. The slots' own running factories are still waited for. */
  giveUp(): void;
}

/** Whether disposal would have to wait: for a user of one of the slots, or for its factory. */
export function isAwaitingUsers({ slots, dependents }: Retirement): boolean {
  return dependents.size > 0 || [...slots].some((slot) => hasUsers(slot) || isUnfinished(slot));
}

/** Whether the factory of `slot` is still running, or is cleaning up after its failure. */
function isUnfinished(slot: Slot): boolean {
  return slot.state === 'building' || slot.state === 'failed';
}

/** Waits until no slot of `retirement` is in use. */
export function waitForUsers(retirement: Retirement): Wait {
  const { slots, dependents } = retirement;
  const { promise, resolve } = withResolvers();
  const stopListening: (() => void)[] = [];
  let hasGivenUp = false;
  /** The slot that was last found to be busy. While it still is, the others need not be looked at. */
  let busy: Slot | undefined;

  const isBusy = (slot: Slot): boolean => slots.has(slot) && (isUnfinished(slot) || (!hasGivenUp && hasUsers(slot)));
  retirement.onChange = () => {
    if (dependents.size > 0 || (busy && isBusy(busy))) return;
    busy = [...slots].find(isBusy);
    if (busy) return;
    retirement.onChange = undefined;
    // Noted before the microtask in which the disposal begins, unless the disposers of dependents come first.
    const disposables = [...slots].filter(isDisposable);
    if (disposables.length === 1) disposables.forEach(noteDisposerStarts);
    resolve();
  };

  for (const dependent of dependents) {
    const onEnded = (): void => {
      dependents.delete(dependent);
      retirement.onChange?.();
    };
    if ('phase' in dependent) stopListening.push(onClosed(dependent, onEnded));
    else dependent.done?.then(onEnded, onEnded);
  }
  retirement.onChange();

  const giveUp = (): void => {
    hasGivenUp = true;
    for (const stop of stopListening) stop();
    dependents.clear();
    retirement.onChange?.();
  };
  return { promise, giveUp };
}

/**
 * Disposes the slots of `retirement` in order, once `unused` has resolved. It rejects with `DI_DISPOSE`. `builder` is a
 * factory that awaits the result.
 */
export function disposeRetired(retirement: Retirement, unused?: Promise<void>, builder?: Slot): Promise<void> {
  const { owner, slots, byHandle } = retirement;
  const all = [...slots];
  const hold = addHold(owner, 'disposer', all[0]?.provider);
  const dispose = async (): Promise<void> => {
    if (unused) await unused;
    const failures: Failure[] = [];
    const onError: OnError = (error, source) => void failures.push({ error, source });
    const disposables = [...slots].filter(isDisposable);
    const order = enter(owner, (unsorted) => disposalOrder(owner, unsorted, onError, byHandle), disposables);
    for (const slot of order.reverse()) {
      // The order includes what the retired slots depend on, which stays in service.
      if (!slots.has(slot)) continue;
      noteDisposerStarts(slot);
      await disposeSlot(slot, { outcome: OK, builder }, onError, dropInstance);
      noteDisposerEnded(slot);
    }
    releaseTogether(all, (slot) => slot.retirement === retirement);
    all.forEach(noteDisposerEnded);
    releaseHold(owner, hold);
    if (failures.length > 0) throw disposeError(owner, OK, failures);
  };
  retirement.done = dispose();
  return retirement.done;
}

/** Runs a slot's cleanups before its scope closes, and then `end`. Sync cleanups run at once. */
export async function disposeSlot(
  slot: Slot,
  cause: CleanupCause,
  onError: OnError,
  end: (slot: Slot) => void = release,
): Promise<void> {
  const { scope, provider, cleanups = [] } = slot;
  const hold = addHold(scope, 'disposer', provider);
  for (const cleanup of cleanups.splice(0).reverse()) {
    const work = runCleanup(cleanup, scope, slot, cause, onError);
    if (work) await work;
  }
  if (slot.state !== 'building') end(slot);
  releaseHold(scope, hold);
}
