/**
 * A list that lives as long as a request. Under load V8 sees such an array literal survive, and from then on allocates it
 * in the old generation, where it keeps each finished request alive until a full collection. Rest arguments are exempt.
 */
export function listOf<Item>(...items: Item[]): Item[] {
  return items;
}
