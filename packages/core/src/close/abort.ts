// A scope's AbortSignal. It is made at first need, since most scopes never use theirs.
import { enter } from '../state/context.js';
import type { ScopeState } from '../state/model.js';
import { closeStateOf, treeOf } from '../state/scope.js';

/** The signal also aborts when a scope closes normally. With no reason, the platform makes an AbortError at need. */
const NORMAL_CLOSE = { reason: undefined, isNormalClose: true };

export function wasAborted({ aborted }: ScopeState): boolean {
  return aborted !== undefined && !('isNormalClose' in aborted);
}

export function signalOf(scope: ScopeState): AbortSignal {
  const closeState = closeStateOf(scope);
  if (!closeState.controller) {
    closeState.controller = new AbortController();
    if (scope.aborted) closeState.controller.abort(scope.aborted.reason);
  }
  return closeState.controller.signal;
}

/** Aborts this scope's signal, and not its children's. Its listeners run in the scope. */
export function abortOne(scope: ScopeState, aborted: { reason: unknown } = NORMAL_CLOSE): void {
  if (scope.aborted) return;
  scope.aborted = aborted;
  const controller = scope.closeState?.controller;
  if (controller) enter(scope, (reason) => controller.abort(reason), aborted.reason);
}

export function abortTree(scope: ScopeState, reason?: unknown): void {
  // Parents go first, so a scope that a listener opens either starts out aborted or is found by the next pass.
  for (let left = [scope]; left.length > 0; ) {
    for (const each of left) abortOne(each, { reason });
    left = treeOf(scope).filter((each) => !each.aborted);
  }
}
