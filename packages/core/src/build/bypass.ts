// An override in one scope makes a dry run possible, so code of that scope must have no way back to the original. Two
// ways would remain, and are refused here: an instance that was built on the original, and an external client, which runs
// outside the scope.
import { builderOf, overridesBehind, overridesOf } from '../state/context.js';
import { closedError, describeScope, errorWithPath, misuse } from '../state/errors.js';
import type { ClientCall, Location, Provider, ScopeOverrides, ScopeState, Slot } from '../state/model.js';
import { nameOf } from '../state/name.js';
import { originalOf } from '../state/registry.js';

/** Throws if a client that works for a scope is about to use a handle which that scope overrides. */
export function refuseInClient({ wanted, provider, caller }: Location): void {
  if (caller.clientCall === undefined) return;
  const substitute = overridesBehind(caller.clientCall)?.substitutes.get(wanted);
  // A client that lives in the overriding scope sees the override itself.
  if (substitute === undefined || substitute === provider) return;
  const scope = substitute.overriddenIn as ScopeState;
  if (scope.phase === 'closed') throw closedError(substitute, scope, builderOf(caller));
  throw usedInClient(substitute, caller.clientCall);
}

/** The error for a client that uses the handle for which a scope has put in `substitute`. */
export function usedInClient(substitute: Provider, { client }: ClientCall): Error {
  const scope = describeScope(substitute.overriddenIn as ScopeState);
  const text = `is overridden in a ${scope}, but was used inside the external client "${nameOf(client)}", which would get the original. Override that client too, or pass it resolve(handle).`;
  return misuse(substitute, text);
}

/** Throws if `slot` was built on an instance that the caller's scope has overridden. */
export function refuseIfBuiltOnOriginal(slot: Slot, { caller }: Location): void {
  // An instance that is retired is only found by a disposer, which must be able to hand things back to it.
  if (slot.reads === undefined || slot.retirement !== undefined) return;
  const own = overridesOf(caller);
  if (own !== undefined) refuseOriginals(slot, own);
  const clients = caller.clientCall && overridesBehind(caller.clientCall);
  if (clients !== undefined) refuseOriginals(slot, clients);
}

function refuseOriginals(start: Slot, { substitutes, checked }: ScopeOverrides): void {
  if (checked.has(start)) return;
  let isFinal = true;
  for (const [original, substitute] of substitutes) isFinal = refuseOriginal(start, original, substitute) && isFinal;
  if (isFinal) checked.add(start);
}

/**
 * Cache: under a provider, the slots that were built on none of its instances. All requests share that, so none walks
 * through the singletons again. Under a substitute, the slots that were built on no instance but the substitute's.
 */
const passedSlots = new WeakMap<Provider, WeakSet<Slot>>();

function passedFor(provider: Provider): WeakSet<Slot> {
  if (!passedSlots.has(provider)) passedSlots.set(provider, new WeakSet());
  return passedSlots.get(provider) as WeakSet<Slot>;
}

/** Returns whether the answer is final. It is not while a factory on the way is running, and may read more. */
function refuseOriginal(start: Slot, original: Provider, substitute: Provider): boolean {
  const [passedByAll, passedHere] = [passedFor(original), passedFor(substitute)];
  if (passedByAll.has(start)) return true;
  let passed = passedByAll;
  let isFinal = true;
  /** Each slot that `start` was built on, with the slot whose factory read it. */
  const readBy = new Map<Slot, Slot | undefined>([[start, undefined]]);
  for (const reader of readBy.keys()) {
    for (const { slot } of reader.reads ?? []) {
      if (slot.state === 'building') isFinal = false;
      // A slot that never became ready gave its reader nothing.
      else if (slot.readyAt === 0) continue;
      if (slot.provider === substitute) passed = passedHere;
      else if (originalOf(slot.provider) === original) throw builtOnOriginal(slot, reader, readBy, substitute);
      else if (passedByAll.has(slot) || readBy.has(slot)) continue;
      else if (passedHere.has(slot)) passed = passedHere;
      else readBy.set(slot, reader);
    }
  }
  if (isFinal) for (const slot of readBy.keys()) passed.add(slot);
  return isFinal;
}

function builtOnOriginal(
  original: Slot,
  reader: Slot,
  readBy: Map<Slot, Slot | undefined>,
  substitute: Provider,
): Error {
  const path = [original.provider];
  for (let slot: Slot | undefined = reader; slot; slot = readBy.get(slot)) path.unshift(slot.provider);
  const [used, holder] = [path[0], path.at(-2)].map((provider) => nameOf(provider as Provider));
  const scope = describeScope(substitute.overriddenIn as ScopeState);
  const text = `is overridden in this ${scope}, but "${used}" was built on the original, and cannot be used here. Make "${holder}" use the handle in a method, not in its factory, or override "${used}" too.`;
  return errorWithPath('DI_USAGE', path, text);
}
