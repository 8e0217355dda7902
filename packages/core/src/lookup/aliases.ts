// A factory that returns another handle makes an alias. An alias is followed anew at each use, so a singleton that is an
// alias of a request service never keeps one request's instance.
import { DiError } from '../base/di-error.js';
import { callerIn } from '../state/context.js';
import { cycleError } from '../state/errors.js';
import type { Context, Location, Provider, Slot } from '../state/model.js';
import { locate, scopeBehind } from './locate.js';

/**
 * Locates `wanted` and asks `slotAt` for the slot there. While that slot is an alias, it does the same for the alias's
 * target. Returns the last slot, or `undefined` as soon as `slotAt` does.
 */
export function followAliases<Found extends Slot | undefined>(
  wanted: Provider,
  caller: Context,
  slotAt: (location: Location) => Found,
): Found {
  let location = locate(wanted, caller);
  // The aliases passed so far. One is the usual case, and needs no set.
  let first: Provider | undefined;
  let passed: Set<Provider> | undefined;
  for (;;) {
    const slot = slotAt(location);
    if (slot?.alias === undefined) return slot;

    if (first === undefined) first = slot.provider;
    else {
      passed ??= new Set([first]);
      if (passed.has(slot.provider)) throw cycleError([...passed, slot.provider]);
      passed.add(slot.provider);
    }

    let from = location.caller;
    // What `fresh` builds is the caller's own, wherever the provider's other instances live.
    const scope = slot.scope === location.owner ? scopeBehind(location) : from.scope;
    if (scope !== from.scope) {
      const overridesFrom = location.inheritedBy && (from.overridesFrom ?? from.scope);
      from = callerIn(scope, from);
      from.overridesFrom = overridesFrom;
      // Seen from another scope, the same providers have other instances.
      first = passed = undefined;
    }
    location = locate(slot.alias, from);
  }
}

/** The slot with the caller's instance, if that and every alias on the way to it are built. */
export function builtSlot(wanted: Provider, caller: Context): Slot | undefined {
  try {
    return followAliases(wanted, caller, ({ slot }) => (slot?.state === 'ready' ? slot : undefined));
  } catch (error) {
    // Aliases that go round in a circle have no instance.
    if (error instanceof DiError && error.code === 'DI_CYCLE') return undefined;
    throw error;
  }
}
