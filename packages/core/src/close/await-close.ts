// The ways in which a caller learns how a scope's closing went.
import { usage } from '../base/arguments.js';
import type { DiError } from '../base/di-error.js';
import type { Outcome } from '../base/types.js';
import { builderOf, currentContext, disposalOf, scopeOf } from '../state/context.js';
import { disposeFailed, label } from '../state/errors.js';
import type { Failure, Provider, ScopeState } from '../state/model.js';
import { nameOf } from '../state/name.js';
import { endingOf, holdsOf, isWithin } from '../state/scope.js';
import { startClosing, whenClosed } from './close.js';

export async function closeAsync(scope: ScopeState, outcome: Outcome): Promise<void> {
  const blocking =
    (scope.ending !== undefined || scope.blockers !== undefined || scope.busy > 0) && waitsForCaller(scope);
  startClosing(scope, outcome, false);
  // Most scopes have closed by now, and each await would cost a promise.
  if (scope.phase !== 'closed') {
    const inside = isWithin(scopeOf(), (each) => each === scope);
    // The caller may be waitUntil work, which is only registered once its first await is reached.
    if (inside) await undefined;
    if (blocking || (inside && holdsOf(scope).some(({ type }) => type === 'waitUntil work')))
      return leaveClosing(scope);
    await watchClosing(scope);
  }
  throwFailure(scope, outcome);
}

export function closeSync(scope: ScopeState, outcome: Outcome): void {
  startClosing(scope, outcome, true);
  if (scope.phase !== 'closed') {
    // The rest is still disposed, in order, once the async part has ended.
    leaveClosing(scope);
    const blocker = holdsOf(scope).at(-1)?.provider;
    const failure = { error: notSync(scope, blocker), source: blocker ?? 'the scope' };
    throw disposeFailed(scope, outcome, [failure, ...(endingOf(scope).failures?.splice(0) ?? [])]);
  }
  throwFailure(scope, outcome);
}

export function notSync(scope: ScopeState, provider?: Provider): DiError {
  const cause = provider ? `"${nameOf(provider)}" is async` : 'it has async work';
  return usage(`The ${label(scope)} cannot close synchronously: ${cause}. Use runInScope() or await close().`);
}

/** Waits for a closing on behalf of a caller who will be given its failure. */
export function watchClosing(scope: ScopeState): Promise<void> {
  endingOf(scope).watched = true;
  return whenClosed(scope);
}

/** Throws the failure of a scope that has closed, with the body's error first even if closing began before that. */
export function throwFailure(scope: ScopeState, outcome: Outcome): void {
  const { ending } = scope;
  if (!ending?.failure) return;
  const { failure } = ending;
  ending.watched = true;
  const isKnown = outcome.ok || outcome.error === failure || failure.errors[0] === outcome.error;
  throw isKnown ? failure : disposeFailed(scope, outcome, ending.failures as Failure[]);
}

/** Lets a closing go on without the caller. A failure that nobody else waits for is logged. */
export function leaveClosing(scope: ScopeState): void {
  const ending = endingOf(scope);
  whenClosed(scope).then(() => {
    if (ending.failure && !ending.watched) console.error(ending.failure);
    ending.watched = true;
  });
}

/** Whether the caller is a disposer, factory or child scope of `scope`, so that its closing waits for the caller. */
export function waitsForCaller(scope: ScopeState): boolean {
  const context = currentContext();
  const disposing = disposalOf(context)?.scope;
  if (scope.busy > 0 || disposing === scope) return true;
  for (let slot = builderOf(context); slot; slot = slot.parent) {
    if (slot.scope === scope || holdsUp(slot.scope, scope)) return true;
  }
  return holdsUp(context.scope, scope) || holdsUp(disposing, scope);
}

/** Whether `inner` is, or is below, a child of `scope` that has not closed. */
function holdsUp(inner: ScopeState | undefined, scope: ScopeState): boolean {
  let child = inner;
  while (child && child.parent !== scope) child = child.parent;
  return child !== undefined && child.phase !== 'closed';
}
