// Closing is a state machine: open → draining → disposing → closed. It runs as far as it can at once, and goes on
// whenever something that it waits for ends. So a scope with nothing async in it closes without making a promise.
import { append, attach, detach } from '../base/list.js';
import type { Outcome } from '../base/types.js';
import { disposalOrder } from '../graph/order.js';
import { builderOf, enter } from '../state/context.js';
import { disposeFailed } from '../state/errors.js';
import type { Blocker, Ending, Failure, Hold, Provider, ScopeState, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { endingOf, OK } from '../state/scope.js';
import { release } from '../state/slot.js';
import { forEachSlot, slotsOf } from '../state/table.js';
import { abortOne } from './abort.js';
import { runCleanup } from './cleanup.js';
import { casualtiesOf } from './survivors.js';

/** Starts to close `scope`. The first call's outcome stands. */
export function startClosing(scope: ScopeState, outcome: Outcome, sync: boolean): void {
  if (scope.phase !== 'open') return;
  scope.phase = 'draining';
  if (scope.ending !== undefined || isBlocked(scope)) {
    const ending = endingOf(scope);
    ending.outcome = outcome;
    ending.sync = sync;
    ending.builder = builderOf();
  }
  advance(scope);
}

/** Calls `listener` once the scope, which must not have closed yet, has closed. */
export function onClosed(scope: ScopeState, listener: () => void): void {
  const ending = endingOf(scope);
  ending.listeners = append(ending.listeners, listener);
}

/** Settles, never with an error, once the scope has closed. */
export function whenClosed(scope: ScopeState): Promise<void> {
  return new Promise((done) => (scope.phase === 'closed' ? done() : onClosed(scope, done)));
}

/** Whether the scope has begun to dispose its instances, or is done with that. */
export function isDisposing({ phase }: ScopeState): boolean {
  return phase === 'disposing' || phase === 'closed';
}

/** Keeps `scope` from going on with its closing until the hold is given to `unhold`. */
export function hold(scope: ScopeState, type: Hold['type'], provider?: Provider): Hold {
  const held: Hold = { previous: undefined, next: undefined, type, provider };
  scope.blockers = attach<Blocker>(scope.blockers, held);
  return held;
}

export function unhold(scope: ScopeState, held: Hold): void {
  scope.blockers = detach<Blocker>(scope.blockers, held);
  advance(scope);
}

/** Holds `scope` until `work` settles, and records a rejection. */
export function holdFor(scope: ScopeState, work: PromiseLike<unknown>, type: Hold['type'], provider?: Provider): void {
  const held = hold(scope, type, provider);
  const end = (): void => unhold(scope, held);
  Promise.resolve(work).then(end, (error) => {
    fail(scope, error, type);
    end();
  });
}

/** Records a failure for `close` to report. It is logged where that is too late, or may be weeks away. */
export function fail(scope: ScopeState, error: unknown, source: Failure['source']): void {
  if (scope.phase === 'closed' || (scope === runtime.root && scope.phase === 'open')) console.error(error);
  else endingOf(scope).failures = append(endingOf(scope).failures, { error, source });
}

function isBlocked(scope: ScopeState): boolean {
  return scope.busy > 0 || scope.blockers !== undefined;
}

/** Takes every step of closing that nothing blocks, in `start` and then in the parents that waited for it. */
export function advance(start: ScopeState): void {
  let scope: ScopeState | undefined = start;
  while (scope !== undefined && scope.phase !== 'open' && scope.phase !== 'closed' && !isBlocked(scope)) {
    scope.busy++;
    const hasMore = scope.ending !== undefined && step(scope, scope.ending);
    scope.busy--;
    if (hasMore) continue;
    finish(scope);
    scope = scope.parent;
  }
}

/** Takes one step, unless none is left. */
function step(scope: ScopeState, ending: Ending): boolean {
  if (scope.phase === 'draining') {
    scope.phase = 'disposing';
    abortOne(scope);
    return true;
  }
  const { current } = ending;
  const cleanup = (current ?? ending).cleanups?.pop();
  if (cleanup) {
    const work = runCleanup(cleanup, scope, current, ending, (error, source) => fail(scope, error, source));
    if (work) holdFor(scope, work, 'disposer', current?.provider);
  } else if (current) {
    release(current);
    ending.current = undefined;
  } else if (ending.queue === undefined) {
    sortDisposables(scope, ending);
  } else {
    ending.current = ending.queue.pop();
    return ending.current !== undefined;
  }
  return true;
}

function sortDisposables(scope: ScopeState, ending: Ending): void {
  const slots = slotsOf(scope, isDisposable);
  ending.queue = slots;
  if (slots.length < 2) return;
  // In the scope, for the sake of `uses` functions. What one of them builds drops the queue again.
  const sorted = enter(
    scope,
    () => disposalOrder(scope, slots, (error, source) => fail(scope, error, source)),
    undefined,
  );
  ending.queue &&= sorted;
}

export function isDisposable(slot: Slot): boolean {
  return slot.cleanups !== undefined && slot.state === 'ready';
}

function finish(scope: ScopeState): void {
  const { ending, parent } = scope;
  abortOne(scope);
  scope.phase = 'closed';
  if (scope === runtime.root) {
    // The rest goes on working, so that a program can log that it has stopped.
    casualtiesOf(scope).forEach(releaseFinished);
  } else {
    forEachSlot(scope, releaseFinished);
    scope.table = undefined;
  }
  if (parent !== undefined) parent.blockers = detach<Blocker>(parent.blockers, scope);
  if (ending === undefined) return;
  ending.aside?.forEach(releaseFinished);
  if (scope === scope.container.root) scope.container.plans = undefined;
  if (ending.failures?.length) ending.failure = disposeFailed(scope, ending.outcome, ending.failures);
  // A failed outcome's error and the signal's listeners may refer to instances. `signalOf` makes another signal.
  ending.outcome = OK;
  ending.controller = ending.builder = undefined;
  if (ending.listeners) for (const listener of ending.listeners.splice(0)) listener();
}

/** A factory that shutdown has given up on still cleans up after itself. */
function releaseFinished(slot: Slot): void {
  if (slot.state !== 'building') release(slot);
}
