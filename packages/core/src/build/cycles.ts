import { chainOf } from '../state/errors.js';
import type { Provider, Slot } from '../state/model.js';

/**
 * The cycle that `waiter` would close by waiting for the async factory of `target`, if any. The search follows what each
 * running factory has asked for, and not who started it. So it also finds a cycle that two callers have entered from
 * opposite ends.
 */
export function cycleThrough(waiter: Slot | undefined, target: Slot): Provider[] | undefined {
  if (!waiter) return undefined;
  const cameFrom = new Map<Slot, Slot | undefined>([[target, undefined]]);
  for (const slot of cameFrom.keys()) {
    if (slot === waiter) {
      const path = [target.provider];
      for (let each: Slot | undefined = slot; each; each = cameFrom.get(each)) path.unshift(each.provider);
      return [...chainOf(target.parent), ...path];
    }
    for (const { slot: read, direct } of slot.reads ?? []) {
      if (direct && read.state === 'building' && !cameFrom.has(read)) cameFrom.set(read, slot);
    }
  }
  return undefined;
}
