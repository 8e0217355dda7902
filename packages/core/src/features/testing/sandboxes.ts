// What core knows of the tests that are running. None of it exists until @di/testing has been loaded.
import type { DiError } from '../../base/di-error.js';
import type { Container } from '../../base/types.js';
import { builderOf, currentCaller, currentContext, originScopeOf } from '../../state/context.js';
import { chainOf } from '../../state/errors.js';
import type { Definition, Provider, ScopeState } from '../../state/model.js';
import { originalOf } from '../../state/registry.js';
import { featureState } from '../../state/runtime.js';
import { containerOverridesOf, type Overrides } from '../overrides/container-overrides.js';

/** A provider, or a family's definition, which stands for all its members. */
export type Target = Provider | Definition;

interface TestingState {
  isEnabled: boolean;
  /** The containers that are tests' sandboxes, while they are open. */
  openSandboxes: Set<Overrides>;
  /** By the root of a container that collects them: the first refusal of each live service. */
  refusals: WeakMap<ScopeState, Map<Definition, DiError>>;
  /** By the root of a container: what `allowLive` has allowed there. */
  allowed: WeakMap<ScopeState, WeakSet<Target>>;
}

export function testingState(): TestingState {
  return featureState('testing', () => ({
    isEnabled: false,
    openSandboxes: new Set(),
    refusals: new WeakMap(),
    allowed: new WeakMap(),
  }));
}

export function includesProvider(targets: Pick<WeakSet<Target>, 'has'>, provider: Provider): boolean {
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

/** The open sandboxes that share a singleton whose factory is running the current code, at any depth. */
export function sandboxesSharingBuilder(): Overrides[] {
  const building = chainOf(builderOf()).map(originalOf);
  if (building.length === 0) return [];
  return [...testingState().openSandboxes].filter(({ shared }) => building.some((provider) => shared.has(provider)));
}
