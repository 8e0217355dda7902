// A family's member may load in its factory what its disposer saves. So an async member is not built again until the
// disposer of its last instance has ended, unless that disposer is itself waiting for the new one.
import { disposalOf } from '../state/context.js';
import type { Context, Provider, RefreshView, ScopeState, Slot } from '../state/model.js';
import { featureState, runtime } from '../state/runtime.js';
import { isDisposing } from '../state/scope.js';
import { warn } from '../state/warn.js';

/** A disposer may be waiting for a caller in a way that cannot be seen, such as a plain promise. So the wait has a limit. */
const LONGEST_WAIT_MS = 60_000;

/** The disposer of one member, from the moment when it is next to run. */
export interface RunningDisposer {
  slot: Slot;
  waiters: Set<Waiter>;
  waitsFor: Set<Awaitable>;
  timer: ReturnType<typeof setTimeout> | undefined;
}

/** What a disposer may be waiting for: an async factory, a refresh, or another disposer. */
type Awaitable = Slot | Pick<RefreshView, 'builders'> | Waiter;

/** A caller who waits for a disposer, in order to build the member again. */
interface Waiter {
  disposer: RunningDisposer;
  /** The factory that is waiting, if the caller is one. */
  builder: Slot | undefined;
  resume(): void;
}

interface State {
  byHandle: Map<object, RunningDisposer[]>;
  waitersByBuilder: Map<Slot, Set<Waiter>>;
  /** The disposers whose `waitsFor` is not empty. Only these can be part of a deadlock. */
  waiting: Set<RunningDisposer>;
}

function state(): State {
  return featureState('running disposers', () => ({
    byHandle: new Map(),
    waitersByBuilder: new Map(),
    waiting: new Set(),
  }));
}

function disposerOf(slot: Slot | undefined): RunningDisposer | undefined {
  return (
    slot &&
    state()
      .byHandle.get(slot.provider.handle)
      ?.find((each) => each.slot === slot)
  );
}

/** Notes that the disposer of `slot` is next to run. The slot must later be given to `noteDisposerEnded`. */
export function noteDisposerStarts(slot: Slot): void {
  const { handle, args, definition } = slot.provider;
  if (!args || !definition.asyncFactory || !slot.cleanups || disposerOf(slot)) return;
  const { byHandle } = state();
  const disposer: RunningDisposer = { slot, waiters: new Set(), waitsFor: new Set(), timer: undefined };
  byHandle.set(handle, [...(byHandle.get(handle) ?? []), disposer]);
}

export function noteDisposerEnded(slot: Slot): void {
  const disposer = slot.provider.args && disposerOf(slot);
  if (!disposer) return;
  const { byHandle, waiting } = state();
  const { handle } = slot.provider;
  const others = byHandle.get(handle)?.filter((each) => each !== disposer) ?? [];
  if (others.length > 0) byHandle.set(handle, others);
  else byHandle.delete(handle);
  waiting.delete(disposer);
  clearTimeout(disposer.timer);
  disposer.waiters.forEach(resume);
}

/**
 * What `caller` must wait for before it starts a member's async factory, if anything. The promise gives the disposer,
 * which the caller passes as `waitedFor` when it asks again: after a deadlock, that disposer is still running.
 */
export function waitForDisposer(
  provider: Provider,
  owner: ScopeState,
  caller: Context,
  builder: Slot | undefined,
  waitedFor: RunningDisposer | undefined,
): Promise<RunningDisposer> | undefined {
  const { byHandle, waitersByBuilder } = state();
  const disposer = byHandle.get(provider.handle)?.find(({ slot }) => slot.scope === owner);
  // A closing scope runs its disposers one at a time, so the caller may be ahead of the member's in the queue.
  if (!disposer || disposer === waitedFor || isDisposing(owner)) return undefined;
  disposer.timer ??= runtime.storage.run(owner, (ms) => setTimeout(giveUpOn, ms, disposer), LONGEST_WAIT_MS);
  return new Promise((resolve) => {
    const waiter: Waiter = { disposer, builder, resume: () => resolve(disposer) };
    disposer.waiters.add(waiter);
    if (builder) waitersByBuilder.set(builder, (waitersByBuilder.get(builder) ?? new Set()).add(waiter));
    noteWait(waiter, caller);
  });
}

function giveUpOn({ slot }: RunningDisposer): void {
  const text = `is being built again, though the disposer of its last instance has run for ${LONGEST_WAIT_MS} ms. Make the disposer settle, for example with a timeout.`;
  warn('DI_STUCK', slot.provider, text);
  noteDisposerEnded(slot);
}

function resume(waiter: Waiter): void {
  const { waitersByBuilder } = state();
  const ofBuilder = waiter.builder && waitersByBuilder.get(waiter.builder);
  ofBuilder?.delete(waiter);
  if (waiter.builder && ofBuilder?.size === 0) waitersByBuilder.delete(waiter.builder);
  waiter.disposer.waiters.delete(waiter);
  waiter.resume();
}

/** Notes that `caller` has begun to wait for `target`, which may close a circle of waits. */
export function noteWait(target: Awaitable, caller: Context): void {
  const { waiting } = state();
  for (let disposal = disposalOf(caller); disposal; disposal = disposal.outer) {
    const disposer = disposal.isRunning ? disposerOf(disposal.holder) : undefined;
    disposer?.waitsFor.add(target);
    if (disposer) waiting.add(disposer);
  }
  waiting.forEach(resumeItsOwnWaiters);
}

/** Follows who waits for whom from `disposer`, and lets each waiter go on that is waiting for that very disposer. */
function resumeItsOwnWaiters(disposer: RunningDisposer): void {
  if (disposer.waiters.size === 0) return;
  const awaited = new Set(disposer.waitsFor);
  for (const each of awaited) {
    if ('resume' in each) {
      if (!each.disposer.waiters.has(each)) continue;
      if (each.disposer === disposer) resume(each);
      else for (const next of each.disposer.waitsFor) awaited.add(next);
    } else if ('builders' in each) {
      for (const slot of each.builders()) awaited.add(slot);
    } else if (each.state === 'building') {
      for (const read of each.reads ?? []) if (read.direct) awaited.add(read.slot);
      for (const waiter of state().waitersByBuilder.get(each) ?? []) awaited.add(waiter);
    }
  }
}
