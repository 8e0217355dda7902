// The ways in which a caller learns how a scope's closing went.
import { check } from '../base/check.js';
import type { Outcome } from '../base/types.js';
import { builderOf, currentCaller, currentContext, disposalOf } from '../state/context.js';
import { describeScope, disposeError } from '../state/errors.js';
import type { Failure, Provider, ScopeState } from '../state/model.js';
import { nameOf } from '../state/name.js';
import { closeStateOf, holdsOf, isWithin } from '../state/scope.js';
import { startClosing, whenClosed } from './close.js';

export async function closeAsync(scope: ScopeState, outcome: Outcome): Promise<void> {
  const mayHaveToWait = scope.closeState !== undefined || scope.blockers !== undefined || scope.syncWork > 0;
  const wouldDeadlock = mayHaveToWait && isWaitingForCaller(scope);
  startClosing(scope, outcome, false);
  // Most scopes have closed by now, and each await would cost a promise.
  if (scope.phase !== 'closed') {
    const isInside = isWithin(currentCaller().scope, (each) => each === scope);
    // The caller may be waitUntil work, which is only registered once it has reached its first await.
    if (isInside) await undefined;
    const mayBeWaitUntilWork = isInside && holdsOf(scope).some(({ type }) => type === 'waitUntil work');
    if (wouldDeadlock || mayBeWaitUntilWork) return closeInBackground(scope);
    await awaitClosing(scope);
  }
  throwIfClosingFailed(scope, outcome);
}

export function closeSync(scope: ScopeState, outcome: Outcome): void {
  startClosing(scope, outcome, true);
  if (scope.phase !== 'closed') {
    // The rest is still disposed, in order, once the async part has ended.
    closeInBackground(scope);
    const blocker = holdsOf(scope).at(-1)?.provider;
    const failure = { error: notSyncError(scope, blocker), source: blocker ?? 'the scope' };
    throw disposeError(scope, outcome, [failure, ...(closeStateOf(scope).failures?.splice(0) ?? [])]);
  }
  throwIfClosingFailed(scope, outcome);
}

export function notSyncError(scope: ScopeState, provider?: Provider): Error {
  const cause = provider ? `"${nameOf(provider)}" is async` : 'it has async work';
  return check.usage(
    `The ${describeScope(scope)} cannot close synchronously: ${cause}. Use runInScope() or await close().`,
  );
}

/** Waits until `scope` has closed, for a caller who will then be given its error. */
export function awaitClosing(scope: ScopeState): Promise<void> {
  closeStateOf(scope).isErrorHandled = true;
  return whenClosed(scope);
}

/** Throws the error of a scope that has closed. The error in `outcome` comes first in it, even if closing began earlier. */
export function throwIfClosingFailed(scope: ScopeState, outcome: Outcome): void {
  const { closeState } = scope;
  if (!closeState?.error) return;
  const { error, failures } = closeState;
  closeState.isErrorHandled = true;
  const includesOutcome = outcome.ok || outcome.error === error || error.errors[0] === outcome.error;
  throw includesOutcome ? error : disposeError(scope, outcome, failures as Failure[]);
}

/** Lets the closing go on without the caller. An error that nobody else waits for is logged. */
export function closeInBackground(scope: ScopeState): void {
  const closeState = closeStateOf(scope);
  whenClosed(scope).then(() => {
    if (closeState.error && !closeState.isErrorHandled) console.error(closeState.error);
    closeState.isErrorHandled = true;
  });
}

/** Whether the caller is a disposer, a factory or a child scope of `scope`, so that its closing waits for the caller. */
export function isWaitingForCaller(scope: ScopeState): boolean {
  const caller = currentCaller();
  const disposing = disposalOf(caller)?.scope;
  if (scope.syncWork > 0 || disposing === scope) return true;
  for (let slot = builderOf(caller); slot; slot = slot.parent) {
    if (slot.scope === scope || isInOpenChild(slot.scope, scope)) return true;
  }
  return isInOpenChild(currentContext().scope, scope) || isInOpenChild(disposing, scope);
}

/** Whether `inner` is, or is below, a child of `scope` that has not closed. */
function isInOpenChild(inner: ScopeState | undefined, scope: ScopeState): boolean {
  let child = inner;
  while (child && child.parent !== scope) child = child.parent;
  return child !== undefined && child.phase !== 'closed';
}
