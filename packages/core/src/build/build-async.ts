// Running an async factory. Its slot is in the table from the start, so that concurrent callers share one run.
import { isThenable, withResolvers } from '@di/helpers';
import type { Outcome } from '../base/types.js';
import { addHold, recordFailure, releaseHold } from '../close/close.js';
import { disposeSlot } from '../close/dispose-retired.js';
import { requireAsyncContext } from '../platform/async-context.js';
import { keepAlive } from '../platform/keep-alive.js';
import { ambientScope, createContext } from '../state/context.js';
import { closedError } from '../state/errors.js';
import type { AsyncBuild, Disposal, Method, Provider, ScopeState, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { isRoot, OK } from '../state/scope.js';
import { addSlot, removeSlot } from '../state/table.js';
import { usageChanged } from '../state/usage.js';
import { beginBuild, callFactory, checkCanBuild, discard, markReady, publish } from './build.js';
import { answersEveryKey, setInstance } from './instance.js';
import { noteEnd, noteStart } from './stuck.js';
import { traceOf } from './trace.js';

const cancelled = new WeakSet<Slot>();

/** Makes and lists the slot of an async factory. `owner` waits for it before it disposes. Call `runAsyncBuild` next. */
export function beginAsyncBuild(provider: Provider, owner: ScopeState, asker: Slot | undefined): Slot {
  if (provider.definition.isAsync) requireAsyncContext('An async factory in a scope or container', owner, ambientScope);
  const parent = asker?.state === 'building' || asker?.state === 'failed' ? asker : undefined;
  checkCanBuild(provider, owner, parent);
  const slot = beginBuild(provider, owner, parent);
  const result = withResolvers<Slot>();
  const hold = addHold(owner, 'factory', provider);
  slot.asyncBuild = {
    previous: undefined,
    next: undefined,
    provider,
    result,
    hold,
    winner: undefined,
    trace: undefined,
  };
  noteStart(slot.asyncBuild);
  addSlot(slot);
  usageChanged(slot);
  return slot;
}

/** Calls the factory in its owner's context. `disposal` is the disposer that has asked for it, if one has. */
export function runAsyncBuild(slot: Slot, disposal: Disposal | undefined): Promise<Slot> {
  const { provider, scope } = slot;
  const asyncBuild = slot.asyncBuild as AsyncBuild;
  const { promise } = asyncBuild.result;
  // On workerd, a singleton's factory would be cancelled with the request that started it.
  if (isRoot(scope)) keepAlive(promise);
  const context = createContext(scope, slot, disposal);
  context.staysInContainer = scope.container.replacement !== undefined;
  const trace = traceOf('build', provider, scope);
  asyncBuild.trace = trace;
  const start = trace ? () => trace.start(() => run(slot)) : run;
  const isolate = isRoot(scope) ? runtime.runSingletonFactory : undefined;
  const outer = runtime.building;
  runtime.building = undefined;
  try {
    if (isolate) isolate(() => runtime.storage.run(context, start, slot));
    else runtime.storage.run(context, start, slot);
  } finally {
    runtime.building = outer;
  }
  return promise;
}

/**
 * Waits for a factory that is running. On workerd it may have been cancelled with the request that started it. Its
 * promise then rejects though the factory never ended, and the caller is given what `retry` returns.
 */
export function joinAsyncBuild(
  slot: Slot,
  retry: () => Promise<Slot | undefined> | undefined,
): Promise<Slot | undefined> {
  const { result } = slot.asyncBuild as AsyncBuild;
  return result.promise.catch((error) => {
    if (slot.asyncBuild) {
      cancelled.add(slot);
      endBuild(slot, { ok: false, error });
    }
    if (!cancelled.has(slot)) throw error;
    return retry();
  });
}

async function run(slot: Slot): Promise<void> {
  let outcome = OK;
  try {
    const made = callAsyncFactory(slot.provider);
    const isPromise = isThenable(made) && (made instanceof Promise || !answersEveryKey(made));
    setInstance(slot, isPromise ? await made : made);
  } catch (error) {
    outcome = { ok: false, error };
    // The cleanups run before any caller hears of the failure, so that a retry does not find a lock still taken. The
    // factory counts as running until then, so a cleanup that awaits its own service is reported as a cycle.
    if (slot.cleanups) {
      await disposeSlot(slot, { outcome, builder: slot }, (failure, from) => recordFailure(slot.scope, failure, from));
    }
  }
  // A build that was taken for cancelled has been ended already, and only needs its late result disposed.
  if (slot.asyncBuild) endBuild(slot, outcome);
  else discard(slot, outcome);
}

function endBuild(slot: Slot, outcome: Outcome): void {
  const { provider, scope } = slot;
  const asyncBuild = slot.asyncBuild as AsyncBuild;
  const { result, hold, winner, trace } = asyncBuild;
  noteEnd(asyncBuild);
  slot.asyncBuild = undefined;
  // Shutdown may have given up on this factory, or the provider's sync factory may have finished first.
  if (outcome.ok && scope.phase !== 'closed' && !winner) {
    markReady(slot);
    publish(slot);
    usageChanged(slot);
    result.resolve(slot);
  } else {
    removeSlot(slot);
    result.reject(outcome.ok ? closedError(provider, scope, undefined) : outcome.error);
    discard(slot, outcome);
  }
  trace?.finish(outcome);
  releaseHold(scope, hold);
}

/** A factory that throws at once fails like any other, so that callers in the same turn share the failure. */
function callAsyncFactory(provider: Provider): unknown {
  try {
    return callFactory(provider.definition.asyncFactory as Method, provider);
  } catch (error) {
    return Promise.reject(error);
  }
}
