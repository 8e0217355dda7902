// Running a factory: the steps that sync and async ones have in common, and the sync one.
//
// A request runs `build` and `runSyncFactory` for each of its services. They make no closures, because V8 allocates a
// closure's variables at every call of the function around it, also on a path that does not reach the closure.
import { SHORT_CUTS } from '../base/short-cuts.js';
import type { Outcome } from '../base/types.js';
import { continueClosing, recordFailure } from '../close/close.js';
import { disposeSlot } from '../close/dispose-retired.js';
import { noteBuilt } from '../graph/plans.js';
import { cacheSingleton } from '../lookup/cache.js';
import { isClosedTo } from '../lookup/locate.js';
import { requireAsyncContext } from '../platform/async-context.js';
import { builderOf, createContext, currentContext } from '../state/context.js';
import { chainOf, closedError, cycleError, noteOriginOfError, providerError } from '../state/errors.js';
import type { Context, Method, Provider, ScopeState, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { closeStateOf, isRoot } from '../state/scope.js';
import { createSlot, dropRead, noteRead, release } from '../state/slot.js';
import { addSlot, findSlot, keepUnlisted, removeSlot } from '../state/table.js';
import { addScopeUse, trackScopeUses } from '../state/usage.js';
import { setInstance } from './instance.js';
import { type Trace, traceOf } from './trace.js';

const MAX_DEPTH = 500;

type Store = (slot: Slot) => void;

/** Runs a sync factory in the context of `owner`, and hands the finished slot to `store`. */
export function build(
  provider: Provider,
  owner: ScopeState,
  factory: Method,
  caller: Context,
  store: Store = publish,
): Slot {
  const parent = builderOf(caller);
  checkCanBuild(provider, owner, parent);
  // What `fresh` builds outside any scope is no singleton.
  const isolate = store === publish && isRoot(owner) ? runtime.runSingletonFactory : undefined;
  const trace = traceOf('build', provider, owner);
  if (isolate === undefined && trace === undefined) return runSyncFactory(provider, owner, factory, parent, store);
  const run = runSyncFactory.bind(undefined, provider, owner, factory, parent, store);
  // The trace is inside the isolation, which would otherwise drop the stores that are bound to it.
  const traced = trace
    ? traceSyncFactory.bind(undefined, trace, store === publish ? provider : undefined, owner, run)
    : run;
  return isolate ? isolate(traced) : traced();
}

/** `cached` is the provider, unless the instance is for `fresh`. A subscriber to the trace may build that one first. */
function traceSyncFactory(trace: Trace, cached: Provider | undefined, owner: ScopeState, run: () => Slot): Slot {
  const runUnlessBuilt = (): Slot => {
    const built = cached && findSlot(owner, cached);
    return built?.state === 'ready' ? built : run();
  };
  return trace.run(runUnlessBuilt, () => false);
}

function runSyncFactory(
  provider: Provider,
  owner: ScopeState,
  factory: Method,
  parent: Slot | undefined,
  store: Store,
): Slot {
  const slot = beginBuild(provider, owner, parent);
  const outer = runtime.building;
  runtime.building = slot;
  owner.syncWork++;
  try {
    if (isInContextOf(owner)) fillSlot(factory, slot);
    else runtime.storage.run(contextFor(owner), fillSlot.bind(undefined, factory), slot);
    markReady(slot);
    store(slot);
  } catch (error) {
    // Restored first, so that what the slot's cleanups read is not put down to the failed factory.
    runtime.building = outer;
    discard(slot, { ok: false, error });
    throw error;
  } finally {
    runtime.building = outer;
    owner.syncWork--;
    // The factory may have closed its own scope, which then waited for it.
    if (owner.phase !== 'open') continueClosing(owner);
  }
  return slot;
}

function fillSlot(factory: Method, slot: Slot): void {
  setInstance(slot, callFactory(factory, slot.provider));
}

/** Skipping a context that is current saves time, and leaves async context off in a program with only sync singletons. */
function isInContextOf(owner: ScopeState): boolean {
  return SHORT_CUTS && currentContext() === owner && owner.container.replacement === undefined;
}

/** Work that a singleton's factory starts stays in its container, even while a process-wide one replaces that. */
function contextFor(owner: ScopeState): Context {
  if (owner.container.replacement === undefined || !isRoot(owner)) return owner;
  const context = createContext(owner);
  context.staysInContainer = true;
  return context;
}

export function callFactory(factory: Method, { args }: Provider): unknown {
  return args === undefined ? factory() : factory(...args);
}

/** Throws if the factory of `provider` must not run. `parent` is the factory that has asked for it. */
export function checkCanBuild(provider: Provider, owner: ScopeState, parent: Slot | undefined): void {
  if (isClosedTo(provider, owner)) throw closedError(provider, owner, parent);
  if (provider.scope === 'thread' && isRoot(owner)) requireAsyncContext("A 'thread' service outside a scope");
  if (parent !== undefined) checkChain(provider, owner, parent);
}

/** Makes the slot for a factory that is about to run. */
export function beginBuild(provider: Provider, owner: ScopeState, parent: Slot | undefined): Slot {
  const slot = createSlot(provider, owner, 'building', parent);
  if (provider.args !== undefined) trackScopeUses(slot);
  // Noted now, so that a factory which catches this one's failure still depends on it.
  if (parent?.state === 'building') noteRead(slot, parent);
  return slot;
}

/** Throws if the factories that have led to `provider` include its own, or are too many. */
function checkChain(provider: Provider, owner: ScopeState, parent: Slot): void {
  let depth = 0;
  for (let above: Slot | undefined = parent; above !== undefined; above = above.parent) {
    depth++;
    if (above.provider === provider && above.scope === owner && above.state !== 'ready') {
      throw cycleError([...chainOf(parent), provider]);
    }
  }
  if (depth >= MAX_DEPTH) {
    const text = `is ${MAX_DEPTH} factories deep. Look for endless recursion, or use handles in methods, not in factories.`;
    throw providerError('DI_TOO_DEEP', provider, parent, text);
  }
}

/** Ends the build of a factory that succeeded. */
export function markReady(slot: Slot): void {
  slot.state = 'ready';
  slot.parent = undefined;
  slot.readyAt = slot.provider.builtAt = ++runtime.clock;
  if (slot.reads !== undefined && canBeEvictedAsDependent(slot)) trackScopeUses(slot);
  // If the scope is already disposing, it must sort its disposables again.
  if (slot.cleanups !== undefined) closeStateOf(slot.scope).queue = undefined;
  slot.retirement?.onChange?.();
}

/** An eviction takes with it the services of the same scope that were built on the member. */
function canBeEvictedAsDependent({ provider, reads = [], scope }: Slot): boolean {
  if (provider.ownSlot !== undefined) return false;
  for (const { slot } of reads) {
    if (slot.usage !== undefined && slot.scope === scope) return true;
    // A singleton's factory may have opened a scope, and read a service there that was built on a member.
    if (slot.reads !== undefined && isRoot(scope) && !isRoot(slot.scope)) return true;
  }
  return false;
}

/** Ends a build whose result nobody will use. Its cleanups run at once, so that retries pile nothing up. */
export function discard(slot: Slot, outcome: Outcome): void {
  slot.state = 'failed';
  slot.value = slot.inner = undefined;
  if (!outcome.ok) noteOriginOfError(outcome.error, slot);
  if (!slot.cleanups?.length) release(slot);
  else disposeSlot(slot, { outcome, builder: undefined }, (error, source) => recordFailure(slot.scope, error, source));
}

/** Makes a ready slot the one that its provider's handle finds, unless it was retired while its factory ran. */
export function publish(slot: Slot): void {
  if (slot.retirement !== undefined) return;
  const { provider, scope } = slot;
  const other = findSlot(scope, provider);
  if (other !== slot) {
    if (other !== undefined) removeSlot(other);
    addSlot(slot);
    if (other?.asyncBuild) {
      // The provider has both kinds of factory, and the sync one has finished first.
      other.asyncBuild.winner = slot;
      other.asyncBuild.result.resolve(slot);
    }
  }
  if (slot.alias !== undefined) scope.hasAliases = true;
  if (provider.ownSlot !== undefined) finishLazyValue(slot);
  if (provider.scope === 'singleton') {
    cacheSingleton(slot);
    noteBuilt(slot);
  }
}

/** A `lazy` value is never rebuilt, so it is no dependent of what it read. Its scope counts as the user of that. */
function finishLazyValue(slot: Slot): void {
  for (const read of slot.reads ?? []) {
    addScopeUse(read.slot, slot.scope.usesCountFor ?? slot.scope);
    dropRead(read);
  }
  // The scope still runs what the factory deferred.
  if (slot.cleanups) keepUnlisted(slot);
}
