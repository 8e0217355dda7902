import type { ScopeState } from './model.js';
import { featureState } from './runtime.js';

/** The roots of the containers that are tests' sandboxes, open or closed. */
export function sandboxRoots(): WeakSet<ScopeState> {
  return featureState('sandbox roots', () => new WeakSet());
}

export function isSandbox(scope: ScopeState): boolean {
  return sandboxRoots().has(scope);
}
