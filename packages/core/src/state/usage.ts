// What "in use" means, for `evict`, `max`, `idleMs` and `refresh` alike. An instance is in use while
// - a service that was built on it lives, which `Slot.readers` records,
// - a scope that has used it is open, which `Slot.usage` records, or
// - a transaction, a statement or a `deferred` call on it is running, which `Slot.retainCount` counts.
// A limit retires only what is not in use at all. `evict` and `refresh` retire at once, along with the services that were
// built on the instance, and then wait for its other users: see close/dispose-retired.ts.
import { originScopeOf } from './context.js';
import type { Context, Origin, RunningWork, ScopeState, Slot } from './model.js';
import { isRoot, onClosed } from './scope.js';

export function isInUse(slot: Slot): boolean {
  return slot.readers !== undefined || hasUsers(slot);
}

/** Whether `slot` is in use for another reason than a service that was built on it. */
export function hasUsers({ usage, retainCount }: Slot): boolean {
  return retainCount > 0 || (usage !== undefined && usage.scopes.size > 0);
}

/** Tells whoever may want to dispose `slot` that it has gained or lost a user. */
export function usageChanged(slot: Slot): void {
  if (slot.retirement === undefined) slot.provider.definition.limits?.update(slot);
  else slot.retirement.onChange?.();
}

/** Starts to record which scopes use `slot`. Most slots do without, because only an eviction needs to know. */
export function trackScopeUses(slot: Slot): void {
  slot.usage ??= { slot, scopes: new Map() };
}

/** Records that `caller` has used the instance of `slot`. */
export function noteUse(slot: Slot, caller: Context): void {
  const { work } = caller;
  if (work?.isRunning && work.retainsUses) retainFor(work, slot);
  if (slot.usage === undefined || slot.retirement !== undefined) return;
  const scope = scopeToCountFor(caller);
  if (scope !== undefined) addScopeUse(slot, scope);
  // Outside any scope the use is over at once, and only renews the idle time.
  else usageChanged(slot);
}

/** The open scope that `caller` works for, if any. An external client works for the scope that called it. */
export function scopeWorkedFor(caller: Context): ScopeState | undefined {
  return (caller.clientCall && openScopeOf(caller.clientCall.origin)) ?? openScopeOf(caller);
}

function openScopeOf(origin: Origin): ScopeState | undefined {
  let scope = origin.host === undefined ? originScopeOf(origin) : origin.host.findForUsage();
  // Work that has outlived an inner scope is still its request's.
  while (scope?.phase === 'closed') scope = scope.parent;
  return scope === undefined || isRoot(scope) ? undefined : scope;
}

function scopeToCountFor(caller: Context): ScopeState | undefined {
  const scope = scopeWorkedFor(caller);
  return scope?.usesCountFor ?? scope;
}

/** Keeps `slot` in use until `scope` closes. */
export function addScopeUse(slot: Slot, scope: ScopeState): void {
  const { usage } = slot;
  if (usage === undefined || scope.phase === 'closed' || usage.scopes.has(scope)) return;
  const stopListening = onClosed(scope, () => {
    const current = usage.slot;
    endScopeUse(current, scope);
    current.provider.definition.limits?.flush(current.scope);
  });
  usage.scopes.set(scope, stopListening);
  usageChanged(slot);
}

export function endScopeUse(slot: Slot, scope: ScopeState): void {
  const stopListening = slot.usage?.scopes.get(scope);
  if (stopListening === undefined) return;
  stopListening();
  slot.usage?.scopes.delete(scope);
  usageChanged(slot);
}

export function endScopeUses(slot: Slot): void {
  for (const scope of slot.usage?.scopes.keys() ?? []) endScopeUse(slot, scope);
}

export function startWork(retainsUses = true): RunningWork {
  return { isRunning: true, retainsUses, retained: undefined };
}

/** Keeps `slot` in use until `work` ends. */
export function retainFor(work: RunningWork, slot: Slot): void {
  work.retained ??= new Set();
  if (work.retained.has(slot)) return;
  work.retained.add(slot);
  if (++slot.retainCount === 1) usageChanged(slot);
}

export function endWork(work: RunningWork): void {
  const { retained } = work;
  work.isRunning = false;
  work.retained = undefined;
  if (retained) for (const slot of retained) if (--slot.retainCount === 0) usageChanged(slot);
}
