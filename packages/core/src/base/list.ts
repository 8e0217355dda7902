/** Adds `item` to a list that is made at first need. Pushing to an empty array would reserve room for 17. */
export function append<Item>(list: Item[] | undefined, item: Item): Item[] {
  if (list === undefined) return [item];
  list.push(item);
  return list;
}

/** An item of a linked list. Unlike a busy Set, such a list keeps nothing alive that has left it. */
export interface Linked<Item> {
  previous: Item | undefined;
  next: Item | undefined;
}

/** Puts `item` before `head`, and returns the new head. */
export function attach<Item extends Linked<Item>>(head: Item | undefined, item: Item): Item {
  item.next = head;
  if (head !== undefined) head.previous = item;
  return item;
}

/** Takes `item` out of the list, if it is in there, and returns the new head. */
export function detach<Item extends Linked<Item>>(head: Item | undefined, item: Item): Item | undefined {
  const { previous, next } = item;
  if (previous !== undefined) previous.next = next;
  if (next !== undefined) next.previous = previous;
  item.previous = item.next = undefined;
  return head === item ? next : head;
}

export function itemsOf<Item extends Linked<Item>>(head: Item | undefined): Item[] {
  const items: Item[] = [];
  for (let item = head; item; item = item.next) items.push(item);
  return items;
}
