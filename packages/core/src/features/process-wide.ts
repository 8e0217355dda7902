// A process-wide container takes over all of another container's work, except for that one's factories and disposers.
import type { ContainerState, ScopeState } from '../state/model.js';
import { featureState } from '../state/runtime.js';

/**
 * A stack of roots: that of the container which was replaced, and then its replacements from old to new. Each of those
 * containers maps to the same stack.
 */
function stacks(): WeakMap<ContainerState, ScopeState[]> {
  return featureState('replacements', () => new WeakMap());
}

/** Makes `root` take the place of `outer`, or of the container that `outer` itself replaces, until it closes. */
export function replaceContainer(outer: ScopeState, root: ScopeState): void {
  const stack = stacks().get(outer.container) ?? [outer];
  stacks().set(outer.container, stack).set(root.container, stack);
  const replaced = (stack[0] as ScopeState).container;
  const newestOpen = (): ScopeState => {
    while (stack.length > 1 && stack.at(-1)?.phase === 'closed') stack.pop();
    if (stack.length === 1) replaced.replacement = undefined;
    return stack.at(-1) as ScopeState;
  };
  newestOpen();
  stack.push(root);
  replaced.replacement = newestOpen;
}
