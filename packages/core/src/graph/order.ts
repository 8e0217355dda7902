// The order of disposal: each slot goes before all that it depends on, at any depth.
import { isAbsence } from '../state/errors.js';
import { peek, routed } from '../state/locate.js';
import type { Provider, ScopeState, Slot } from '../state/model.js';
import { isRoot } from '../state/scope.js';
import { components } from './components.js';
import { fieldsOf } from './fields.js';
import { fixedEdgesOf, type Graph, isFleeting, isSlot, NOTHING, type Node, slotsFor, summaryOf } from './plans.js';
import { fixedUsesOf, usesOf } from './uses.js';

/** The providers in the fields of an outer scope's slots. Every request passes through the same singletons. */
const outerFields = new WeakMap<Slot, Provider[]>();

function keptFieldsOf(slot: Slot): Provider[] {
  if (!outerFields.has(slot)) outerFields.set(slot, fieldsOf(slot));
  return outerFields.get(slot) as Provider[];
}

function readsOf(slot: Slot): Node[] {
  return slot.reads?.map((read) => read.slot) ?? [];
}

/** What a service lists in `uses`, and what its factory read. */
const declared: Graph = (node, root) => {
  if (isSlot(node)) {
    const isLive = node.state === 'building' || (node.state === 'ready' && node.scope !== root);
    const uses = isLive ? undefined : fixedUsesOf(node.provider);
    return uses && readsOf(node).concat(uses);
  }
  const provider = routed(node, root);
  const uses = fixedEdgesOf(provider, root);
  const slot = uses && provider.scope === 'singleton' && peek(provider, root);
  return slot && slot.state === 'ready' ? [slot] : uses;
};

/** That, and the handles in its fields. */
const all: Graph = (node, root) => {
  const edges = declared(node, root);
  return edges && isSlot(node) ? edges.concat(keptFieldsOf(node)) : edges;
};

/**
 * Sorts the disposable `slots` of `scope` so that each comes after all that it depends on. They are disposed from the
 * end. `former` has the slots that they reach by a handle, where those are no longer in the table.
 */
export function disposalOrder(
  scope: ScopeState,
  slots: Slot[],
  onError: (error: unknown, source: Provider) => void,
  former?: Map<object, Slot>,
): Slot[] {
  if (slots.length < 2) return slots;
  const { container } = scope;

  const isSkipped = (node: Node): boolean => {
    if (former || isRoot(scope) || (isSlot(node) && node.scope !== container.root)) return false;
    return !isFleeting(isSlot(node) ? node.provider : node);
  };

  /** An unbuilt provider is a node too: a disposer may build it, and its `uses` must then still be there. */
  const follow = (graph: Graph, target: Node, edges: Node[]): void => {
    const slot = isSlot(target) ? target : (former?.get(target.handle) ?? peek(routed(target, scope), scope));
    const node = slot && (slot === target || slot.state === 'ready' || slot.state === 'gone') ? slot : target;
    if (node === edges.at(-1) || (isSkipped(node) && summaryOf(graph, node, container) === NOTHING)) return;
    edges.push(node);
  };

  const edgesOf = (graph: Graph, node: Node): Node[] => {
    const edges: Node[] = [];
    const summary = isSkipped(node) ? summaryOf(graph, node, container) : undefined;
    if (summary && !summary.open.has(node)) {
      for (const next of [...slotsFor(summary, scope), ...summary.open]) follow(graph, next, edges);
      return byAge(edges);
    }
    try {
      for (const used of usesOf(isSlot(node) ? node.provider : routed(node, scope))) follow(graph, used, edges);
    } catch (error) {
      // A function that asks for the request's user, say, has no answer in a scope without one.
      if (!isAbsence(error)) onError(error, isSlot(node) ? node.provider : node);
    }
    if (!isSlot(node)) return edges;
    if (node.reads) for (const read of node.reads) follow(graph, read.slot, edges);
    if (graph === declared) return edges;
    for (const held of node.scope === scope ? fieldsOf(node) : keptFieldsOf(node)) follow(graph, held, edges);
    return edges;
  };

  // Holding a handle is the weakest sign of need: inside a cycle `uses` and reads decide, and then age.
  const untangle = (cycle: Node[]): Node[] => {
    const members = new Set(cycle);
    const within = (node: Node): Node[] => edgesOf(declared, node).filter((next) => members.has(next));
    return components(byAge(cycle), within).flatMap(byAge);
  };

  const sorted: Slot[] = [];
  for (const component of components<Node>(byAge(slots), (node) => edgesOf(all, node))) {
    for (const node of component.length > 1 ? untangle(component) : component) {
      if (isSlot(node) && node.scope === scope && node.state === 'ready' && node.cleanups) sorted.push(node);
    }
  }
  return sorted;
}

function byAge(nodes: Node[]): Node[] {
  const age = (node: Node): number => (isSlot(node) ? node.stamp : 0);
  if (nodes.length > 8) return nodes.sort((a, b) => age(a) - age(b));
  // For a few, `sort` takes longer to start than this does to finish.
  nodes.forEach((node, index) => {
    let place = index;
    for (; place > 0 && age(nodes[place - 1] as Node) > age(node); place--) nodes[place] = nodes[place - 1] as Node;
    nodes[place] = node;
  });
  return nodes;
}
