import { cycleThrough } from '../../build/cycles.js';
import { whenReady } from '../../build/when-ready.js';
import { disposeRetired, isAwaitingUsers, waitForUsers } from '../../close/dispose-retired.js';
import { retireWithDependents } from '../../close/retire.js';
import { locateInService } from '../../lookup/locate.js';
import { builderOf, currentCaller, disposalOf } from '../../state/context.js';
import type { Context, Provider, Retirement, ScopeState, Slot } from '../../state/model.js';
import { runtime } from '../../state/runtime.js';
import { isDisposing, isRoot } from '../../state/scope.js';
import { addRead, dropRead } from '../../state/slot.js';
import { endScopeUse, endScopeUses, scopeWorkedFor } from '../../state/usage.js';

/** How long an eviction waits for scopes that have only used the instance. One may be an event stream that never ends. */
const LONGEST_WAIT_FOR_SCOPES_MS = 60_000;

/** Takes the instance that the caller would get from `wanted` out of service, and disposes it when its use has ended. */
export async function evict(wanted: Provider): Promise<void> {
  const { caller, slot: current } = locateInService(wanted, currentCaller());
  if (current?.asyncBuild && !cycleThrough(builderOf(caller), current))
    await waitForFactory(current, builderOf(caller));
  const { slot } = locateInService(wanted, caller);
  // A scope that is disposing gets to the instance by itself.
  if (slot?.state !== 'ready' || isDisposing(slot.scope)) return;

  const retirement = retireWithDependents([slot], slot.scope);
  const callersScope = scopeWorkedFor(caller);
  endUsesAround(callersScope ?? caller.scope, retirement);
  const mustWait = isAwaitingUsers(retirement);
  // Those whom the disposal waits for may themselves be waiting for a caller who is inside something.
  const returnsEarly = mustWait && (callersScope !== undefined || isInsideWork(caller, slot.scope));

  const unused = waitForUsers(retirement).promise;
  if (mustWait) limitScopeUses(retirement, unused, !returnsEarly);
  const eager = [...retirement.slots].map(({ provider }) => provider).filter(({ definition }) => definition.isEager);
  const done = disposeRetired(retirement, unused, returnsEarly ? undefined : builderOf(caller));
  if (eager.length > 0) {
    const restart = (): void => restartEager(eager, slot.scope);
    // An async member may load what its disposer saves, so it is not built again any sooner.
    if (slot.provider.definition.asyncFactory) done.then(restart, restart);
    // Not at once, as a sync factory on the call stack may be one of them.
    else queueMicrotask(restart);
  }
  if (!returnsEarly) return done;
  done.catch((error) => console.error(error));
}

/** Nobody uses a subscriber, so an eager singleton that was evicted with the member would never be built again. */
function restartEager(providers: Provider[], root: ScopeState): void {
  if (root.phase !== 'open') return;
  for (const provider of providers) {
    runtime.storage.run(root, (each) => whenReady(each, () => {}), provider).catch((error) => console.error(error));
  }
}

/** A scope that calls `evict` has said that it is done with the instance, and so have the scopes around it. */
function endUsesAround(scope: ScopeState, { slots }: Retirement): void {
  for (let each: ScopeState | undefined = scope; each; each = each.parent) {
    for (const slot of slots) endScopeUse(slot, each);
  }
}

function isInsideWork(caller: Context, owner: ScopeState): boolean {
  if (caller.scope !== owner || !isRoot(owner) || caller.clientCall !== undefined) return true;
  return builderOf(caller) !== undefined || disposalOf(caller) !== undefined || caller.work?.isRunning === true;
}

/** Ends the scopes' uses at the time limit. The timer keeps the process alive only for a caller who awaits the eviction. */
function limitScopeUses({ owner, slots }: Retirement, unused: Promise<void>, isAwaited: boolean): void {
  const start = (ms: number): ReturnType<typeof setTimeout> => setTimeout(() => slots.forEach(endScopeUses), ms);
  // Set in the owner's context, so that the timer keeps no request alive.
  const timer = runtime.storage.run(owner, start, LONGEST_WAIT_FOR_SCOPES_MS);
  if (!isAwaited) timer.unref?.();
  unused.then(() => clearTimeout(timer));
}

/** While `waiter` waits, that counts as a read, so that a wait in the other direction is found to be a cycle. */
async function waitForFactory(slot: Slot, waiter: Slot | undefined): Promise<void> {
  const read = waiter && addRead(slot, waiter, true);
  await slot.asyncBuild?.result.promise.catch(() => {});
  if (!read) return;
  dropRead(read);
  waiter.reads = waiter.reads?.filter((each) => each !== read);
}
