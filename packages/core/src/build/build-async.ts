import { isThenable } from '../base/arguments.js';
import { settleable } from '../base/promise.js';
import { fail, hold, unhold } from '../close/close.js';
import { disposeNow } from '../close/retire.js';
import { requireAsyncContext } from '../platform/async-context.js';
import { ambientScope, disposalOf } from '../state/context.js';
import { closed } from '../state/errors.js';
import type { Method, Pending, Provider, ScopeState, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { OK } from '../state/scope.js';
import { addSlot, removeSlot } from '../state/table.js';
import { abandon, begin, callFactory, keep, succeed } from './build.js';
import { fill } from './instance.js';

/** Starts an async factory in the context of `owner`, which waits for it before it disposes. */
export function buildAsync(provider: Provider, owner: ScopeState, asker: Slot | undefined): Promise<Slot> {
  if (provider.definition.isAsync) requireAsyncContext('An async factory in a scope or container', owner, ambientScope);
  const slot = begin(provider, owner, asker?.state === 'building' || asker?.state === 'failed' ? asker : undefined);
  const pending: Pending = settleable();
  slot.pending = pending;
  addSlot(slot);
  const context = { scope: owner, builder: slot, disposal: disposalOf(), pinned: !!owner.container.redirect };
  const outer = runtime.building;
  runtime.building = undefined;
  try {
    runtime.storage.run(context, run, slot);
  } finally {
    runtime.building = outer;
  }
  return pending.promise;
}

async function run(slot: Slot): Promise<void> {
  const { provider, scope } = slot;
  const pending = slot.pending as Pending;
  const held = hold(scope, 'factory', provider);
  let outcome = OK;
  runtime.watchers++;
  try {
    const made = start(provider);
    fill(slot, isThenable(made) ? await made : made);
  } catch (error) {
    outcome = { ok: false, error };
    // Before anybody hears of it, so that a retry does not find a lock still taken. Until then the factory is not over,
    // so a clean-up that awaits its service is a cycle.
    if (slot.cleanups) await disposeNow(slot, { outcome, builder: slot }, (failure) => fail(scope, failure));
  }
  runtime.watchers--;
  slot.pending = undefined;
  // Shutdown may have given up on this factory, or a sync factory may have won the race.
  if (outcome.ok && scope.phase !== 'closed' && !pending.winner) {
    succeed(slot);
    keep(slot);
    pending.resolve(slot);
  } else {
    removeSlot(slot);
    pending.reject(outcome.ok ? closed(provider, scope, undefined) : outcome.error);
    abandon(slot, outcome);
  }
  unhold(scope, held);
}

/** A factory that throws at once fails like any other, so that callers in the same turn share the failure. */
function start(provider: Provider): unknown {
  try {
    return callFactory(provider.definition.asyncFactory as Method, provider);
  } catch (error) {
    return Promise.reject(error);
  }
}
