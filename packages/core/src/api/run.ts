import {
  aBoolean,
  aFunction,
  badArgument,
  checkArgument,
  checkOptions,
  isThenable,
  type Rule,
  usage,
} from '../base/arguments.js';
import type { Outcome, Scope, ScopeOptions } from '../base/types.js';
import { closeSync, leaveClosing, notSync, throwFailure, watchClosing } from '../close/await-close.js';
import { holdFor, startClosing } from '../close/close.js';
import { followSignal } from '../close/follow-signal.js';
import { noteOrigin } from '../features/outlived.js';
import { requireAsyncContext } from '../platform/async-context.js';
import { builderOf, currentContext, disposalOf, enter, hosted, scopeOf } from '../state/context.js';
import { scopeClosed } from '../state/errors.js';
import type { Context, ScopeState } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { adopt, createScope, isRoot, OK } from '../state/scope.js';
import { facadeOf } from './scope.js';

const openRules: Record<string, Rule> = { detached: aBoolean };
const runRules: Record<string, Rule> = {
  detached: aBoolean,
  signal: ['an AbortSignal', (value) => typeof (value as AbortSignal | null)?.aborted === 'boolean'],
};

function open(name: string, context: Context, detached?: boolean): ScopeState {
  if (typeof name !== 'string' || name === '') throw badArgument("A scope's name", 'a non-empty string', name);
  if (name === 'singleton') throw usage("A scope's name must be other than 'singleton', which is reserved.");
  const current = scopeOf(detached ? context : hosted(context));
  const { container } = current;
  const parent = detached || current.phase === 'closed' ? container.root : current;
  // Past shutdown's time limit, a steady stream of new scopes must not keep the container from disposing.
  const isLate = container.overdue && !disposalOf(context);
  if (parent.phase === 'closed' || isLate) throw scopeClosed(container.root, 'open a scope');
  runtime.hasOpened = true;
  const scope = createScope(name, container);
  adopt(parent, scope);
  if (parent !== current && !detached) noteOrigin(scope, current);
  return scope;
}

/**
 * Opens a child of the current scope and returns it, without entering it. Run code in it with `scope.run()`. You must
 * close it, with `scope.close()` or `await using`. `runInScope` does all of this in one call.
 */
export function openScope(name: string, options?: ScopeOptions): Scope {
  checkOptions('openScope', options, openRules);
  return facadeOf(open(name, currentContext(), options?.detached));
}

/** Returns the innermost scope that the caller runs in, or the container outside any scope. */
export function currentScope(): Scope {
  return facadeOf(scopeOf());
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
  checkArgument('The callback of runInScope()', body, aFunction);
  checkOptions('runInScope', options, runRules);
  const caller = currentContext();
  const scope = open(name, caller, options?.detached);
  // A detached scope is no work of a request's factory or disposer.
  const isApart = options?.detached && !isRoot((builderOf(caller) ?? disposalOf(caller) ?? caller).scope);
  const context = isApart ? scope.container.root : caller;
  const unfollow = options?.signal && followSignal(options.signal, scope);
  let result: Awaited<Result> | undefined;
  let outcome = OK;
  try {
    // Resolved inside, because a query builder starts its work when `then` is called.
    result = await enter(scope, (facade) => Promise.resolve(body(facade)), facadeOf(scope), context);
  } catch (error) {
    outcome = { ok: false, error };
  }
  startClosing(scope, outcome, false);
  if (scope.phase !== 'closed') await watchClosing(scope);
  unfollow?.();
  throwFailure(scope, outcome);
  if (!outcome.ok) throw outcome.error;
  return result as Awaited<Result>;
}

/**
 * Like `runInScope`, but for synchronous work. Throws `DI_USAGE` if `body` returns a promise, and `DI_DISPOSE` if a
 * disposer is async. The scope then finishes closing in the background.
 */
export function runInScopeSync<Result>(name: string, body: (scope: Scope) => Result): Result {
  checkArgument('The callback of runInScopeSync()', body, aFunction);
  const context = currentContext();
  const scope = open(name, context);
  let result: Result;
  try {
    result = enter(scope, body, facadeOf(scope), context);
  } catch (error) {
    closeSync(scope, { ok: false, error });
    throw error;
  }
  if (isThenable(result)) {
    const outcome: Outcome = { ok: false, error: notSync(scope) };
    holdFor(scope, result, 'waitUntil work');
    startClosing(scope, outcome, false);
    leaveClosing(scope);
    throw outcome.error;
  }
  closeSync(scope, OK);
  return result;
}
