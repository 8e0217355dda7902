// A process-wide container takes over all of another container's work, except for that one's factories and disposers.
import type { ContainerState, ScopeState } from '../state/model.js';
import { featureState } from '../state/runtime.js';
import { onClosed } from '../state/scope.js';

/**
 * A stack of roots: that of the container which was replaced, and then its replacements from old to new. Each of those
 * containers maps to the same stack.
 */
function stacks(): WeakMap<ContainerState, ScopeState[]> {
  return featureState('replacements', () => new WeakMap());
}

/** Makes `root` take the place of `outer`, or of the container that `outer` itself replaces, until it closes. */
export function replaceContainer(outer: ScopeState, root: ScopeState): void {
  const stack = stackOf(outer);
  stacks().set(root.container, stack);
  push(stack, root);
}

/** For a process-wide container, the root of the one whose place it took when it was made. */
export function replacedBy(root: ScopeState): ScopeState | undefined {
  const replaced = stacks().get(root.container)?.[0];
  return replaced === root ? undefined : replaced;
}

/**
 * Makes the process-wide `root` take the place of `other` too. That ends when the container that `root` replaced first
 * closes, so a sandbox that one test forgets to close does not take over the tests after it.
 */
export function alsoReplace(other: ScopeState, root: ScopeState): void {
  const stack = stackOf(other);
  if (stack.includes(root)) return;
  push(stack, root);
  const leave = (): void => {
    if (stack.includes(root)) stack.splice(stack.indexOf(root), 1);
  };
  onClosed(replacedBy(root) as ScopeState, leave);
}

function stackOf(root: ScopeState): ScopeState[] {
  const stack = stacks().get(root.container) ?? [root];
  stacks().set(root.container, stack);
  return stack;
}

function push(stack: ScopeState[], root: ScopeState): void {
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
