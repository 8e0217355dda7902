import type { ScopeState } from '../model.js';
import { enter } from './context.js';
import { treeOf } from './state.js';

/** Stands for the platform's own AbortError, which is only made if somebody has a signal to see it on. */
const NO_REASON = { reason: undefined };

export function signalOf(scope: ScopeState): AbortSignal {
  if (!scope.controller) {
    scope.controller = new AbortController();
    if (scope.aborted) scope.controller.abort(scope.aborted.reason);
  }
  return scope.controller.signal;
}

/** Aborts this scope's signal alone. Its listeners run in the scope. */
export function abortOne(scope: ScopeState, reason?: unknown): void {
  if (scope.aborted) return;
  scope.aborted = reason === undefined ? NO_REASON : { reason };
  if (scope.controller) enter(scope, (controller) => controller.abort(reason), scope.controller);
}

export function abortTree(scope: ScopeState, reason?: unknown): void {
  // Parents go first, so a scope that a listener opens is either born aborted or found by the next pass.
  for (let left = [scope]; left.length > 0; ) {
    for (const each of left) abortOne(each, reason);
    left = treeOf(scope).filter((each) => !each.aborted);
  }
}
