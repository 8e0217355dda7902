import { closed } from '../errors.js';
import type { Pending, Provider, ScopeState, Slot } from '../model.js';
import { requireAsyncContext } from '../platform/async-context.js';
import { runtime } from '../runtime.js';
import { fail, hold, OK } from '../scope/close.js';
import { currentDisposal } from '../scope/context.js';
import { disposeNow } from '../scope/dispose-now.js';
import { abandon, begin, keep, succeed } from './build.js';
import { fill } from './instance.js';

/** Starts an async factory in the context of `owner`, which waits for it before it disposes. */
export function buildAsync(
  provider: Provider,
  owner: ScopeState,
  factory: () => unknown,
  asker: Slot | undefined,
): Promise<Slot> {
  requireAsyncContext('An async factory in a scope or container', owner, runtime.root);
  const slot = begin(provider, owner, asker?.state === 'building' || asker?.state === 'failed' ? asker : undefined);
  let resolve!: (slot: Slot) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<Slot>((onValue, onError) => {
    resolve = onValue;
    reject = onError;
  });
  const pending: Pending = { slot, promise, resolve };
  owner.pending ??= new Map();
  owner.pending.set(provider, pending);
  const release = hold(owner, { type: 'factory', provider });

  const run = async (): Promise<void> => {
    let outcome = OK;
    try {
      // A factory that throws at once fails like any other, so that callers in the same turn share the failure.
      fill(slot, await new Promise((done) => done(factory())));
    } catch (error) {
      outcome = { ok: false, error };
      // Before anybody hears of it, so that a retry does not find a lock still taken.
      if (slot.cleanups) await disposeNow(slot, outcome, (failure) => fail(owner, failure));
    }
    runtime.detours--;
    // An override or eviction takes a factory out of `pending` when it has read the old instance.
    const isWanted = owner.pending?.get(provider) === pending && owner.pending.delete(provider);
    // Shutdown may have given up on this factory, or a sync factory may have won the race.
    if (outcome.ok && owner.phase !== 'closed' && !pending.winner) {
      succeed(slot);
      if (isWanted) keep(slot);
      resolve(slot);
    } else {
      reject(outcome.ok ? closed(provider, owner, undefined) : outcome.error);
      abandon(slot, outcome);
    }
    release();
  };

  const disposal = currentDisposal();
  const outer = runtime.building;
  runtime.building = undefined;
  runtime.detours++;
  try {
    runtime.storage.run({ scope: owner, builder: slot, disposal, pinned: !!owner.standIn }, run, undefined);
  } finally {
    runtime.building = outer;
  }
  return promise;
}
