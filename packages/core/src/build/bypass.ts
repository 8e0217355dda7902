// An override in one scope makes a dry run possible, so code of that scope must have no way back to the original. Two
// ways would remain, and are refused here: an instance that was built on the original, and an external client, which runs
// outside the scope.
import { builderOf, originScopeOf, overridesOf } from '../state/context.js';
import { closedError, describeScope, errorWithPath, misuse } from '../state/errors.js';
import type { Location, Provider, ScopeOverrides, ScopeState, Slot } from '../state/model.js';
import { nameOf } from '../state/name.js';
import { originalOf } from '../state/registry.js';

/** Throws if a client that works for a scope is about to use a handle which that scope overrides. */
export function refuseInClient({ wanted, provider, caller }: Location): void {
  if (caller.clientCall === undefined) return;
  const substitute = originScopeOf(caller.clientCall.origin)?.overrides?.substitutes.get(wanted);
  // A client that lives in the overriding scope sees the override itself.
  if (substitute === undefined || substitute === provider) return;
  const scope = substitute.overriddenIn as ScopeState;
  if (scope.phase === 'closed') throw closedError(substitute, scope, builderOf(caller));
  const text = `is overridden in a ${describeScope(scope)}, but was used inside the external client "${nameOf(caller.clientCall.client)}", which would get the original. Override that client too, or pass it resolve(handle).`;
  throw misuse(wanted, text);
}

/** Throws if `slot` was built on an instance that the caller's scope has overridden. */
export function refuseIfBuiltOnOriginal(slot: Slot, { caller }: Location): void {
  // An instance that is retired is only found by a disposer, which must be able to hand things back to it.
  if (slot.reads === undefined || slot.retirement !== undefined) return;
  const own = overridesOf(caller);
  if (own !== undefined) refuseOriginals(slot, own);
  const clients = caller.clientCall && originScopeOf(caller.clientCall.origin)?.overrides;
  if (clients !== undefined) refuseOriginals(slot, clients);
}

function refuseOriginals(start: Slot, { substitutes, checked }: ScopeOverrides): void {
  if (checked.has(start)) return;
  /** Each slot that `start` was built on, with the slot whose factory read it. */
  const readBy = new Map<Slot, Slot | undefined>([[start, undefined]]);
  for (const reader of readBy.keys()) {
    for (const { slot } of reader.reads ?? []) {
      // A slot that never became ready gave its reader nothing.
      if (slot.readyAt === 0 || readBy.has(slot) || checked.has(slot)) continue;
      readBy.set(slot, reader);
      const substitute = substitutes.get(originalOf(slot.provider));
      if (substitute !== undefined && substitute !== slot.provider) throw builtOnOriginal(slot, readBy, substitute);
    }
  }
  for (const slot of readBy.keys()) checked.add(slot);
}

function builtOnOriginal(original: Slot, readBy: Map<Slot, Slot | undefined>, substitute: Provider): Error {
  const path: Provider[] = [];
  for (let slot: Slot | undefined = original; slot; slot = readBy.get(slot)) path.unshift(slot.provider);
  const [used, reader] = [path[0], path.at(-2)].map((provider) => nameOf(provider as Provider));
  const scope = describeScope(substitute.overriddenIn as ScopeState);
  const text = `is overridden in this ${scope}, but "${used}" was built on the original, and cannot be used here. Make "${reader}" use the handle in a method, not in its factory, or override "${used}" too.`;
  return errorWithPath('DI_USAGE', path, text);
}
