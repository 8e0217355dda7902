// What core knows of the tests that are running. None of it exists until @di/testing has been loaded.
import type { DiError } from '../../base/di-error.js';
import type { Container } from '../../base/types.js';
import { builderOf, currentCaller, currentContext, originScopeOf } from '../../state/context.js';
import type { Definition, Provider, ScopeState, Slot } from '../../state/model.js';
import { originalOf } from '../../state/registry.js';
import { featureState } from '../../state/runtime.js';
import { isRoot, treeOf } from '../../state/scope.js';
import { containerOverridesOf, type Overrides } from '../overrides/container-overrides.js';

/** A provider, or a family's definition, which stands for all its members. */
export type Target = Provider | Definition;

interface TestingState {
  isEnabled: boolean;
  /** The containers that are tests' sandboxes, while they are open. */
  openSandboxes: Set<Overrides>;
  /** By the root of a container that collects them: the first refusal of each live service. */
  refusals: WeakMap<ScopeState, Map<Definition, DiError>>;
  /** By the root of a container: what `allowLive` has allowed there. A family forgets a member that nothing holds. */
  allowed: WeakMap<ScopeState, Set<Target>>;
}

export function testingState(): TestingState {
  return featureState('testing', () => ({
    isEnabled: false,
    openSandboxes: new Set(),
    refusals: new WeakMap(),
    allowed: new WeakMap(),
  }));
}

export function includesProvider(targets: ReadonlySet<Target>, provider: Provider): boolean {
  const original = originalOf(provider);
  return targets.has(original) || targets.has(original.definition);
}

export function rootOf(container: Container): ScopeState {
  return container.run(currentContext).scope;
}

/** The root of the container that the current code works for. A shared client works for the sandbox that called it. */
export function rootWorkedFor(): ScopeState {
  const { scope, clientCall } = currentCaller();
  return ((clientCall && originScopeOf(clientCall.origin)) ?? scope).container.root;
}

/** `root`, and the roots of the containers in which its container was made, up to the default one. */
export function rootsAround(root: ScopeState): ScopeState[] {
  const roots = [root];
  for (const each of roots) {
    const outer = containerOverridesOf(each)?.outer;
    if (outer) roots.push(outer);
  }
  return roots;
}

/** The open containers that share, from `owner`, its instance of `provider`. */
export function containersSharing(provider: Provider, owner: ScopeState): Overrides[] {
  if (!isRoot(owner)) return [];
  const original = originalOf(provider);
  // A container that shares anything is a child of the one in which it was made.
  const inner = treeOf(owner).filter((scope) => isRoot(scope) && scope !== owner);
  return inner
    .map((root) => containerOverridesOf(root) as Overrides)
    .filter((overrides) => overrides.shared.has(original) && overrides.ownerOf(original) === owner);
}

/** The open sandboxes, and other containers, that share a singleton whose factory is running the current code. */
export function sandboxesSharingBuilder(): Overrides[] {
  const sharing: Overrides[] = [];
  for (let slot: Slot | undefined = builderOf(); slot; slot = slot.parent) {
    sharing.push(...containersSharing(slot.provider, slot.scope));
  }
  return sharing;
}
