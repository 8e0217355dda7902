// Which async providers a service needs before it is built: those in its `uses`, at any depth.
import { locate, scopeBehind } from '../lookup/locate.js';
import type { Location, Provider, ScopeState } from '../state/model.js';
import { originalOf } from '../state/registry.js';
import { isRoot } from '../state/scope.js';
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
  fromOtherScope: Need | undefined;
}

/** One call of `needsOf`. */
interface Search extends Walk {
  root: Need;
  byProvider: Map<Provider, Need> | undefined;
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
  const search: Search = {
    steps: 0,
    root: { location: start, after: [], fromOtherScope: undefined },
    byProvider: undefined,
  };
  const { root } = search;
  root.after = edgesOf(search, start, undefined);
  if (root.after.length === 0) return undefined;

  const expand = (need: Need): Need[] => {
    if (need !== root) need.after = edgesOf(search, need.location, need.location.slot?.alias);
    return need.after;
  };
  const found: Need[] = [];
  for (const component of components([root], expand)) {
    for (const need of component) if (need !== root) found.push(need);
  }
  dropOutdatedPlans(found, scopeBehind(start));
  return found.some(needsReadying) ? found : undefined;
}

/** The needs that the provider at `location` leads to, by its `uses` and by `alias`. */
function edgesOf(search: Search, location: Location, alias: Provider | undefined): Need[] {
  const { provider, owner } = location;
  const uses = usesOf(provider);
  const from = scopeBehind(location);
  const edges: Need[] = [];
  for (const used of uses) addEdges(search, edges, used, from);
  // An inherited token's alias is followed from the outer scope, unless the caller's scope has overridden its target.
  const { scope } = location.caller;
  const isOverridden = alias !== undefined && location.inheritedBy && scope.overrides?.substitutes.has(alias);
  if (alias !== undefined) addEdges(search, edges, alias, isOverridden ? scope : from);
  // The factory of an outer provider does not see the caller's overrides, so it needs the originals too.
  if (from.overrides !== undefined && owner !== undefined && owner.overrides !== from.overrides) {
    for (const used of uses) addEdges(search, edges, used, owner);
  }
  return edges;
}

/** Adds the need for `wanted`, or those that the plan has behind it, and so skips the providers that need nothing. */
function addEdges(search: Search, edges: Need[], wanted: Provider, scope: ScopeState): void {
  const summary = summaryFor(search, readyingGraph, wanted, scope);
  if (summary === EMPTY) return;
  // Under a host, the request may have built an alias among the scoped providers on the way.
  const { host, scope: callersScope } = search.root.location.caller;
  const isScoped = summary ? summary.scoped !== undefined : wanted.scope !== 'singleton';
  const from = (isScoped && scope === callersScope && host?.findForUsage()) || scope;
  if (summary === undefined) {
    edges.push(needFor(search, wanted, from));
    return;
  }
  for (const node of variableNodesOf(search, summary) as Provider[]) {
    edges.push(needFor(search, node, from));
    // The plan has skipped a singleton, whose factory needs the original.
    if (from.overrides?.substitutes.has(node)) edges.push(needFor(search, node, from.container.root));
  }
  if (!hasScopedAliases(from)) return;
  for (const slot of scopedSlotsOf(search, summary, from)) {
    if (slot.alias) edges.push(needFor(search, originalOf(slot.provider), from));
  }
}

/** An inherited token may be an alias in a scope that is not a parent, and a container has its own 'thread' services. */
function hasScopedAliases(from: ScopeState): boolean {
  let scope = from;
  while (!scope.hasAliases && !scope.inheritance && !isRoot(scope) && !isRoot(scope.parent as ScopeState)) {
    scope = scope.parent as ScopeState;
  }
  return scope.hasAliases || scope.inheritance !== undefined;
}

function needFor(search: Search, wanted: Provider, from: ScopeState): Need {
  const location = locate(wanted, from);
  search.byProvider ??= new Map<Provider, Need>().set(search.root.location.provider, search.root);
  const known = search.byProvider.get(location.provider);
  for (let need = known; need !== undefined; need = need.fromOtherScope) {
    if (scopeBehind(need.location) === scopeBehind(location)) return need;
  }
  const need: Need = { location, after: [], fromOtherScope: known };
  search.byProvider.set(location.provider, need);
  return need;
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
