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

/** Opens a scope under the current one without entering it. The caller must close it. */
export function openScope(name: string, options?: ScopeOptions): Scope {
  checkOptions('openScope', options, openRules);
  return facadeOf(open(name, currentContext(), options?.detached));
}

/** The innermost scope of the caller, or the container where none is open. */
export function currentScope(): Scope {
  return facadeOf(scopeOf());
}

/** Whether the caller is the work of a factory that is still running. For libraries that must not keep one waiting. */
export function inFactory(): boolean {
  return builderOf() !== undefined;
}

/**
 * Opens a scope, runs `body` in it, awaits the result there, and closes the scope.
 * `options.signal` aborts the scope's own signal; stopping is up to the body.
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

/** `runInScope` for sync work. An async body or disposer is an error, though the scope still closes after it. */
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
