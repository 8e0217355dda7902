// A family's member may load in its factory what its disposer saves. So an async member is not built again until the
// disposer of its last instance has ended, unless that disposer is itself waiting for the new one.
import { append } from '../base/list.js';
import { disposalOf } from '../state/context.js';
import type { Context, Provider, Retirement, ScopeState, Slot } from '../state/model.js';
import { featureState } from '../state/runtime.js';
import { isDisposing } from '../state/scope.js';

/** A caller who waits for the disposer of `slot`, in order to build the member again. */
interface Waiter {
  slot: Slot;
  /** The factory that is waiting, if it is one. */
  builder: Slot | undefined;
  /** If a disposer is waiting, the retirement that it belongs to. */
  disposerOf: Retirement | undefined;
  resume(): void;
}

interface State {
  /** For each member's handle, its slots whose disposers are running or about to, each with those who wait for it. */
  disposing: Map<object, Map<Slot, Waiter[] | undefined>>;
  /** The waiters that are factories or disposers. Only these can be what a disposer is waiting for. */
  mayDeadlock: Set<Waiter>;
}

function state(): State {
  return featureState('running disposers', () => ({ disposing: new Map(), mayDeadlock: new Set() }));
}

/** Notes that the slots of `retirement` are about to be disposed. Each must later be given to `noteDisposed`. */
export function noteDisposing(retirement: Retirement): void {
  const { disposing } = state();
  for (const slot of retirement.slots) {
    const { handle, args, definition } = slot.provider;
    if (!args || !definition.asyncFactory || !slot.cleanups) continue;
    const slots = disposing.get(handle) ?? new Map();
    disposing.set(handle, slots.set(slot, slots.get(slot)));
  }
}

export function noteDisposed(slot: Slot): void {
  const { disposing, mayDeadlock } = state();
  const slots = disposing.get(slot.provider.handle);
  const waiters = slots?.get(slot) ?? [];
  slots?.delete(slot);
  if (slots?.size === 0) disposing.delete(slot.provider.handle);
  for (const waiter of waiters) {
    mayDeadlock.delete(waiter);
    waiter.resume();
  }
}

/** What `caller` must wait for before it starts a member's async factory. `passed` is the slot that it last waited for. */
export function waitForDisposer(
  provider: Provider,
  owner: ScopeState,
  caller: Context,
  builder: Slot | undefined,
  passed: Slot | undefined,
): Promise<Slot> | undefined {
  const { disposing, mayDeadlock } = state();
  const slots = disposing.get(provider.handle);
  // A closing scope runs its disposers one at a time, so the caller may be ahead of the member's in the queue.
  if (!slots || isDisposing(owner)) return undefined;
  const slot = [...slots.keys()].find((each) => each.scope === owner);
  if (!slot || slot === passed) return undefined;
  return new Promise((resolve) => {
    const waiter: Waiter = { slot, builder, disposerOf: retirementOf(caller), resume: () => resolve(slot) };
    slots.set(slot, append(slots.get(slot), waiter));
    if (waiter.builder || waiter.disposerOf) mayDeadlock.add(waiter);
    resumeDeadlocked();
  });
}

/** Notes that `caller` has begun to wait for the async factory of `slot`, which may close a circle of waits. */
export function noteWaitForFactory(slot: Slot, caller: Context): void {
  retirementOf(caller)?.awaited.add(slot);
  resumeDeadlocked();
}

function retirementOf(caller: Context): Retirement | undefined {
  return disposalOf(caller)?.slot?.retirement;
}

function resumeDeadlocked(): void {
  const { mayDeadlock } = state();
  for (const waiter of mayDeadlock) {
    if (!isAwaitedByItsDisposer(waiter, mayDeadlock)) continue;
    mayDeadlock.delete(waiter);
    waiter.resume();
  }
}

/** Follows who waits for whom, starting from the disposers that `waiter` waits for. */
function isAwaitedByItsDisposer(waiter: Waiter, waiters: Set<Waiter>): boolean {
  const awaited = new Set<Retirement | Slot | undefined>([waiter.slot.retirement]);
  for (const each of awaited) {
    if (each === undefined) continue;
    if (each === waiter.builder || each === waiter.disposerOf) return true;
    for (const slot of 'awaited' in each ? each.awaited : askedFor(each))
      if (slot.state === 'building') awaited.add(slot);
    for (const other of waiters) {
      if (other.builder === each || other.disposerOf === each) awaited.add(other.slot.retirement);
    }
  }
  return false;
}

function askedFor({ reads = [] }: Slot): Slot[] {
  return reads.filter((read) => read.direct).map((read) => read.slot);
}
