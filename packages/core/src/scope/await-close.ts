// The ways in which a caller learns how a scope's closing went.
import { disposeFailed, notSync } from '../errors.js';
import type { Closing, ScopeState } from '../model.js';
import type { Outcome } from '../types.js';
import { startClosing, waitsForCaller, whenClosed } from './close.js';
import { currentState } from './context.js';

export async function closeAsync(scope: ScopeState, outcome: Outcome): Promise<void> {
  const inside = isBelow(currentState(), scope);
  const blocking = waitsForCaller(scope);
  const closing = startClosing(scope, outcome, false);
  // The caller may be waitUntil work, which is only registered once its first await is reached.
  if (inside) await undefined;
  if (scope.phase !== 'closed' && (blocking || (inside && hasWork(scope)))) return leaveClosing(scope, closing);
  closing.watched = true;
  await whenClosed(scope);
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

function isBelow(inner: ScopeState | undefined, scope: ScopeState): boolean {
  let each = inner;
  while (each && each !== scope) each = each.parent;
  return each === scope;
}

function hasWork(scope: ScopeState): boolean {
  return [...(scope.holds ?? [])].some((hold) => hold.type === 'waitUntil work');
}
