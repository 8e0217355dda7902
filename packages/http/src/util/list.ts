/**
 * Makes an array that lives as long as a request. Use it in place of an array literal. Under load, V8 sees that a
 * literal's arrays survive, and from then on allocates them in the old generation. There they keep each finished
 * request alive until a full garbage collection. V8 does not do that to the array of a rest parameter.
 */
export function listOf<Item>(...items: Item[]): Item[] {
  return items;
}
