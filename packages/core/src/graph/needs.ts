// Which async providers a service needs before it is built: those in its `uses`, at any depth.
import { locate, scopeBehind } from '../lookup/locate.js';
import type { Location, Provider, ScopeState } from '../state/model.js';
import { originalOf } from '../state/registry.js';
import { components } from './components.js';
import {
  dropPlans,
  EMPTY,
  type FixedEdges,
  fixedUsesAt,
  scopedSlotsOf,
  summaryFor,
  variableNodesOf,
  type Walk,
} from './plans.js';
import { usesOf } from './uses.js';

/** A provider that a service needs, or that lies on the way to one. */
export interface Need {
  /** What the provider meant when the needs were worked out. An override may come during any wait. */
  location: Location;
  /** What must be ready before it. */
  after: Need[];
  /** The need of the same provider as seen from another scope, as happens behind a shared singleton. */
  twin: Need | undefined;
}

/** The graph of `uses` and aliases, which ends at each async provider that is not ready for every request. */
const readyingGraph: FixedEdges = (node, root) => {
  const location = locate(node as Provider, root);
  const { provider } = location;
  const uses = fixedUsesAt(location);
  // A `uses` function may just have built it, so the slot is located again.
  const slot = provider.scope === 'singleton' ? locate(node as Provider, root).slot : undefined;
  if (provider.definition.isAsync && slot?.state !== 'ready') return undefined;
  return uses && slot?.alias ? [...uses, slot.alias] : uses;
};

/**
 * What to ready before the provider at `start`, each after its own needs. Within a cycle, those that were found last
 * come first. Returns `undefined` if there is nothing to wait for.
 */
export function needsOf(start: Location): Need[] | undefined {
  const walk: Walk = { steps: 0 };
  const startScope = scopeOfUses(start);
  const first = nextToVisit(walk, usesOf(start.provider), startScope);
  if (first.length === 0) return undefined;

  const root: Need = { location: start, after: [], twin: undefined };
  const needs = new Map<Provider, Need>().set(start.provider, root);
  const needOf = (wanted: Provider, from: ScopeState): Need => {
    const location = locate(wanted, from);
    const known = needs.get(location.provider);
    for (let need = known; need !== undefined; need = need.twin) {
      if (scopeOfUses(need.location) === scopeOfUses(location)) return need;
    }
    const need: Need = { location, after: [], twin: known };
    needs.set(location.provider, need);
    return need;
  };
  const edgesOf = (need: Need): Need[] => {
    const { provider, slot } = need.location;
    const from = scopeOfUses(need.location);
    let next = first;
    if (need !== root)
      next = nextToVisit(walk, slot?.alias ? [...usesOf(provider), slot.alias] : usesOf(provider), from);
    need.after = next.map((each) => needOf(each, from));
    return need.after;
  };

  const found: Need[] = [];
  for (const component of components([root], edgesOf)) {
    for (const need of component) if (need !== root) found.push(need);
  }
  dropOutdatedPlans(found, startScope);
  return found.some(needsReadying) ? found : undefined;
}

function scopeOfUses({ provider, owner, caller }: Location): ScopeState {
  return scopeBehind(provider, owner, caller.scope);
}

/** The providers that a walk visits in place of `providers`: the plan lets it skip those that need nothing. */
function nextToVisit(walk: Walk, providers: Provider[], from: ScopeState): Provider[] {
  const found: Provider[] = [];
  for (const wanted of providers) {
    const summary = summaryFor(walk, readyingGraph, wanted, from);
    if (summary === undefined) found.push(wanted);
    else if (summary !== EMPTY) {
      for (const node of variableNodesOf(walk, summary)) found.push(node as Provider);
      for (const slot of scopedSlotsOf(walk, summary, from)) if (slot.alias) found.push(originalOf(slot.provider));
    }
  }
  return found;
}

/** A member of a family counts even when it is ready, because it must be kept from being retired. */
function needsReadying({ location: { provider, slot } }: Need): boolean {
  return provider.definition.isAsync && (slot?.state !== 'ready' || slot.usage !== undefined);
}

/**
 * A plan stops at each async singleton that was not ready when it was made. Making it anew as each becomes ready would be
 * quadratic, so it is dropped once they are half of a walk.
 */
function dropOutdatedPlans(needs: Need[], from: ScopeState): void {
  let outdated = 0;
  for (const { location } of needs) {
    const { wanted, provider, slot } = location;
    const isReadySingleton = provider.definition.isAsync && provider.scope === 'singleton' && slot?.state === 'ready';
    if (isReadySingleton && !wanted.args && readyingGraph(wanted, location.caller.scope.container.root)) outdated++;
  }
  if (outdated > 0 && 2 * outdated >= needs.length) dropPlans(from.container);
}
