/** Up to this many nodes are found sooner in a list than in a Map, which has to give each new object a hash. */
const LONGEST_LIST = 16;

interface Visit<Node> {
  node: Node;
  /** Its place in the order of visits. */
  index: number;
  /** The lowest index that it leads back to, or -1 once it is in a component. */
  low: number;
  edges: Node[];
  next: number;
  caller: Visit<Node> | undefined;
  /** The visit before it that is in no component yet. */
  below: Visit<Node> | undefined;
}

/**
 * The strongly connected components that `roots` reach, each after those that it points to, and with the member that
 * was found last first. This is Tarjan's algorithm, with a stack of its own because a chain of services may be longer
 * than the call stack allows.
 */
export function components<Node>(roots: Node[], edgesOf: (node: Node) => Node[]): Node[][] {
  const found: Node[][] = [];
  const visits: Visit<Node>[] = [];
  let byNode: Map<Node, Visit<Node>> | undefined;
  let open: Visit<Node> | undefined;
  let at: Visit<Node> = {
    node: roots[0] as Node,
    index: -1,
    low: -1,
    edges: roots,
    next: 0,
    caller: open,
    below: open,
  };

  for (;;) {
    if (at.next < at.edges.length) {
      const node = at.edges[at.next++] as Node;
      const earlier = byNode ? byNode.get(node) : visits.find((visit) => visit.node === node);
      if (earlier === undefined) {
        const index = visits.length;
        at = open = { node, index, low: index, edges: edgesOf(node), next: 0, caller: at, below: open };
        if (visits.push(at) === LONGEST_LIST) byNode = new Map(visits.map((visit) => [visit.node, visit]));
        else byNode?.set(node, at);
      } else if (earlier.low >= 0) at.low = Math.min(at.low, earlier.index);
      continue;
    }
    const { caller } = at;
    if (caller === undefined) return found;
    if (at.low < at.index) caller.low = Math.min(caller.low, at.low);
    else {
      const component = [(open as Visit<Node>).node];
      for (let member = open as Visit<Node>; member !== at; component.push(member.node)) {
        member.low = -1;
        member = member.below as Visit<Node>;
      }
      at.low = -1;
      open = at.below;
      found.push(component);
    }
    at = caller;
  }
}
