/**
 * The strongly connected components that `roots` reach, each after those that it points to. This is the path-based
 * algorithm, with a stack of its own because a chain of services may be longer than the call stack allows.
 */
export function components<Node>(roots: Node[], edgesOf: (node: Node) => Node[]): Node[][] {
  const found: Node[][] = [];
  /** Each node's place in `open`, or -1 once it is in a component. */
  const visits = new Map<Node, Visit<Node>>();
  const open: Visit<Node>[] = [];
  /** The places in `open` at which a component may begin. */
  const starts: number[] = [];
  const walk = [{ place: -1, edges: roots, next: 0 }];

  for (let step = walk.at(-1); step; step = walk.at(-1)) {
    if (step.next === step.edges.length) {
      walk.pop();
      if (starts.at(-1) !== step.place) continue;
      const component = open.splice(starts.pop() as number);
      for (const visit of component) visit.place = -1;
      found.push(component.map((visit) => visit.node));
      continue;
    }
    const node = step.edges[step.next++] as Node;
    const earlier = visits.get(node);
    if (earlier === undefined) {
      const visit = { node, place: open.length };
      visits.set(node, visit);
      open.push(visit);
      starts.push(visit.place);
      walk.push({ place: visit.place, edges: edgesOf(node), next: 0 });
    } else if (earlier.place >= 0) {
      while ((starts.at(-1) as number) > earlier.place) starts.pop();
    }
  }
  return found;
}

interface Visit<Node> {
  node: Node;
  place: number;
}
