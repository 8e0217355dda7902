// The ways in which a caller learns how a scope's closing went.
import { disposeFailed, notSync } from '../errors.js';
import type { Closing, ScopeState } from '../model.js';
import type { Outcome } from '../types.js';
import { startClosing, whenClosed } from './close.js';
import { currentBuilder, currentContext, currentDisposal, currentState } from './context.js';
import { isWithin } from './state.js';

export async function closeAsync(scope: ScopeState, outcome: Outcome): Promise<void> {
  const blocking = waitsForCaller(scope);
  const closing = startClosing(scope, outcome, false);
  // Most scopes have closed by now, and each await would cost a promise.
  if (scope.phase !== 'closed') {
    const inside = isWithin(currentState(), (each) => each === scope);
    // The caller may be waitUntil work, which is only registered once its first await is reached.
    if (inside) await undefined;
    if (blocking || (inside && hasWork(scope))) return leaveClosing(scope, closing);
    closing.watched = true;
    await whenClosed(scope);
  }
  throwFailure(scope, closing, outcome);
}

export function closeSync(scope: ScopeState, outcome: Outcome): void {
  const closing = startClosing(scope, outcome, true);
  if (scope.phase !== 'closed') {
    // The rest is still disposed, in order, once the async part has ended.
    leaveClosing(scope, closing);
    const [blocker] = scope.holds ?? [];
    throw disposeFailed(scope, outcome, [notSync(scope, blocker?.provider), ...(scope.errors?.splice(0) ?? [])]);
  }
  throwFailure(scope, closing, outcome);
}

/** Throws the failure of a scope that has closed, with the body's error first even if closing began before that. */
export function throwFailure(scope: ScopeState, { failure }: Closing, outcome: Outcome): void {
  if (!failure) return;
  const isKnown = outcome.ok || outcome.error === failure || failure.errors[0] === outcome.error;
  throw isKnown ? failure : disposeFailed(scope, outcome, [...failure.errors]);
}

/** Lets a closing go on without the caller. A failure that nobody else waits for is logged. */
export function leaveClosing(scope: ScopeState, closing: Closing): void {
  whenClosed(scope).then(() => {
    if (closing.failure && !closing.watched) console.error(closing.failure);
    closing.watched = true;
  });
}

/** Whether the caller is a disposer, factory or child scope of `scope`, so that its closing waits for the caller. */
export function waitsForCaller(scope: ScopeState): boolean {
  const disposing = currentDisposal()?.scope;
  if (scope.busy > 0 || disposing === scope) return true;
  for (let slot = currentBuilder(); slot; slot = slot.parent) {
    if (slot.scope === scope || holdsUp(slot.scope, scope)) return true;
  }
  return holdsUp(currentContext().scope, scope) || holdsUp(disposing, scope);
}

/** Whether `inner` is, or is below, a child of `scope` that has not closed. */
function holdsUp(inner: ScopeState | undefined, scope: ScopeState): boolean {
  let child = inner;
  while (child && child.parent !== scope) child = child.parent;
  return child !== undefined && child.phase !== 'closed';
}

function hasWork(scope: ScopeState): boolean {
  return [...(scope.holds ?? [])].some((hold) => hold.type === 'waitUntil work');
}
