import { append } from '../base/list.js';
import { build } from '../build/build.js';
import { builderOf, currentContext, hosted, scopeOf } from '../state/context.js';
import { closed, cycle, misuse } from '../state/errors.js';
import { routed } from '../state/locate.js';
import type { Cleanup, Provider, Slot } from '../state/model.js';
import { requireProvider } from '../state/registry.js';
import { isRoot } from '../state/scope.js';
import { handOverReads } from '../state/slot.js';
import { setAside } from '../state/table.js';

/**
 * Runs a provider's sync factory again and returns a new, uncached instance. Other libraries call this transient. The
 * factory runs in the current scope, which disposes the instance: outside any scope, that happens only at shutdown. If
 * another factory calls `fresh`, the instance is disposed with that factory's service.
 */
export function fresh<T extends object>(handle: T): T {
  // Whatever the provider's own scope, the caller's request is to dispose the instance.
  const context = hosted(currentContext());
  const scope = scopeOf(context);
  const builder = builderOf(context);
  const aliases: Provider[] = [];
  let wanted: Provider | undefined = requireProvider('The argument of fresh()', handle);
  let slot!: Slot;
  while (wanted) {
    if (aliases.includes(wanted)) throw cycle([...aliases, wanted]);
    aliases.push(wanted);
    const provider = routed(wanted, scope);
    const { factory } = provider.definition;
    if (!factory) throw misuse(provider, 'has no sync factory for fresh() to run. Define it with provide().');
    slot = build(provider, scope, factory, context, (made) => place(made, builder));
    if (slot.state !== 'ready') throw closed(provider, scope, builder);
    wanted = slot.alias;
  }
  return slot.value as T;
}

function place(slot: Slot, builder: Slot | undefined): void {
  if (slot.cleanups && builder?.scope === slot.scope) {
    // It is a part of the service that is being built, and goes with that: also when it fails or is retired.
    for (const cleanup of slot.cleanups) {
      const own: Cleanup = (outcome) => cleanup(outcome);
      own.slot = cleanup.slot ?? slot;
      builder.cleanups = append(builder.cleanups, own);
    }
    const { reads } = slot;
    handOverReads(slot);
    // They still tell its disposer which instances it came from.
    slot.reads = reads;
    slot.cleanups = undefined;
  } else if (slot.cleanups || (slot.reads && !isRoot(slot.scope))) {
    // What it read must outlive its scope. A container may never end, so it keeps only what it has to dispose.
    setAside(slot);
  } else handOverReads(slot);
}
