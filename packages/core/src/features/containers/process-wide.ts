// A process-wide container takes over all of another container's work but its factories and disposers.
import type { ContainerState, ScopeState } from '../../state/model.js';
import { featureState } from '../../state/runtime.js';

/** For a container that stands in, or was stood in for: the first one's root, and then its stand-ins from old to new. */
function lines(): WeakMap<ContainerState, ScopeState[]> {
  return featureState('stand-ins', () => new WeakMap());
}

/** Makes `root` take the place of `outer`, or of the container whose place that has taken, until it closes. */
export function standIn(root: ScopeState, outer: ScopeState): void {
  const line = lines().get(outer.container) ?? [outer];
  lines().set(outer.container, line).set(root.container, line);
  const newest = (): ScopeState => {
    while (line.length > 1 && line.at(-1)?.phase === 'closed') line.pop();
    if (line.length === 1) container.redirect = undefined;
    return line.at(-1) as ScopeState;
  };
  const { container } = line[0] as ScopeState;
  newest();
  line.push(root);
  container.redirect = newest;
}
