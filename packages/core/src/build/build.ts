// Running a factory: the steps that all have in common, and the sync one.
import type { Outcome } from '../base/types.js';
import { advance, fail, onClosed } from '../close/close.js';
import { disposeNow } from '../close/retire.js';
import { noteChange } from '../graph/plans.js';
import { requireAsyncContext } from '../platform/async-context.js';
import { builderOf } from '../state/context.js';
import { about, chainOf, closed, cycle } from '../state/errors.js';
import { isClosedTo } from '../state/locate.js';
import type { Context, Method, Provider, ScopeState, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { endingOf, isRoot } from '../state/scope.js';
import { createSlot, dropRead, noteRead, release } from '../state/slot.js';
import { addSlot, findSlot, removeSlot, setAside } from '../state/table.js';
import { fill } from './instance.js';

const MAX_DEPTH = 500;

/** Makes the slot for a factory that is about to run, unless it must not. */
export function begin(provider: Provider, owner: ScopeState, parent: Slot | undefined): Slot {
  if (isClosedTo(provider, owner)) throw closed(provider, owner, parent);
  if (provider.scope === 'thread' && isRoot(owner)) requireAsyncContext("A 'thread' service outside a scope");
  let depth = 0;
  for (let above = parent; above !== undefined; above = above.parent) {
    depth++;
    if (above.provider === provider && above.scope === owner && above.state !== 'ready') {
      throw cycle([...chainOf(parent), provider]);
    }
  }
  if (depth >= MAX_DEPTH) {
    const text = `is ${MAX_DEPTH} factories deep. Look for endless recursion, or use handles in methods, not in factories.`;
    throw about('DI_TOO_DEEP', provider, parent, text);
  }
  const slot = createSlot(provider, owner, 'building', parent);
  // Noted now, so that a factory which catches this one's failure still depends on it.
  if (parent?.state === 'building') noteRead(slot, parent);
  return slot;
}

export function callFactory(factory: Method, { args }: Provider): unknown {
  return args === undefined ? factory() : factory(...args);
}

/** Marks the end of a factory that succeeded. */
export function succeed(slot: Slot): void {
  slot.state = 'ready';
  slot.parent = undefined;
  slot.stamp = slot.provider.builtAt = ++runtime.clock;
  if (slot.cleanups !== undefined) endingOf(slot.scope).queue = undefined;
  slot.retirement?.wake?.();
}

/** Marks the end of a factory whose result nobody will use. It is cleaned up at once, so that retries pile nothing up. */
export function abandon(slot: Slot, outcome: Outcome): void {
  slot.state = 'failed';
  slot.value = slot.inner = undefined;
  if (slot.cleanups?.length)
    disposeNow(slot, { outcome, builder: undefined }, (error, source) => fail(slot.scope, error, source));
  else release(slot);
}

/** Makes a finished slot the one that its provider's handle finds, unless it was retired while its factory ran. */
export function keep(slot: Slot): void {
  if (slot.retirement !== undefined) return;
  const { provider, scope } = slot;
  const other = findSlot(scope, provider);
  if (other !== slot) {
    if (other !== undefined) removeSlot(other);
    addSlot(slot);
  }
  const { tracker } = provider.definition;
  if (other !== slot && other?.pending) {
    // The sync factory of a two-way provider has won the race.
    other.pending.winner = slot;
    other.pending.result.resolve(slot);
  }
  if (provider.cell !== undefined) {
    // Nothing retires it, so what it read need not know of it. Its scope keeps that in use, and runs what it deferred.
    for (const read of slot.reads ?? []) {
      const { provider: source, scope: owner } = read.slot;
      const unpin = scope.phase !== 'closed' && source.definition.tracker?.pin(source, owner);
      if (unpin) onClosed(scope, unpin);
      dropRead(read);
    }
    if (slot.cleanups) setAside(slot);
  }
  if (provider.scope === 'singleton') {
    if ((scope === runtime.root || provider.cell) && slot.value !== undefined && !tracker) provider.warm = slot;
    noteChange(slot, 'built');
  }
  tracker?.changed(slot);
}

/** Runs a sync factory in the context of `owner`, and leaves the finished slot to `place`. */
export function build(
  provider: Provider,
  owner: ScopeState,
  factory: Method,
  context: Context,
  place: (slot: Slot) => void = keep,
): Slot {
  const slot = begin(provider, owner, builderOf(context));
  const outer = runtime.building;
  runtime.building = slot;
  runtime.observers++;
  owner.busy++;
  try {
    // Not entering a context that is current saves time, and keeps it off in a program with only sync singletons.
    const isShared = place === keep && isRoot(owner);
    if (context === owner && owner.container.redirect === undefined && !(isShared && runtime.aroundShared))
      fill(slot, callFactory(factory, provider));
    else runFactory(contextFor(owner), isShared, () => fill(slot, callFactory(factory, provider)), undefined);
    succeed(slot);
    place(slot);
  } catch (error) {
    // Restored first, so that what its clean-ups read is not put down to the failed factory.
    runtime.building = outer;
    abandon(slot, { ok: false, error });
    throw error;
  } finally {
    runtime.building = outer;
    runtime.observers--;
    owner.busy--;
    // The factory may have closed its own scope, which then waited for it.
    if (owner.phase !== 'open') advance(owner);
  }
  return slot;
}

/** Enters the context of a factory. `isShared` tells that all users of a container get its instance. */
export function runFactory<Argument>(
  context: Context,
  isShared: boolean,
  run: (argument: Argument) => void,
  argument: Argument,
): void {
  if (isShared && runtime.aroundShared) runtime.aroundShared(() => runtime.storage.run(context, run, argument));
  else runtime.storage.run(context, run, argument);
}

/** What a factory starts stays in its container, though another one has taken over and asked for it. */
function contextFor(owner: ScopeState): Context {
  if (!owner.container.redirect || !isRoot(owner)) return owner;
  return { scope: owner, builder: undefined, disposal: undefined, pinned: true, client: undefined };
}
