import { aBoolean, aFunction, anAbortSignal, aString, isThenable, type Rule } from '@di/helpers';
import { check } from '../base/check.js';
import type { Outcome, Scope, ScopeOptions } from '../base/types.js';
import {
  awaitClosing,
  closeInBackground,
  closeSync,
  notSyncError,
  throwIfClosingFailed,
} from '../close/await-close.js';
import { holdUntil, startClosing } from '../close/close.js';
import { followSignal } from '../close/follow-signal.js';
import { requireAsyncContext } from '../platform/async-context.js';
import { builderOf, currentCaller, disposalOf, enter } from '../state/context.js';
import { isRoot, OK } from '../state/scope.js';
import { open } from './open.js';
import { publicScopeOf } from './scope.js';

const openRules: Record<string, Rule> = { detached: aBoolean, inherit: aBoolean, label: aString };
const runRules: Record<string, Rule> = { ...openRules, signal: anAbortSignal };

/**
 * Opens a child of the current scope and returns it, without entering it. Run code in it with `scope.run()`. You must
 * close it, with `scope.close()` or `await using`. `runInScope` does all of this in one call.
 */
export function openScope(name: string, options?: ScopeOptions): Scope {
  check.checkOptions('openScope', options, openRules);
  return publicScopeOf(open(name, currentCaller(), options));
}

/** Returns the innermost scope that the caller runs in, or the container outside any scope. */
export function currentScope(): Scope {
  return publicScopeOf(currentCaller().scope);
}

/**
 * Returns whether the caller was started by a factory that is still running. It is for libraries that must not make a
 * factory wait.
 */
export function inFactory(): boolean {
  return builderOf() !== undefined;
}

/**
 * Runs `body` in a new scope, awaits its result, and then closes the scope, which disposes the services built in it.
 * Providers whose `scope` option is `name` get one instance for this call.
 *
 * Settles as `body` does, but rejects with `DI_DISPOSE` if a disposer or `waitUntil` work fails. `options.signal`
 * aborts `scope.signal`; it is up to `body` to stop.
 *
 * @example
 * await runInScope('request', async () => {
 *   supply(user, { name: 'Ada' });
 *   await orders.list();
 * });
 */
export async function runInScope<Result>(
  name: string,
  body: (scope: Scope) => Result,
  options?: ScopeOptions & { signal?: AbortSignal | undefined },
): Promise<Awaited<Result>> {
  requireAsyncContext('runInScope()');
  check.checkArgument('The callback of runInScope()', body, aFunction);
  check.checkOptions('runInScope', options, runRules);
  const caller = currentCaller();
  const scope = open(name, caller, options);
  // A detached scope outlives a request, so it does not count as the work of a request's factory or disposer.
  const leavesRequest = options?.detached && !isRoot((builderOf(caller) ?? disposalOf(caller) ?? caller).scope);
  const context = leavesRequest ? scope.container.root : caller;
  const unfollow = options?.signal && followSignal(options.signal, scope);
  let result: Awaited<Result> | undefined;
  let outcome = OK;
  try {
    // Resolved inside, because a query builder starts its work when `then` is called.
    result = await enter(scope, (entered) => Promise.resolve(body(entered)), publicScopeOf(scope), context);
  } catch (error) {
    outcome = { ok: false, error };
  }
  startClosing(scope, outcome, false);
  if (scope.phase !== 'closed') await awaitClosing(scope);
  unfollow?.();
  throwIfClosingFailed(scope, outcome);
  if (!outcome.ok) throw outcome.error;
  return result as Awaited<Result>;
}

/**
 * Like `runInScope`, but for synchronous work. Throws `DI_USAGE` if `body` returns a promise, and `DI_DISPOSE` if a
 * disposer is async. The scope then finishes closing in the background.
 */
export function runInScopeSync<Result>(name: string, body: (scope: Scope) => Result): Result {
  check.checkArgument('The callback of runInScopeSync()', body, aFunction);
  const caller = currentCaller();
  const scope = open(name, caller);
  let result: Result;
  try {
    result = enter(scope, body, publicScopeOf(scope), caller);
  } catch (error) {
    closeSync(scope, { ok: false, error });
    throw error;
  }
  if (isThenable(result)) {
    const outcome: Outcome = { ok: false, error: notSyncError(scope) };
    holdUntil(scope, result, 'waitUntil work');
    startClosing(scope, outcome, false);
    closeInBackground(scope);
    throw outcome.error;
  }
  closeSync(scope, OK);
  return result;
}
