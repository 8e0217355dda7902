/** Adds `item` to a list that is made at first need. Pushing to an empty array would reserve room for 17. */
export function append<Item>(list: Item[] | undefined, item: Item): Item[] {
  if (list === undefined) return [item];
  list.push(item);
  return list;
}
