// Waiting for the scopes that were open at a swap. Each scope is listened to once, however many swaps wait for it.
import type { Blocker, ScopeState } from '../../state/model.js';
import { featureState } from '../../state/runtime.js';
import { isHold, onClosed } from '../../state/scope.js';

class OpenScopes {
  readonly #root: ScopeState;
  readonly #seen = new WeakSet<Blocker>();
  /** Each open scope that a swap has seen, with the number of the first such swap. The lowest numbers come first. */
  readonly #firstSwapOf = new Map<ScopeState, number>();
  /** The callbacks of the swaps that are waiting, by their numbers. */
  readonly #waiting = new Map<number, () => void>();
  #swaps = 0;

  constructor(root: ScopeState) {
    this.#root = root;
  }

  wait(callback: () => void): () => void {
    const swap = ++this.#swaps;
    // The list has the newest scopes first. So the walk can stop at the first entry that an earlier swap has seen.
    for (let each = this.#root.blockers; each && !this.#seen.has(each); each = each.next) {
      this.#seen.add(each);
      if (!isHold(each)) this.#watch(each, swap);
    }
    this.#waiting.set(swap, callback);
    this.#callBack();
    return () => void this.#waiting.delete(swap);
  }

  #watch(scope: ScopeState, swap: number): void {
    this.#firstSwapOf.set(scope, swap);
    onClosed(scope, () => {
      this.#firstSwapOf.delete(scope);
      this.#callBack();
    });
  }

  #callBack(): void {
    const [oldest = Number.POSITIVE_INFINITY] = this.#firstSwapOf.values();
    for (const [swap, callback] of this.#waiting) {
      if (swap >= oldest) return;
      this.#waiting.delete(swap);
      callback();
    }
  }
}

/** Calls `callback` once the scopes that are now open in a container have closed. Returns a function that cancels that. */
export function afterOpenScopes(root: ScopeState, callback: () => void): () => void {
  const byRoot = featureState('open scopes', () => new WeakMap<ScopeState, OpenScopes>());
  const scopes = byRoot.get(root) ?? new OpenScopes(root);
  byRoot.set(root, scopes);
  return scopes.wait(callback);
}
