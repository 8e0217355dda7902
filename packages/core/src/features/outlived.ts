// A scope that is opened from a closed one hangs off the container. It still remembers which scopes its work came from.
import { nearest } from '../state/locate.js';
import type { ScopeState } from '../state/model.js';
import { featureState } from '../state/runtime.js';
import { isRoot, isWithin } from '../state/scope.js';

/** Only names, so that a timer which opens scope after scope keeps none of them alive. */
function origins(): WeakMap<ScopeState, Set<string>> {
  return featureState('origins', () => new WeakMap());
}

export function noteOrigin(scope: ScopeState, closed: ScopeState): void {
  const names = new Set<string>();
  for (let each = closed; !isRoot(each); each = each.parent as ScopeState) {
    for (const name of [each.name, ...(origins().get(each) ?? [])]) names.add(name);
  }
  origins().set(scope, names);
}

export function outlives(scope: ScopeState, name: string): boolean {
  const found = nearest(name, scope);
  return found ? found.phase === 'closed' : isWithin(scope, (each) => origins().get(each)?.has(name) === true);
}
