// Closing is a state machine: open → draining → disposing → closed. It runs as far as it can at once, and goes on
// whenever something that it waits for ends. So a scope with nothing async in it closes without making a promise.
import { isThenable } from '../arguments.js';
import { disposeFailed } from '../errors.js';
import { append } from '../list.js';
import type { Cleanup, Closing, Hold, ScopeState } from '../model.js';
import { runtime } from '../runtime.js';
import type { Outcome } from '../types.js';
import { abortOne } from './abort.js';
import { currentBuilder, currentContext, disposerContext } from './context.js';
import { disposalOrder } from './order.js';
import { unlink } from './state.js';
import { emptySlot, emptyTable } from './table.js';

export const OK: Outcome = Object.freeze({ ok: true });

/** Starts to close `scope`. The first call's outcome stands. */
export function startClosing(scope: ScopeState, outcome: Outcome, sync: boolean): Closing {
  if (scope.closing === undefined) {
    const builder = currentBuilder();
    scope.closing = {
      outcome,
      sync,
      queue: undefined,
      current: undefined,
      failure: undefined,
      watched: false,
      builder,
    };
    scope.phase = 'draining';
    advance(scope);
  }
  return scope.closing;
}

export function whenClosed(scope: ScopeState): Promise<void> {
  if (scope.phase === 'closed') return Promise.resolve();
  if (!scope.closed) {
    let resolve!: () => void;
    const promise = new Promise<void>((done) => {
      resolve = done;
    });
    scope.closed = { promise, resolve };
  }
  return scope.closed.promise;
}

/** Keeps `scope` from going on with its closing until the function that this gives is called. */
export function hold(scope: ScopeState, reason: Hold): () => void {
  scope.holds ??= new Set();
  scope.holds.add(reason);
  return () => {
    if (scope.holds?.delete(reason)) advance(scope);
  };
}

/** Holds `scope` until `work` settles, and records a rejection. `ended` is called first. */
export function holdFor(scope: ScopeState, reason: Hold, work: PromiseLike<unknown>, ended?: () => void): void {
  const release = hold(scope, reason);
  const end = (): void => {
    ended?.();
    release();
  };
  Promise.resolve(work).then(end, (error) => {
    fail(scope, error);
    end();
  });
}

/** Records a failure for `close` to report. It is logged where that is too late, or may be weeks away. */
export function fail(scope: ScopeState, error: unknown): void {
  if (scope.phase === 'closed' || (scope === runtime.root && scope.phase === 'open')) console.error(error);
  else scope.errors = append(scope.errors, error);
}

function runCleanup(scope: ScopeState, closing: Closing, cleanup: Cleanup): void {
  const disposal = { scope, running: true };
  const ended = (): void => {
    disposal.running = false;
  };
  const run = (): void => {
    try {
      const result = cleanup(closing.outcome);
      const provider = closing.current?.provider;
      if (isThenable(result)) holdFor(scope, { type: 'disposer', provider }, result, ended);
      else ended();
    } catch (error) {
      fail(scope, error);
      ended();
    }
  };
  // A program with only sync singletons does not turn the async context on to shut down.
  if (!runtime.hasOpened && currentContext() === scope && !scope.standIn) run();
  else runtime.storage.run(disposerContext(disposal, closing.builder), run, undefined);
}

/** Takes every step of closing that nothing blocks, in `start` and then in the parents that waited for it. */
export function advance(start: ScopeState): void {
  let scope: ScopeState | undefined = start;
  while (scope?.closing !== undefined && scope.phase !== 'closed') {
    if (scope.busy > 0 || scope.firstChild !== undefined || scope.holds?.size) return;
    scope.busy++;
    const finished = step(scope, scope.closing);
    scope.busy--;
    if (finished) scope = scope.parent;
  }
}

function step(scope: ScopeState, closing: Closing): boolean {
  if (scope.phase === 'draining') {
    scope.phase = 'disposing';
    abortOne(scope);
    return false;
  }
  const { current } = closing;
  const cleanup = (current ? current.cleanups : scope.cleanups)?.pop();
  if (cleanup) {
    runCleanup(scope, closing, cleanup);
    return false;
  }
  if (current) {
    emptySlot(current);
    closing.current = undefined;
    return false;
  }
  if (scope.disposables) {
    // Also reached when a disposer has built something, which takes its place among those that are left.
    closing.queue = disposalOrder(scope, closing.queue?.concat(scope.disposables) ?? scope.disposables);
    scope.disposables = undefined;
  }
  closing.current = closing.queue?.pop();
  if (closing.current) return false;
  finish(scope, closing);
  return true;
}

function finish(scope: ScopeState, closing: Closing): void {
  if (scope.errors?.length) closing.failure = disposeFailed(scope, closing.outcome, scope.errors);
  scope.phase = 'closed';
  // A failed outcome's error and the signal's listeners may refer to instances. `signalOf` makes another signal.
  closing.outcome = OK;
  scope.errors = scope.pending = scope.controller = closing.builder = undefined;
  scope.swaps?.overrides.clear();
  emptyTable(scope);
  unlink(scope);
  scope.closed?.resolve();
}
