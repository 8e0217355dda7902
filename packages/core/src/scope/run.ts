import { aFunction, checkArgument, checkOptions, isThenable, type Rule } from '../arguments.js';
import { badArgument, notSync, scopeClosed } from '../errors.js';
import type { ScopeState } from '../model.js';
import { requireAsyncContext } from '../platform/async-context.js';
import { runtime } from '../runtime.js';
import type { Outcome, Scope } from '../types.js';
import { closeSync, leaveClosing, throwFailure } from './await-close.js';
import { holdFor, OK, startClosing, whenClosed } from './close.js';
import { currentDisposal, currentState, enter } from './context.js';
import { followSignal } from './follow-signal.js';
import { facadeOf } from './scope.js';
import { createState } from './state.js';

const runRules: Record<string, Rule> = {
  signal: ['an AbortSignal', (value) => typeof (value as AbortSignal | null)?.aborted === 'boolean'],
};

function open(name: string): ScopeState {
  if (typeof name !== 'string' || name === '' || name === 'singleton') {
    throw badArgument("A scope's name", "a name other than 'singleton'", name);
  }
  const current = currentState();
  const parent = current.phase === 'closed' ? current.container : current;
  // Past shutdown's time limit, a steady stream of new scopes must not keep the container from disposing.
  const isLate = parent.container.closing?.overdue && !currentDisposal();
  if (parent.phase === 'closed' || isLate) throw scopeClosed(parent.container, 'open a scope');
  runtime.hasOpened = true;
  return createState(name, parent);
}

/** Opens a scope under the current one without entering it. The caller must close it. */
export function openScope(name: string): Scope {
  return facadeOf(open(name));
}

/** The innermost scope of the caller, or the container where none is open. */
export function currentScope(): Scope {
  return facadeOf(currentState());
}

/**
 * Opens a scope, runs `body` in it, awaits the result there, and closes the scope.
 * `options.signal` aborts the scope's own signal; stopping is up to the body.
 */
export async function runInScope<Result>(
  name: string,
  body: (scope: Scope) => Result,
  options?: { signal?: AbortSignal | undefined },
): Promise<Awaited<Result>> {
  requireAsyncContext('runInScope()');
  checkArgument('The body of runInScope()', body, aFunction);
  checkOptions('runInScope', options, runRules);
  const scope = open(name);
  const unfollow = options?.signal && followSignal(options.signal, scope);
  let result: Awaited<Result> | undefined;
  let outcome = OK;
  try {
    // Resolved inside, because a query builder starts its work when `then` is called.
    result = await enter(scope, (facade) => Promise.resolve(body(facade)), facadeOf(scope));
  } catch (error) {
    outcome = { ok: false, error };
  }
  const closing = startClosing(scope, outcome, false);
  closing.watched = true;
  if (scope.phase !== 'closed') await whenClosed(scope);
  unfollow?.();
  throwFailure(scope, closing, outcome);
  if (!outcome.ok) throw outcome.error;
  return result as Awaited<Result>;
}

/** `runInScope` for sync work. An async body or disposer is an error, though the scope still closes after it. */
export function runInScopeSync<Result>(name: string, body: (scope: Scope) => Result): Result {
  checkArgument('The body of runInScopeSync()', body, aFunction);
  const scope = open(name);
  let result: Result;
  try {
    result = enter(scope, body, facadeOf(scope));
  } catch (error) {
    closeSync(scope, { ok: false, error });
    throw error;
  }
  if (isThenable(result)) {
    const outcome: Outcome = { ok: false, error: notSync(scope, undefined) };
    holdFor(scope, { type: 'waitUntil work' }, result);
    leaveClosing(scope, startClosing(scope, outcome, false));
    throw outcome.error;
  }
  closeSync(scope, OK);
  return result;
}
