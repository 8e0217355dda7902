import { isThenable } from '../base/arguments.js';
import { settleable } from '../base/promise.js';
import type { Outcome } from '../base/types.js';
import { fail, hold, unhold } from '../close/close.js';
import { disposeNow } from '../close/retire.js';
import { requireAsyncContext } from '../platform/async-context.js';
import { keepAlive } from '../platform/keep-alive.js';
import { ambientScope, disposalOf } from '../state/context.js';
import { closed } from '../state/errors.js';
import type { Method, Pending, Provider, ScopeState, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { isRoot, OK } from '../state/scope.js';
import { addSlot, removeSlot } from '../state/table.js';
import { abandon, begin, callFactory, keep, runFactory, succeed } from './build.js';
import { fill } from './instance.js';
import { noteEnd, noteStart } from './stuck.js';

const cancelled = new WeakSet<Slot>();

/** Starts an async factory in the context of `owner`, which waits for it before it disposes. */
export function buildAsync(provider: Provider, owner: ScopeState, asker: Slot | undefined): Promise<Slot> {
  if (provider.definition.isAsync) requireAsyncContext('An async factory in a scope or container', owner, ambientScope);
  const slot = begin(provider, owner, asker?.state === 'building' || asker?.state === 'failed' ? asker : undefined);
  const result = settleable<Slot>();
  slot.pending = { previous: undefined, next: undefined, provider, result, hold: hold(owner, 'factory', provider) };
  noteStart(slot.pending);
  addSlot(slot);
  provider.definition.tracker?.changed(slot);
  // No request waits for a singleton that it has set off.
  if (isRoot(owner)) keepAlive(result.promise);
  const context = {
    scope: owner,
    builder: slot,
    disposal: disposalOf(),
    pinned: !!owner.container.redirect,
    client: undefined,
  };
  const outer = runtime.building;
  runtime.building = undefined;
  runtime.watchers++;
  try {
    runFactory(context, isRoot(owner), run, slot);
  } finally {
    runtime.building = outer;
  }
  return result.promise;
}

/**
 * Waits for a factory that is in flight. On workerd it may have been cancelled with the request that started it: its
 * promise then rejects though the factory never ended, and the caller is given what `retry` returns.
 */
export function joinAsync(slot: Slot, retry: () => Promise<Slot | undefined> | undefined): Promise<Slot | undefined> {
  const { result } = slot.pending as Pending;
  return result.promise.catch((error) => {
    if (slot.pending) {
      cancelled.add(slot);
      end(slot, { ok: false, error });
    }
    if (!cancelled.has(slot)) throw error;
    return retry();
  });
}

async function run(slot: Slot): Promise<void> {
  let outcome = OK;
  try {
    const made = start(slot.provider);
    fill(slot, isThenable(made) ? await made : made);
  } catch (error) {
    outcome = { ok: false, error };
    // Before anybody hears of it, so that a retry does not find a lock still taken. Until then the factory is not over,
    // so a clean-up that awaits its service is a cycle.
    if (slot.cleanups)
      await disposeNow(slot, { outcome, builder: slot }, (failure, source) => fail(slot.scope, failure, source));
  }
  // One that was taken for cancelled has had its end, and only needs its late result disposed.
  if (slot.pending) end(slot, outcome);
  else abandon(slot, outcome);
}

function end(slot: Slot, outcome: Outcome): void {
  const { provider, scope } = slot;
  const { result, hold, winner } = slot.pending as Pending;
  noteEnd(slot.pending as Pending);
  slot.pending = undefined;
  runtime.watchers--;
  // Shutdown may have given up on this factory, or a sync factory may have won the race.
  if (outcome.ok && scope.phase !== 'closed' && !winner) {
    succeed(slot);
    keep(slot);
    result.resolve(slot);
  } else {
    removeSlot(slot);
    result.reject(outcome.ok ? closed(provider, scope, undefined) : outcome.error);
    abandon(slot, outcome);
  }
  unhold(scope, hold);
}

/** A factory that throws at once fails like any other, so that callers in the same turn share the failure. */
function start(provider: Provider): unknown {
  try {
    return callFactory(provider.definition.asyncFactory as Method, provider);
  } catch (error) {
    return Promise.reject(error);
  }
}
