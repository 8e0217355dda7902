// Readying and disposal both follow dependencies through singletons and unbuilt services, which are the same for every
// request. A plan remembers, for each such node, the few nodes behind it that are not. So a request's walk skips the rest.
import { nearest, ownerOf, peek, routed } from '../state/locate.js';
import type { ContainerState, Provider, ScopeState, Slot } from '../state/model.js';
import { originalOf } from '../state/registry.js';
import { runtime } from '../state/runtime.js';
import { isRoot } from '../state/scope.js';
import { forEachSlot } from '../state/table.js';
import { components } from './components.js';
import { fixedUsesOf } from './uses.js';

export type Node = Slot | Provider;

/** A node's edges where they are the same for every scope under `root`. Nothing for a node that each walk must visit. */
export type Graph = (node: Node, root: ScopeState) => Node[] | undefined;

/** What a node leads to. Nodes that lead to the same share one. */
export interface Summary {
  /** The scoped providers on the way, which have further edges in a scope that has built them. */
  scoped: Set<Provider>;
  /** The nodes at which the way ended, because they have no fixed edges. */
  open: Set<Node>;
}

interface Plans {
  revision: number;
  byGraph: Map<Graph, Plan>;
}

interface Plan {
  summaries: WeakMap<Node, Summary | undefined>;
  /** Singletons that were built since they were summarised, and may now lead further. */
  built: Provider[];
}

export const NOTHING: Summary = { scoped: new Set(), open: new Set() };

export function isSlot(node: Node): node is Slot {
  return (node as Slot).provider !== undefined;
}

/** The `uses` of a routed provider, if neither they nor its instance can change unseen by the container of `root`. */
export function fixedEdgesOf(provider: Provider, root: ScopeState): Provider[] | undefined {
  // One that is tracked comes and goes all the time, and its tracker must hear of each caller who readies it.
  if (provider.definition.tracker) return undefined;
  return provider.scope === 'singleton' && ownerOf(provider, root) !== root ? undefined : fixedUsesOf(provider);
}

/** Whether a walk that comes straight to `provider` visits it: it is short-lived, and would only wear the plans out. */
export function isFleeting({ args, home }: Provider): boolean {
  return args !== undefined || (home !== undefined && !isRoot(home));
}

export function summaryOf(graph: Graph, node: Node, container: ContainerState): Summary {
  const plan = planOf(graph, container);
  while (plan.built.length > 0) {
    const built = plan.built.pop() as Provider;
    const known = plan.summaries.get(built);
    const edges = graph(built, container.root);
    if (known && edges?.every((each) => covers(known, summarise(graph, plan, each, container.root)))) continue;
    dropPlans(container);
    return summaryOf(graph, node, container);
  }
  return summarise(graph, plan, node, container.root);
}

function planOf(graph: Graph, container: ContainerState): Plan {
  let plans = container.plans as Plans | undefined;
  if (plans?.revision !== runtime.revision)
    container.plans = plans = { revision: runtime.revision, byGraph: new Map() };
  let plan = plans.byGraph.get(graph);
  if (plan === undefined) {
    plan = { summaries: new WeakMap(), built: [] };
    plans.byGraph.set(graph, plan);
  }
  return plan;
}

function summarise(graph: Graph, { summaries }: Plan, start: Node, root: ScopeState): Summary {
  const known = summaries.get(start);
  if (known !== undefined) return known;
  const edges = new Map<Node, Node[] | undefined>();
  const expand = (node: Node): Node[] => {
    // Entered now, because a `uses` function may build a singleton that this walk has passed.
    summaries.set(node, undefined);
    edges.set(node, graph(node, root));
    return edges.get(node)?.filter((next) => !summaries.get(next)) ?? [];
  };
  for (const component of components([start], expand)) {
    const parts = component.flatMap((node) => edges.get(node)?.map((next) => summaries.get(next) ?? NOTHING) ?? []);
    const open = component.filter((node) => !edges.get(node));
    const scoped = component.filter((node) => !isSlot(node) && routed(node, root).scope !== 'singleton');
    const summary = [...parts, { scoped: new Set(scoped as Provider[]), open: new Set(open) }].reduce(union, NOTHING);
    for (const node of component) summaries.set(node, summary);
  }
  return summaries.get(start) as Summary;
}

function union(a: Summary, b: Summary): Summary {
  if (covers(a, b)) return a;
  return covers(b, a) ? b : { scoped: new Set([...a.scoped, ...b.scoped]), open: new Set([...a.open, ...b.open]) };
}

function covers(a: Summary, b: Summary): boolean {
  return a === b || (includes(a.scoped, b.scoped) && includes(a.open, b.open));
}

function includes(all: Set<Node>, some: Set<Node>): boolean {
  for (const each of some) if (!all.has(each)) return false;
  return true;
}

/** The slots that `from` has for a summary's scoped providers. It goes through those or its slots, whichever are fewer. */
export function slotsFor({ scoped }: Summary, from: ScopeState): Slot[] {
  const slots: Slot[] = [];
  let count = from.size;
  for (let scope = from.parent; scope && !isRoot(scope); scope = scope.parent) count += scope.size;
  if (isRoot(from) || scoped.size <= count) {
    for (const wanted of scoped) {
      const slot = peek(routed(wanted, from), from);
      if (slot) slots.push(slot);
    }
    return slots;
  }
  for (let scope = from; !isRoot(scope); scope = scope.parent as ScopeState) {
    forEachSlot(scope, (slot) => {
      if (scoped.has(originalOf(slot.provider)) && nearest(slot.provider.scope, from) === scope) slots.push(slot);
    });
  }
  return slots;
}

export function dropPlans(container: ContainerState): void {
  container.plans = undefined;
}

/** Tells the plans that a singleton was built, or has left the table. */
export function noteChange({ provider, scope }: Slot, change: 'built' | 'removed'): void {
  const plans = scope.container.plans as Plans | undefined;
  if (plans === undefined || !isRoot(scope)) return;
  const wanted = originalOf(provider);
  for (const plan of plans.byGraph.values()) {
    // Each walk visits an open node anyway.
    if (!plan.summaries.has(wanted) || plan.summaries.get(wanted)?.open.has(wanted)) continue;
    if (change === 'built') plan.built.push(wanted);
    else dropPlans(scope.container);
  }
}
