import { closed } from '../errors.js';
import type { Pending, Provider, ScopeState, Slot } from '../model.js';
import { requireAsyncContext } from '../platform/async-context.js';
import { runtime } from '../runtime.js';
import { fail, hold } from '../scope/close.js';
import { disposeNow } from '../scope/dispose-now.js';
import { findSlot } from '../scope/table.js';
import { begin, end, keep } from './build.js';
import { fill } from './instance.js';

/** Starts an async factory in the context of `owner`, which waits for it before it disposes. */
export function buildAsync(provider: Provider, owner: ScopeState, factory: () => unknown): Pending {
  requireAsyncContext('An async factory in a scope or container', owner, runtime.root);
  const slot = begin(provider, owner);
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
    let succeeded = false;
    try {
      // A factory that throws at once fails like any other, so that callers in the same turn share the failure.
      fill(slot, await new Promise((done) => done(factory())));
      succeeded = true;
    } catch (error) {
      reject(error);
    }
    runtime.detours--;
    // An override takes a factory out of `pending` when it has read the old instance.
    const isWanted = owner.pending?.get(provider) === pending;
    if (isWanted) owner.pending?.delete(provider);
    const winner = findSlot(owner, provider);
    if (winner || owner.phase === 'closed') {
      // A sync factory won the race, or shutdown gave up on this one. Nobody will use what it made.
      if (winner) resolve(winner);
      else reject(closed(provider, owner, undefined));
      const cleanups = slot.cleanups ?? [];
      slot.cleanups = undefined;
      end(slot, false);
      for (const error of await disposeNow(slot, cleanups)) fail(owner, error);
    } else {
      end(slot, succeeded);
      if (succeeded && isWanted) keep(slot);
      resolve(slot);
    }
    release();
  };

  const outer = runtime.building;
  runtime.building = undefined;
  runtime.detours++;
  try {
    runtime.storage.run({ scope: owner, builder: slot }, run, undefined);
  } finally {
    runtime.building = outer;
  }
  return pending;
}
