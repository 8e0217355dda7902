import { append } from '../base/list.js';
import { build } from '../build/build.js';
import { refuseIfBuiltOnOriginal } from '../build/bypass.js';
import { checkUse } from '../build/use.js';
import { followAliases } from '../lookup/aliases.js';
import { builderOf, callerIn, currentCaller, withHostScope } from '../state/context.js';
import { closedError, misuse } from '../state/errors.js';
import type { Cleanup, Location, ScopeState, Slot } from '../state/model.js';
import { requireProvider } from '../state/registry.js';
import { featureState } from '../state/runtime.js';
import { isRoot, overridesIn } from '../state/scope.js';
import { addRead, createSlot, dropRead, passReadsToReaders } from '../state/slot.js';
import { isListed, keepUnlisted } from '../state/table.js';

/**
 * Runs a provider's sync factory again and returns a new, uncached instance. Other libraries call this transient. The
 * factory runs in the current scope, which disposes the instance: outside any scope, that happens only at shutdown. If
 * another factory calls `fresh`, the instance is disposed with that factory's service.
 */
export function fresh<T extends object>(handle: T): T {
  const wanted = requireProvider('The argument of fresh()', handle);
  // Whatever the provider's own scope, it is the caller's request that must dispose the instance.
  const caller = withHostScope(currentCaller());
  // Work that has outlived its scope is outside any scope, unless the provider says that it needs one.
  const needsScope = wanted.scope !== 'singleton' && wanted.scope !== 'thread';
  // The work of a scope that had overrides stays in it, because in the container the factory would get the originals.
  const isOutside = caller.scope.phase === 'closed' && !needsScope && overridesIn(caller.scope) === undefined;
  const owner = isOutside ? caller.scope.container.root : caller.scope;
  return followAliases(wanted, callerIn(owner, caller), (location) => buildFresh(location, owner)).value as T;
}

function buildFresh(location: Location, owner: ScopeState): Slot {
  const { provider, caller } = location;
  const { intercepts } = provider;
  const factory = intercepts ? () => fresh(intercepts.handle) : provider.definition.factory;
  if (!factory) throw misuse(provider, 'has no sync factory for fresh() to run. Define it with provide().');
  checkUse(location);
  const builder = builderOf(caller);
  if (provider.overriddenIn?.phase === 'closed') throw closedError(provider, provider.overriddenIn, builder);
  const slot = build(provider, owner, factory, caller, (made) => {
    refuseIfBuiltOnOriginal(made, location);
    store(made, builder);
  });
  if (slot.state !== 'ready') throw closedError(provider, owner, builder);
  return slot;
}

function store(slot: Slot, builder: Slot | undefined): void {
  const isPartOfBuilder = builder?.scope === slot.scope;
  if (slot.cleanups && isPartOfBuilder) moveCleanups(slot, builder);
  else if (slot.cleanups) keepUnlisted(slot);
  else {
    // There is nothing to dispose, so the slot is dropped. A container may never close, and keeps no record of it.
    if (!isPartOfBuilder && !isRoot(slot.scope)) keepReadsInScope(slot);
    passReadsToReaders(slot);
  }
}

/** Makes the instance a part of the service that is being built. It goes with that, also if that fails or is retired. */
function moveCleanups(slot: Slot, builder: Slot): void {
  for (const cleanup of slot.cleanups ?? []) {
    const moved: Cleanup = (outcome) => cleanup(outcome);
    moved.slot = cleanup.slot ?? slot;
    builder.cleanups = append(builder.cleanups, moved);
  }
  const { reads } = slot;
  passReadsToReaders(slot);
  // The reads still tell the instance's disposer which instances it was built on.
  slot.reads = reads;
  slot.cleanups = undefined;
}

/** One reader for each scope, which stands for all its fresh instances that have no disposer. */
interface ScopeReads {
  reader: Slot;
  slots: Set<Slot>;
  /** How many reads there may be before those of disposed instances are dropped. */
  limit: number;
}

/** What a fresh instance was built on stays in use until its scope closes. Each such slot is recorded only once. */
function keepReadsInScope({ provider, scope, reads = [] }: Slot): void {
  const byScope = featureState('fresh reads', () => new WeakMap<ScopeState, ScopeReads>());
  for (const { slot } of reads) {
    // What is in no table, such as another fresh instance, is never retired.
    if (!isListed(slot) && !slot.retirement) continue;
    let kept = byScope.get(scope);
    if (!kept) {
      kept = { reader: createSlot(provider, scope, 'gone'), slots: new Set(), limit: 16 };
      byScope.set(scope, kept);
      keepUnlisted(kept.reader);
    }
    if (!kept.slots.has(slot)) addRead(slot, kept.reader, false);
    kept.slots.add(slot);
    if ((kept.reader.reads?.length ?? 0) > kept.limit) dropStaleReads(kept);
  }
}

/** Keeps one read of each instance that still exists. A long-lived scope may see any number of refreshes. */
function dropStaleReads(kept: ScopeReads): void {
  const reads = kept.reader.reads ?? [];
  kept.slots.clear();
  kept.reader.reads = [];
  for (const read of reads) {
    if (read.slot.state === 'gone' || kept.slots.has(read.slot)) dropRead(read);
    else {
      kept.slots.add(read.slot);
      kept.reader.reads.push(read);
    }
  }
  kept.limit = 16 + 2 * kept.slots.size;
}
