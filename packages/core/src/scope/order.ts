import { components } from '../graph.js';
import type { Provider, ScopeState, Slot } from '../model.js';
import { usesOf } from '../provider/registry.js';
import { fieldsOf } from './fields.js';
import { effective, peek } from './locate.js';

/** An unbuilt provider is a node too: a disposer may build it, and its `uses` must then still be there. */
type Node = Slot | Provider;

/** Sorts slots of `scope` so that each comes after all that it depends on. They are disposed from the end. */
export function disposalOrder(scope: ScopeState, slots: Slot[]): Slot[] {
  if (slots.length < 2) return slots;
  const nodeOf = (provider: Provider): Node => peek(provider, scope) ?? effective(provider, scope);

  const declared = (node: Node): Node[] => {
    let uses: Provider[] = [];
    try {
      uses = usesOf('provider' in node ? node.provider : node);
    } catch (error) {
      scope.errors ??= [];
      scope.errors.push(error);
    }
    return [...uses.map(nodeOf), ...(('provider' in node && node.reads) || [])];
  };

  const all = (node: Node): Node[] => {
    if (!('provider' in node)) return declared(node);
    // Every request passes through the same singletons, so their fields are scanned once.
    if (node.scope === scope || !node.fields) node.fields = fieldsOf(node);
    return [...declared(node), ...node.fields.map(nodeOf)];
  };

  // Holding a handle is the weakest sign of need: inside a cycle `uses` and reads decide, and then age.
  const untangle = (cycle: Node[]): Node[] => {
    if (cycle.length < 2) return cycle;
    const members = new Set(cycle);
    return components(byAge(cycle), (node) => declared(node).filter((next) => members.has(next))).flatMap(byAge);
  };

  const wanted = new Set<Node>(slots);
  const sorted = components<Node>(byAge(slots), all).flatMap(untangle);
  return sorted.filter((node) => wanted.has(node)) as Slot[];
}

function byAge(nodes: Node[]): Node[] {
  const age = (node: Node): number => ('provider' in node ? node.stamp : 0);
  return nodes.sort((a, b) => age(a) - age(b));
}
