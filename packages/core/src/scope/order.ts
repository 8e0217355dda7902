import { components } from '../components.js';
import { append } from '../list.js';
import type { Provider, ScopeState, Slot } from '../model.js';
import { usesOf } from '../provider/registry.js';
import { fieldsOf } from './fields.js';
import { effective, peek } from './locate.js';

/** An unbuilt provider is a node too: a disposer may build it, and its `uses` must then still be there. */
type Node = Slot | Provider;

/** The providers in the fields of an outer scope's slots. Every request passes through the same singletons. */
const outerFields = new WeakMap<Slot, Provider[]>();

/**
 * Gives `slots`, with the disposables of `scope` that they depend on, so that each comes after all that it depends on.
 * They are disposed from the end.
 */
export function disposalOrder(scope: ScopeState, slots: Slot[]): Slot[] {
  if (slots.length < 2) return slots;
  const nodeOf = (provider: Provider): Node => peek(provider, scope) ?? effective(provider, scope);

  const declared = (node: Node): Node[] => {
    const reads = (isSlot(node) && node.reads) || [];
    try {
      return usesOf(isSlot(node) ? node.provider : node)
        .map(nodeOf)
        .concat(reads);
    } catch (error) {
      scope.errors = append(scope.errors, error);
      return reads;
    }
  };

  const all = (node: Node): Node[] => {
    if (!isSlot(node)) return declared(node);
    if (node.scope !== scope && !outerFields.has(node)) outerFields.set(node, fieldsOf(node));
    const fields = node.scope === scope ? fieldsOf(node) : (outerFields.get(node) as Provider[]);
    return declared(node).concat(fields.map(nodeOf));
  };

  // Holding a handle is the weakest sign of need: inside a cycle `uses` and reads decide, and then age.
  const untangle = (cycle: Node[]): Node[] => {
    const members = new Set(cycle);
    return components(byAge(cycle), (node) => declared(node).filter((next) => members.has(next))).flatMap(byAge);
  };

  const sorted: Slot[] = [];
  for (const component of components<Node>(byAge(slots), all)) {
    for (const node of component.length > 1 ? untangle(component) : component) {
      if (isSlot(node) && node.scope === scope && node.state === 'ready' && node.cleanups) sorted.push(node);
    }
  }
  return sorted;
}

function isSlot(node: Node): node is Slot {
  return 'provider' in node;
}

function byAge(nodes: Node[]): Node[] {
  const age = (node: Node): number => (isSlot(node) ? node.stamp : 0);
  return nodes.sort((a, b) => age(a) - age(b));
}
