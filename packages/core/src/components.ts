/**
 * The strongly connected components that `roots` reach, each after those that it points to. This is the path-based
 * algorithm, with a stack of its own because a chain of services may be longer than the call stack allows.
 */
export function components<Node>(roots: Iterable<Node>, edgesOf: (node: Node) => Iterable<Node>): Node[][] {
  const found: Node[][] = [];
  /** A node's place in `open`, or -1 once it is in a component. */
  const places = new Map<Node, number>();
  const open: Node[] = [];
  /** The places in `open` at which a component may begin. */
  const starts: number[] = [];
  const walk = [{ place: -1, edges: roots[Symbol.iterator]() }];

  for (let step = walk.at(-1); step; step = walk.at(-1)) {
    const edge = step.edges.next();
    if (edge.done) {
      walk.pop();
      if (starts.at(-1) !== step.place) continue;
      const component = open.splice(starts.pop() as number);
      for (const node of component) places.set(node, -1);
      found.push(component);
      continue;
    }
    const place = places.get(edge.value);
    if (place === undefined) {
      places.set(edge.value, open.length);
      starts.push(open.length);
      walk.push({ place: open.length, edges: edgesOf(edge.value)[Symbol.iterator]() });
      open.push(edge.value);
    } else if (place >= 0) {
      while ((starts.at(-1) as number) > place) starts.pop();
    }
  }
  return found;
}
