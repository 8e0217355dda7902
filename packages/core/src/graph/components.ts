/** Up to this many nodes are found sooner in a list than in a Map, which has to give each new object a hash. */
const LONGEST_LIST = 16;

interface Visit<Node> {
  node: Node;
  /** Its place in the order of visits. */
  index: number;
  /** The lowest index that it leads back to, or -1 once it is in a component. */
  low: number;
  edges: Node[];
  /** The index in `edges` of the next one to follow. */
  next: number;
  /** The visit that led to this one. */
  caller: Visit<Node> | undefined;
  /** The next entry of Tarjan's stack, which has the visits that are in no component yet. */
  below: Visit<Node> | undefined;
}

/**
 * The strongly connected components that `roots` reach. Each comes after those that it points to, and lists its members
 * in the reverse of the order in which they were found. This is Tarjan's algorithm, written as a loop because a chain of
 * services may be longer than the call stack allows.
 */
export function components<Node>(roots: Node[], edgesOf: (node: Node) => Node[]): Node[][] {
  const found: Node[][] = [];
  const visits: Visit<Node>[] = [];
  let byNode: Map<Node, Visit<Node>> | undefined;
  let stack: Visit<Node> | undefined;
  // The walk starts at a made-up visit whose edges are the roots.
  let current: Visit<Node> = {
    node: roots[0] as Node,
    index: -1,
    low: -1,
    edges: roots,
    next: 0,
    caller: undefined,
    below: undefined,
  };

  for (;;) {
    if (current.next < current.edges.length) {
      const node = current.edges[current.next++] as Node;
      const earlier = byNode ? byNode.get(node) : findVisit(visits, node);
      if (earlier === undefined) {
        const index = visits.length;
        current = stack = { node, index, low: index, edges: edgesOf(node), next: 0, caller: current, below: stack };
        if (visits.push(current) === LONGEST_LIST) byNode = new Map(visits.map((visit) => [visit.node, visit]));
        else byNode?.set(node, current);
      } else if (earlier.low >= 0) current.low = Math.min(current.low, earlier.index);
      continue;
    }
    const { caller } = current;
    if (caller === undefined) return found;
    if (current.low < current.index) caller.low = Math.min(caller.low, current.low);
    else {
      const component = [(stack as Visit<Node>).node];
      for (let member = stack as Visit<Node>; member !== current; component.push(member.node)) {
        member.low = -1;
        member = member.below as Visit<Node>;
      }
      current.low = -1;
      stack = current.below;
      found.push(component);
    }
    current = caller;
  }
}

/** Not `find`, whose callback would be made anew for each edge. */
function findVisit<Node>(visits: Visit<Node>[], node: Node): Visit<Node> | undefined {
  for (const visit of visits) if (visit.node === node) return visit;
  return undefined;
}
