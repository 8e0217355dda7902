// An immutable set whose unions share structure with their inputs. A chain of n sets, each one item larger than the last,
// takes n log n memory, where copies of a `Set` would take n². It is a binary trie on the items' IDs, lowest bit first.

interface Leaf<Item> {
  readonly size: 1;
  readonly id: number;
  readonly item: Item;
}

interface Branch<Item> {
  readonly size: number;
  /** The items whose ID has a 0 in the bit that this depth looks at, and those that have a 1. */
  readonly zero: PersistentSet<Item>;
  readonly one: PersistentSet<Item>;
}

/** `undefined` is the empty set. */
export type PersistentSet<Item> = Leaf<Item> | Branch<Item> | undefined;

/** The set of one item. `id` is a whole number that no other item has. */
export function setOf<Item>(id: number, item: Item): PersistentSet<Item> {
  return { size: 1, id, item };
}

export function sizeOf(set: PersistentSet<unknown>): number {
  return set === undefined ? 0 : set.size;
}

/** Returns `a` itself if `b` adds nothing to it. `depth` is for the recursion. */
export function union<Item>(a: PersistentSet<Item>, b: PersistentSet<Item>, depth = 0): PersistentSet<Item> {
  if (b === undefined || a === b) return a;
  if (a === undefined) return b;
  if ('id' in a && 'id' in b && a.id === b.id) return a;
  const zero = union(half(a, 0, depth), half(b, 0, depth), depth + 1);
  const one = union(half(a, 1, depth), half(b, 1, depth), depth + 1);
  const size = sizeOf(zero) + sizeOf(one);
  if (size === a.size) return a;
  if (size === b.size) return b;
  return { size, zero, one };
}

export function hasId(set: PersistentSet<unknown>, id: number): boolean {
  let node = set;
  for (let depth = 0; node !== undefined && !('id' in node); depth++) node = bitOf(id, depth) ? node.one : node.zero;
  return node?.id === id;
}

/** The items, in the order of their IDs. */
export function itemsIn<Item>(set: PersistentSet<Item>): Item[] {
  if (set === undefined) return [];
  if ('id' in set) return [set.item];
  const leaves: Leaf<Item>[] = [];
  const nodes: PersistentSet<Item>[] = [set];
  for (const node of nodes) {
    if (node === undefined) continue;
    if ('id' in node) leaves.push(node);
    else nodes.push(node.zero, node.one);
  }
  return leaves.sort((a, b) => a.id - b.id).map((leaf) => leaf.item);
}

/** The items of `set` that have `bit` at `depth`. */
function half<Item>(set: Leaf<Item> | Branch<Item>, bit: 0 | 1, depth: number): PersistentSet<Item> {
  if ('id' in set) return bitOf(set.id, depth) === bit ? set : undefined;
  return bit === 0 ? set.zero : set.one;
}

/** Not a shift, which would cut an ID to 32 bits. */
function bitOf(id: number, depth: number): number {
  return Math.floor(id / 2 ** depth) % 2;
}
