// Readying and disposal both follow dependencies through singletons and unbuilt services, which are the same for every
// request. A plan is a cache that says, for each such node, which nodes behind it can differ between requests. A
// request's walk jumps straight to those, so its cost does not grow with the application.
import { hasId, itemsIn, type PersistentSet, setOf, sizeOf, union } from '../base/persistent-set.js';
import { SHORT_CUTS } from '../base/short-cuts.js';
import { locate } from '../lookup/locate.js';
import type { ContainerState, Location, Provider, ScopeOverrides, ScopeState, Slot } from '../state/model.js';
import { originalOf } from '../state/registry.js';
import { runtime } from '../state/runtime.js';
import { isRoot } from '../state/scope.js';
import { forEachSlot } from '../state/table.js';
import { components } from './components.js';
import { fixedUsesOf } from './uses.js';

/** A built instance is a slot. One that has not been built, or that differs between scopes, is its provider. */
export type Node = Slot | Provider;

/** Returns a node's edges if they are the same for every scope under `root`, and otherwise `undefined`. */
export type FixedEdges = (node: Node, root: ScopeState) => Node[] | undefined;

/** What lies behind a node, by fixed edges. Nodes that lead to the same things share one. */
export interface Summary {
  /** The scoped providers on the way. In a scope that has built one, its slot has further edges. */
  scoped: PersistentSet<Provider>;
  /** The nodes where the way ended because they have no fixed edges. Each walk must visit these. */
  variable: PersistentSet<Node>;
  /** In the summary of such a node, the node itself. */
  variableNode: Node | undefined;
}

interface Plan {
  /** A node maps to `undefined` while its summary is being made. */
  summaries: WeakMap<Node, Summary | undefined>;
  /** How many nodes have been summarised. A walk that does without the plan visits about as many at most. */
  size: number;
  /** Singletons that were built after they were summarised, and so may have new edges. */
  newlyBuilt: Provider[];
}

interface Plans {
  revision: number;
  byGraph: Map<FixedEdges, Plan>;
}

/** One walk through the graph, on behalf of one scope. */
export interface Walk {
  /** The steps that it has spent on reading summaries. */
  steps: number;
}

/** The summary of a node behind which every request finds the same. */
export const EMPTY: Summary = { scoped: undefined, variable: undefined, variableNode: undefined };

export function isSlot(node: Node): node is Slot {
  return (node as Slot).provider !== undefined;
}

/** The `uses` at a location in a container's root, unless they or the instance can change unseen by that container. */
export function fixedUsesAt({ wanted, provider, owner, caller }: Location): Provider[] | undefined {
  // A member under limits comes and goes all the time, and each caller who readies it must be counted as its user.
  if (provider.definition.limits) return undefined;
  if (wanted.definition.isVariable) return undefined;
  const isShared = provider.scope === 'singleton' && owner !== caller.scope;
  return isShared ? undefined : fixedUsesOf(provider);
}

/**
 * The summary of `node` for a walk that has come straight to it, or `undefined` if the walk must follow the node's own
 * edges.
 */
export function summaryFor(walk: Walk, graph: FixedEdges, node: Node, from: ScopeState): Summary | undefined {
  if (!SHORT_CUTS || isShortLived(isSlot(node) ? node.provider : node)) return undefined;
  if (from.container.overrides?.canPlan === false) return undefined;
  if (from.overrides !== undefined && !holdsUnder(from.overrides, node)) return undefined;
  const plan = currentPlan(graph, from.container);
  const summary = summarise(graph, plan, node, from.container.root);
  // Where a scope has built very many services, each summary names most of them, and a plain walk is cheaper.
  const isWorthIt = summary === EMPTY || walk.steps <= plan.size + 1000;
  return isWorthIt && summary.variableNode !== node ? summary : undefined;
}

/** A family's member or a request's `lazy` value is kept out of plans, which it would outdate each time that it goes. */
function isShortLived({ args, fixedOwner }: Provider): boolean {
  return args !== undefined || (fixedOwner !== undefined && !isRoot(fixedOwner));
}

/** A plan knows nothing of a scope's overrides. It is still right for a singleton, which is built without them. */
function holdsUnder({ substitutes }: ScopeOverrides, node: Node): boolean {
  const provider = isSlot(node) ? node.provider : node;
  return provider.scope === 'singleton' && !substitutes.has(provider);
}

/** The container's plan for `graph`. It is begun anew if it is out of date. */
function currentPlan(graph: FixedEdges, container: ContainerState): Plan {
  let plans = container.plans as Plans | undefined;
  if (plans?.revision !== runtime.revision) {
    plans = { revision: runtime.revision, byGraph: new Map() };
    container.plans = plans;
  }
  let plan = plans.byGraph.get(graph);
  if (plan === undefined) {
    plan = { summaries: new WeakMap(), size: 0, newlyBuilt: [] };
    plans.byGraph.set(graph, plan);
  }
  while (plan.newlyBuilt.length > 0) {
    if (!leadsSomewhereNew(graph, plan, plan.newlyBuilt.pop() as Provider, container.root)) continue;
    dropPlans(container);
    return currentPlan(graph, container);
  }
  return plan;
}

function leadsSomewhereNew(graph: FixedEdges, plan: Plan, built: Provider, root: ScopeState): boolean {
  const known = plan.summaries.get(built);
  const edges = graph(built, root);
  if (!known || !edges) return true;
  return edges.some((next) => merge(known, summarise(graph, plan, next, root)) !== known);
}

function summarise(graph: FixedEdges, plan: Plan, start: Node, root: ScopeState): Summary {
  return plan.summaries.get(start) ?? addSummaries(graph, plan, start, root);
}

/** Summarises `start`, and all that lies behind it and has no summary yet. */
function addSummaries(graph: FixedEdges, plan: Plan, start: Node, root: ScopeState): Summary {
  const { summaries } = plan;
  const edges = new Map<Node, Node[] | undefined>();
  const unsummarisedEdgesOf = (node: Node): Node[] => {
    // Entered first, so that `noteBuilt` hears of it if a `uses` function builds a singleton that this walk has passed.
    summaries.set(node, undefined);
    edges.set(node, graph(node, root));
    return edges.get(node)?.filter((next) => !summaries.get(next)) ?? [];
  };
  for (const component of components([start], unsummarisedEdgesOf)) {
    let summary = EMPTY;
    for (const node of component) {
      for (const next of edges.get(node) ?? []) summary = merge(summary, summaries.get(next) ?? EMPTY);
      summary = merge(summary, ownSummary(node, edges.get(node) === undefined, root));
    }
    for (const node of component) summaries.set(node, summary);
    plan.size += component.length;
  }
  return summaries.get(start) as Summary;
}

/** What `node` itself adds to a summary. */
function ownSummary(node: Node, isVariable: boolean, root: ScopeState): Summary {
  const isScoped = !isSlot(node) && locate(node, root).provider.scope !== 'singleton';
  if (!isScoped && !isVariable) return EMPTY;
  return {
    scoped: isScoped ? setOf(node.id, node) : undefined,
    // Numbered as they are found, so that they are readied in the order in which `uses` lists them.
    variable: isVariable ? setOf(++runtime.clock, node) : undefined,
    variableNode: isVariable ? node : undefined,
  };
}

/** Returns `a` itself if `b` adds nothing to it. */
function merge(a: Summary, b: Summary): Summary {
  const scoped = union(a.scoped, b.scoped);
  const variable = union(a.variable, b.variable);
  if (scoped === a.scoped && variable === a.variable) return a;
  if (scoped === b.scoped && variable === b.variable) return b;
  return { scoped, variable, variableNode: undefined };
}

export function variableNodesOf(walk: Walk, summary: Summary): Node[] {
  walk.steps += sizeOf(summary.variable);
  return itemsIn(summary.variable);
}

/** The slots that `from` has for a summary's scoped providers. It goes through those or its own slots, whichever are fewer. */
export function scopedSlotsOf(walk: Walk, { scoped }: Summary, from: ScopeState): Slot[] {
  const slots: Slot[] = [];
  let slotCount = from.size;
  for (let scope = from.parent; scope && !isRoot(scope); scope = scope.parent) slotCount += scope.size;
  if (isRoot(from) || sizeOf(scoped) <= slotCount) {
    walk.steps += sizeOf(scoped);
    for (const wanted of itemsIn(scoped)) {
      const { slot } = locate(wanted, from);
      if (slot) slots.push(slot);
    }
    return slots;
  }
  walk.steps += slotCount;
  for (let scope = from; !isRoot(scope); scope = scope.parent as ScopeState) {
    forEachSlot(scope, (slot) => {
      if (hasId(scoped, slot.provider.id) && locate(originalOf(slot.provider), from).slot === slot) slots.push(slot);
    });
  }
  return slots;
}

/** Makes plans stop at `provider` from now on, so that each walk finds out what it means in its own scope. */
export function makeVariable({ definition }: Provider): void {
  if (definition.isVariable) return;
  definition.isVariable = true;
  runtime.revision++;
}

export function dropPlans(container: ContainerState): void {
  container.plans = undefined;
}

/** Tells the plans that a slot was built. */
export function noteBuilt(slot: Slot): void {
  for (const plan of plansThrough(slot)) plan.newlyBuilt.push(originalOf(slot.provider));
}

/** Tells the plans that a slot has left its table. */
export function noteRemoved(slot: Slot): void {
  if (plansThrough(slot).length > 0) dropPlans(slot.scope.container);
}

/** The plans that rely on the edges of a singleton. A variable node does not count, as each walk visits it anyway. */
function plansThrough({ provider, scope }: Slot): Plan[] {
  const plans = scope.container.plans as Plans | undefined;
  if (plans === undefined || !isRoot(scope)) return [];
  const wanted = originalOf(provider);
  return [...plans.byGraph.values()].filter(
    ({ summaries }) => summaries.has(wanted) && summaries.get(wanted)?.variableNode !== wanted,
  );
}
