// Opening a scope: choosing its parent, and applying its options.
import { check } from '../base/check.js';
import { DiError } from '../base/di-error.js';
import type { ScopeOptions } from '../base/types.js';
import { noteOutlived, outlives } from '../features/outlived.js';
import { refuseOverriddenIn } from '../features/overrides/scope-overrides.js';
import { disposalOf, withHostScope } from '../state/context.js';
import { scopeClosedError } from '../state/errors.js';
import type { Context, Inheritance, ScopeState } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { addChild, createScope, overridesIn } from '../state/scope.js';

export function open(name: string, caller: Context, options?: ScopeOptions): ScopeState {
  if (typeof name !== 'string' || name === '') throw check.badArgument("A scope's name", 'a non-empty string', name);
  if (name === 'singleton') throw check.usage("A scope's name must be other than 'singleton', which is reserved.");
  const isDetached = options?.detached === true;
  if (isDetached && options.inherit) {
    throw check.usage('A scope cannot be both `detached` and `inherit`, since it may outlive the values. Supply them.');
  }
  const current = isDetached ? caller.scope : withHostScope(caller).scope;
  const { container } = current;
  const parent = isDetached || current.phase === 'closed' ? container.root : current;
  // Past shutdown's time limit, a steady stream of new scopes must not keep the container from disposing.
  const isLate = container.isOverdue && !disposalOf(caller);
  if (parent.phase === 'closed' || isLate) throw scopeClosedError(container.root, 'open a scope');

  const scope = createScope(name, container);
  scope.openedAt = ++runtime.clock;
  scope.label = options?.label;
  if (options?.inherit) scope.inheritance = inheritanceFrom(current, name);
  addChild(parent, scope);
  if (parent !== current && !isDetached) {
    // The work has outlived its scope, and a new scope is no way back to what that one had overridden.
    noteOutlived(scope, current);
    scope.overrides = overridesIn(current);
  }
  if (caller.clientCall !== undefined && !isDetached) refuseOverriddenIn(scope, caller.clientCall);
  if (runtime.onFirstRequest !== undefined && name === 'request' && container.root === runtime.root) {
    runtime.onFirstRequest();
  }
  return scope;
}

function inheritanceFrom(current: ScopeState, name: string): Inheritance | undefined {
  let outer: ScopeState | undefined = current;
  while (outer !== undefined && outer.name !== name) outer = outer.parent;
  if (outer ? outer.phase === 'closed' : outlives(current, name)) {
    const text = `Cannot inherit from the "${name}" scope, which has closed. Await the work that opens the inner scope, or pass its promise to scope.waitUntil().`;
    throw new DiError('DI_CLOSED', text);
  }
  return outer && { from: outer, read: new Set() };
}
