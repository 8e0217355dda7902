import { closed, cycle, tooDeep } from '../errors.js';
import { append } from '../list.js';
import type { Provider, ScopeState, Slot } from '../model.js';
import { requireAsyncContext } from '../platform/async-context.js';
import { runtime } from '../runtime.js';
import { advance, fail } from '../scope/close.js';
import { currentBuilder, currentContext } from '../scope/context.js';
import { disposeNow } from '../scope/dispose-now.js';
import { addSlot } from '../scope/table.js';
import type { Outcome } from '../types.js';
import { fill } from './instance.js';

const MAX_DEPTH = 500;

export function createSlot(provider: Provider, scope: ScopeState, parent: Slot | undefined): Slot {
  return {
    provider,
    scope,
    state: 'building',
    value: undefined,
    inner: undefined,
    alias: undefined,
    next: undefined,
    parent,
    stamp: ++runtime.clock,
    reads: undefined,
    readBy: 0,
    cleanups: undefined,
    method: undefined,
    bound: undefined,
    methods: undefined,
  };
}

/** Records that the factory of `builder`, if there is one, depends on `slot`. */
export function noteRead(slot: Slot, builder: Slot | undefined): void {
  if (builder === undefined || slot.readBy === builder.stamp) return;
  slot.readBy = builder.stamp;
  builder.reads = append(builder.reads, slot);
}

/** Makes the slot for a factory that is about to run, unless it must not. */
export function begin(provider: Provider, owner: ScopeState, parent: Slot | undefined): Slot {
  if (owner.phase === 'closed' && !provider.unscoped) throw closed(provider, owner, parent);
  if (provider.scope === 'thread' && owner.container === owner)
    requireAsyncContext("A 'thread' service outside a scope");
  let depth = 0;
  for (let above = parent; above !== undefined; above = above.parent) {
    depth++;
    if (above.provider === provider && above.scope === owner && above.state !== 'ready') {
      throw cycle([...chainOf(parent), provider]);
    }
  }
  if (depth >= MAX_DEPTH) throw tooDeep(provider, parent, MAX_DEPTH);
  const slot = createSlot(provider, owner, parent);
  // Noted now, so that a factory which catches this one's failure still depends on it.
  noteRead(slot, parent);
  return slot;
}

/** The providers whose factories led to `slot`, outermost first. */
export function chainOf(slot: Slot | undefined): Provider[] {
  const chain: Provider[] = [];
  for (let each = slot; each; each = each.parent) chain.unshift(each.provider);
  return chain;
}

/** Marks the end of a factory that succeeded. */
export function succeed(slot: Slot): void {
  slot.state = 'ready';
  slot.parent = undefined;
  slot.stamp = ++runtime.clock;
  slot.provider.history = 'built';
  if (slot.cleanups !== undefined) own(slot);
}

/** Marks the end of a factory whose result nobody will use. It is cleaned up at once, so that retries pile nothing up. */
export function abandon(slot: Slot, outcome: Outcome): void {
  slot.state = 'failed';
  slot.value = slot.inner = undefined;
  if (slot.cleanups) disposeNow(slot, outcome, (error) => fail(slot.scope, error));
}

/** Leaves `slot` to its scope's disposal. */
export function own(slot: Slot): void {
  slot.scope.disposables = append(slot.scope.disposables, slot);
}

/** Makes a finished slot the one that its provider's handle finds. */
export function keep(slot: Slot): void {
  const { provider, scope } = slot;
  if (!provider.unscoped) addSlot(slot);
  if (provider.unscoped || (scope === runtime.root && provider.scope === 'singleton')) provider.slot = slot;
  const loser = scope.pending?.get(provider);
  if (loser === undefined) return;
  // The sync factory of a two-way provider has won the race.
  scope.pending?.delete(provider);
  loser.winner = slot;
  loser.resolve(slot);
}

/** Runs a sync factory in the context of `owner`. With `cached` false, nobody but the caller gets the instance. */
export function build(provider: Provider, owner: ScopeState, factory: () => unknown, cached: boolean): Slot {
  const slot = begin(provider, owner, currentBuilder());
  const outer = runtime.building;
  runtime.building = slot;
  runtime.detours++;
  owner.busy++;
  try {
    // What a shared service starts must not be taken over by the process-wide container that asked for it.
    const context = owner.standIn === undefined ? owner : { scope: owner, builder: undefined, pinned: true };
    // Not entering a context that is current saves time, and keeps it off in a program with only sync singletons.
    if (currentContext() === context) fill(slot, factory());
    else runtime.storage.run(context, () => fill(slot, factory()), undefined);
    succeed(slot);
    if (cached) keep(slot);
  } catch (error) {
    // Restored first, so that what its clean-ups read is not put down to the failed factory.
    runtime.building = outer;
    abandon(slot, { ok: false, error });
    throw error;
  } finally {
    runtime.building = outer;
    runtime.detours--;
    owner.busy--;
    // The factory may have closed its own scope, which then waited for it.
    if (owner.closing !== undefined) advance(owner);
  }
  return slot;
}
