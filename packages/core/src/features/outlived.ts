// A scope that is opened from a closed one becomes a child of the container. It remembers which scopes its work came from.
import type { ScopeState } from '../state/model.js';
import { featureState } from '../state/runtime.js';
import { isRoot, isWithin, nearest } from '../state/scope.js';

/** For such a scope, the names of those scopes. Only names, so that a timer which opens scope after scope keeps none alive. */
function outlivedNames(): WeakMap<ScopeState, Set<string>> {
  return featureState('outlived names', () => new WeakMap());
}

export function noteOutlived(scope: ScopeState, closed: ScopeState): void {
  const names = new Set<string>();
  for (let each = closed; !isRoot(each); each = each.parent as ScopeState) {
    for (const name of [each.name, ...(outlivedNames().get(each) ?? [])]) names.add(name);
  }
  outlivedNames().set(scope, names);
}

export function outlives(scope: ScopeState, name: string): boolean {
  const found = nearest(name, scope);
  return found ? found.phase === 'closed' : isWithin(scope, (each) => outlivedNames().get(each)?.has(name) === true);
}
