// The order of disposal: each slot goes before all that it depends on, at any depth.
import { append } from '../base/list.js';
import { locate } from '../lookup/locate.js';
import { isAbsence } from '../state/errors.js';
import type { Provider, ScopeState, Slot } from '../state/model.js';
import { isRoot } from '../state/scope.js';
import { components } from './components.js';
import { fieldsOf, fieldsScannedOnce } from './fields.js';
import {
  EMPTY,
  type FixedEdges,
  fixedUsesAt,
  isSlot,
  type Node,
  type Summary,
  scopedSlotsOf,
  summaryFor,
  variableNodesOf,
  type Walk,
} from './plans.js';
import { fixedUsesOf, usesOf } from './uses.js';

/** The strong dependencies: what a service lists in `uses`, and what its factory read. */
const strongGraph: FixedEdges = (node, root) => {
  if (isSlot(node)) {
    const canChange = node.state === 'building' || (node.state === 'ready' && node.scope !== root);
    const uses = canChange ? undefined : fixedUsesOf(node.provider);
    return uses && [...(node.reads ?? []).map((read) => read.slot), ...uses];
  }
  const uses = fixedUsesAt(locate(node, root));
  // A `uses` function may just have built it, so the slot is located again.
  const { provider, slot } = locate(node, root);
  return uses && provider.scope === 'singleton' && slot?.state === 'ready' ? [slot] : uses;
};

/** The strong dependencies, and the handles in a service's fields. */
const fullGraph: FixedEdges = (node, root) => {
  const edges = strongGraph(node, root);
  return edges && isSlot(node) ? edges.concat(fieldsScannedOnce(node)) : edges;
};

/** Shared, and never changed. */
const NO_EDGES: Node[] = [];

/** One sorting of a scope's slots. */
interface Sorting extends Walk {
  scope: ScopeState;
  /** For retired slots: what their handles meant before the retirement. */
  retired: Map<object, Slot> | undefined;
  onError: (error: unknown, source: Provider) => void;
}

/**
 * Sorts the disposable `slots` of `scope` so that each comes after all that it depends on. They are disposed from the
 * end. `onError` gets the errors of `uses` functions.
 */
export function disposalOrder(
  scope: ScopeState,
  slots: Slot[],
  onError: Sorting['onError'],
  retired?: Map<object, Slot>,
): Slot[] {
  if (slots.length < 2) return slots;
  const sorting: Sorting = { steps: 0, scope, retired, onError };
  const sorted: Slot[] = [];
  for (const component of components<Node>(oldestFirst(slots), (node) => edgesOf(sorting, fullGraph, node))) {
    for (const node of component.length > 1 ? orderWithinCycle(sorting, component) : component) {
      if (isSlot(node) && node.scope === scope && node.state === 'ready' && node.cleanups) sorted.push(node);
    }
  }
  return sorted;
}

/** A handle in a field is the weakest sign of need, so inside a cycle the strong dependencies decide, and then age. */
function orderWithinCycle(sorting: Sorting, cycle: Node[]): Node[] {
  const members = new Set(cycle);
  const edgesWithin = (node: Node): Node[] => edgesOf(sorting, strongGraph, node).filter((next) => members.has(next));
  return components(oldestFirst(cycle), edgesWithin).flatMap(oldestFirst);
}

function edgesOf(sorting: Sorting, graph: FixedEdges, node: Node): Node[] {
  const { scope } = sorting;
  let edges: Node[] | undefined;
  const summary = plannedSummary(sorting, graph, node);
  if (summary !== undefined) {
    for (const slot of scopedSlotsOf(sorting, summary, scope)) edges = withEdge(sorting, graph, edges, slot);
    for (const next of variableNodesOf(sorting, summary)) edges = withEdge(sorting, graph, edges, next);
    return oldestFirst(edges ?? NO_EDGES);
  }

  const uses = usesAt(sorting, node);
  for (const used of uses) edges = withEdge(sorting, graph, edges, used);
  if (!isSlot(node)) return edges ?? NO_EDGES;
  if (node.reads) for (const read of node.reads) edges = withEdge(sorting, graph, edges, read.slot);
  if (graph === strongGraph) return edges ?? NO_EDGES;
  for (const held of node.scope === scope ? fieldsOf(node) : fieldsScannedOnce(node)) {
    // A service usually holds just what it lists in `uses`. A long list would take longer to search than the edge to add.
    if (uses.length > 16 || !uses.includes(held)) edges = withEdge(sorting, graph, edges, held);
  }
  return edges ?? NO_EDGES;
}

function usesAt({ scope, onError }: Sorting, node: Node): Provider[] {
  try {
    return usesOf(isSlot(node) ? node.provider : locate(node, scope).provider);
  } catch (error) {
    // A `uses` function that asks for the request's user, say, has no answer in a scope without one.
    if (!isAbsence(error)) onError(error, isSlot(node) ? node.provider : node);
    return [];
  }
}

/** Adds an edge to `target`, unless the plan says that nothing of this scope lies behind it. */
function withEdge(sorting: Sorting, graph: FixedEdges, edges: Node[] | undefined, target: Node): Node[] | undefined {
  // A singleton's summary is that of its slot, so the usual case needs no look-up.
  if (!isSlot(target) && target.scope === 'singleton' && plannedSummary(sorting, graph, target) === EMPTY) return edges;
  const node = isSlot(target) ? target : nodeFor(sorting, target);
  const isNew = edges === undefined || node !== edges[edges.length - 1];
  return isNew && plannedSummary(sorting, graph, node) !== EMPTY ? append(edges, node) : edges;
}

/** An unbuilt provider is a node too: a disposer may build it, and its `uses` must then still be there. */
function nodeFor({ scope, retired }: Sorting, provider: Provider): Node {
  const slot = retired?.get(provider.handle) ?? locate(provider, scope).slot;
  return slot?.state === 'ready' || slot?.state === 'gone' ? slot : provider;
}

/** A plan skips singletons and unbuilt providers. It is of no use where singletons or retired slots are being sorted. */
function plannedSummary(sorting: Sorting, graph: FixedEdges, node: Node): Summary | undefined {
  const { scope, retired } = sorting;
  if (retired || isRoot(scope) || (isSlot(node) && node.scope !== scope.container.root)) return undefined;
  return summaryFor(sorting, graph, node, scope);
}

/** Sorts in place. An unbuilt provider counts as the oldest. */
function oldestFirst(nodes: Node[]): Node[] {
  if (nodes.length > 8) return nodes.sort((a, b) => readyAt(a) - readyAt(b));
  // An insertion sort, which for a few nodes has finished before `sort` has started.
  for (let index = 1; index < nodes.length; index++) {
    const node = nodes[index] as Node;
    let place = index;
    for (; place > 0 && readyAt(nodes[place - 1] as Node) > readyAt(node); place--) {
      nodes[place] = nodes[place - 1] as Node;
    }
    nodes[place] = node;
  }
  return nodes;
}

function readyAt(node: Node): number {
  return isSlot(node) ? node.readyAt : 0;
}
