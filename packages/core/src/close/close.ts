// Closing is a state machine: open → draining → disposing → closed. It runs as far as it can at once, and goes on
// whenever something that it waits for ends. So a scope with nothing async in it closes without making a promise.
import { append, attach, detach } from '../base/list.js';
import type { Outcome } from '../base/types.js';
import { disposalOrder } from '../graph/order.js';
import { dropPlans } from '../graph/plans.js';
import { builderOf, enter } from '../state/context.js';
import { disposeError } from '../state/errors.js';
import type { Blocker, CloseState, Failure, Hold, Provider, ScopeState, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { closeOrigin, closeStateOf, isRoot, OK, onClosed } from '../state/scope.js';
import { dropInstance, releaseTogether } from '../state/slot.js';
import { slotsOf } from '../state/table.js';
import { abortOne } from './abort.js';
import { disposedWithDependents } from './after-shutdown.js';
import { runCleanup } from './cleanup.js';

/** Starts to close `scope`. If it is called again, the first call's outcome stands. */
export function startClosing(scope: ScopeState, outcome: Outcome, isSync: boolean): void {
  if (scope.phase !== 'open') return;
  scope.phase = 'draining';
  if (scope.closeState !== undefined || isBlocked(scope)) {
    const closeState = closeStateOf(scope);
    closeState.outcome = outcome;
    closeState.isSync = isSync;
    closeState.builder = builderOf();
  }
  continueClosing(scope);
}

/** Takes every step of closing that nothing blocks: first in `start`, and then in the parents that waited for it. */
export function continueClosing(start: ScopeState): void {
  let scope: ScopeState | undefined = start;
  while (scope !== undefined && scope.phase !== 'open' && scope.phase !== 'closed' && !isBlocked(scope)) {
    // A step counts as sync work, so that a disposer which comes back here does not start the next step.
    scope.syncWork++;
    // Whatever needs a step, such as a disposable instance or a signal, has made the close state.
    const tookStep = scope.closeState !== undefined && takeStep(scope, scope.closeState);
    scope.syncWork--;
    if (tookStep) continue;
    finishClosing(scope);
    scope = scope.parent;
  }
}

function isBlocked(scope: ScopeState): boolean {
  return scope.syncWork > 0 || scope.blockers !== undefined;
}

/**
 * The steps are: abort the signal, run each `defer` callback, sort the slots, and run each cleanup of each slot. Returns
 * false if none is left.
 */
function takeStep(scope: ScopeState, closeState: CloseState): boolean {
  if (scope.phase === 'draining') {
    scope.phase = 'disposing';
    abortOne(scope);
    return true;
  }
  const { current } = closeState;
  const cleanup = (current ?? closeState).cleanups?.pop();
  if (cleanup) {
    const work = runCleanup(cleanup, scope, current, closeState, recordFailure.bind(undefined, scope));
    if (work) holdUntil(scope, work, 'disposer', current?.provider);
  } else if (current) {
    dropInstance(current);
    closeState.current = undefined;
  } else if (closeState.queue === undefined) {
    sortDisposables(scope, closeState);
  } else {
    closeState.current = closeState.queue.pop();
    return closeState.current !== undefined;
  }
  return true;
}

function sortDisposables(scope: ScopeState, closeState: CloseState): void {
  const slots = slotsOf(scope, isDisposable);
  closeState.queue = slots;
  if (slots.length < 2) return;
  const onError = (error: unknown, source: Provider): void => recordFailure(scope, error, source);
  // Sorted inside the scope, because `uses` functions may look at it.
  const sorted = enter(scope, (unsorted) => disposalOrder(scope, unsorted, onError), slots);
  // A `uses` function that has built something disposable has dropped the queue, and the next step sorts again.
  if (closeState.queue !== undefined) closeState.queue = sorted;
}

export function isDisposable(slot: Slot): boolean {
  return slot.cleanups !== undefined && slot.state === 'ready';
}

function finishClosing(scope: ScopeState): void {
  const { closeState, parent } = scope;
  abortOne(scope);
  scope.phase = 'closed';
  if (scope.table !== undefined || closeState?.unlisted !== undefined) releaseSlots(scope);
  closeOrigin(scope);
  if (parent !== undefined) parent.blockers = detach<Blocker>(parent.blockers, scope);
  if (closeState === undefined) return;

  if (isRoot(scope)) dropPlans(scope.container);
  if (closeState.failures?.length) closeState.error = disposeError(scope, closeState.outcome, closeState.failures);
  // A failed outcome's error and the signal's listeners may refer to instances. `signalOf` makes a new signal if asked.
  closeState.outcome = OK;
  closeState.controller = closeState.builder = undefined;
  if (closeState.listeners === undefined) return;
  for (const listener of closeState.listeners) listener();
  closeState.listeners = undefined;
}

function releaseSlots(scope: ScopeState): void {
  if (scope === runtime.root) {
    // The other singletons go on working, so that a program can log that it has stopped.
    const slots = new Set([...disposedWithDependents(scope), ...(scope.closeState?.unlisted ?? [])].filter(isFinished));
    releaseTogether([...slots], (slot) => slots.has(slot));
    return;
  }
  releaseTogether(slotsOf(scope, isFinished), (slot) => slot.scope === scope);
  scope.table = undefined;
}

/** A factory that is still running, because shutdown has given up on it, releases its slot when it ends. */
function isFinished(slot: Slot): boolean {
  return slot.state !== 'building';
}

/** Resolves once the scope has closed. It never rejects. */
export function whenClosed(scope: ScopeState): Promise<void> {
  return new Promise((resolve) => (scope.phase === 'closed' ? resolve() : onClosed(scope, resolve)));
}

/** Keeps `scope` from going on with its closing until the hold is given to `releaseHold`. */
export function addHold(scope: ScopeState, type: Hold['type'], provider?: Provider): Hold {
  const hold: Hold = { previous: undefined, next: undefined, type, provider };
  scope.blockers = attach<Blocker>(scope.blockers, hold);
  return hold;
}

export function releaseHold(scope: ScopeState, hold: Hold): void {
  scope.blockers = detach<Blocker>(scope.blockers, hold);
  continueClosing(scope);
}

/** Holds `scope` until `work` settles, and records a rejection as a failure. */
export function holdUntil(
  scope: ScopeState,
  work: PromiseLike<unknown>,
  type: Hold['type'],
  provider?: Provider,
): void {
  const hold = addHold(scope, type, provider);
  const end = (): void => releaseHold(scope, hold);
  Promise.resolve(work).then(end, (error) => {
    recordFailure(scope, error, type);
    end();
  });
}

/**
 * Records a failure for `close` to report. It is logged at once if the scope has closed already, or is the default
 * container, which may not close for weeks.
 */
export function recordFailure(scope: ScopeState, error: unknown, source: Failure['source']): void {
  if (scope.phase === 'closed' || (scope === runtime.root && scope.phase === 'open')) {
    console.error(error);
    return;
  }
  const closeState = closeStateOf(scope);
  closeState.failures = append(closeState.failures, { error, source });
}
