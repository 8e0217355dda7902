import type { ScopeState } from '../state/model.js';
import { abortTree } from './abort.js';

/** One listener for each signal, however many scopes follow it: Node warns of a leak at the eleventh. */
const followers = new WeakMap<AbortSignal, Set<ScopeState>>();

function abortFollowers(this: AbortSignal): void {
  for (const scope of followers.get(this) ?? []) abortTree(scope, this.reason);
}

/** Aborts `scope` when `signal` aborts, until the function that this gives is called. */
export function followSignal(signal: AbortSignal, scope: ScopeState): () => void {
  const scopes = followers.get(signal) ?? new Set();
  followers.set(signal, scopes.add(scope));
  signal.addEventListener('abort', abortFollowers);
  if (signal.aborted) abortTree(scope, signal.reason);
  return () => {
    scopes.delete(scope);
    if (scopes.size === 0) signal.removeEventListener('abort', abortFollowers);
  };
}
