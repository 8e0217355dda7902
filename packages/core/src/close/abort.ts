import { enter } from '../state/context.js';
import type { ScopeState } from '../state/model.js';
import { endingOf, treeOf } from '../state/scope.js';

/** The abort of a scope that ends in the ordinary way. With no reason, the platform makes an AbortError at need. */
const ENDED = { reason: undefined, isEnd: true };

export function wasAborted({ aborted }: ScopeState): boolean {
  return aborted !== undefined && !('isEnd' in aborted);
}

export function signalOf(scope: ScopeState): AbortSignal {
  const ending = endingOf(scope);
  if (!ending.controller) {
    ending.controller = new AbortController();
    if (scope.aborted) ending.controller.abort(scope.aborted.reason);
  }
  return ending.controller.signal;
}

/** Aborts this scope's signal alone. Its listeners run in the scope. */
export function abortOne(scope: ScopeState, aborted: { reason: unknown } = ENDED): void {
  if (scope.aborted) return;
  scope.aborted = aborted;
  if (scope.ending?.controller) enter(scope, (controller) => controller.abort(aborted.reason), scope.ending.controller);
}

export function abortTree(scope: ScopeState, reason?: unknown): void {
  // Parents go first, so a scope that a listener opens is either born aborted or found by the next pass.
  for (let left = [scope]; left.length > 0; ) {
    for (const each of left) abortOne(each, { reason });
    left = treeOf(scope).filter((each) => !each.aborted);
  }
}
