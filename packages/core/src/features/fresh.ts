import { build } from '../build/build.js';
import { builderOf, currentContext, scopeOf } from '../state/context.js';
import { closed, cycle, misuse } from '../state/errors.js';
import { routed } from '../state/locate.js';
import type { Provider, Slot } from '../state/model.js';
import { requireProvider } from '../state/registry.js';
import { isRoot } from '../state/scope.js';
import { handOverReads } from '../state/slot.js';
import { setAside } from '../state/table.js';

/** A new instance that nobody else gets. Its factory runs in the current scope, which disposes it. */
export function fresh<T extends object>(handle: T): T {
  const context = currentContext();
  const scope = scopeOf(context);
  const aliases: Provider[] = [];
  let wanted: Provider | undefined = requireProvider('The argument of fresh()', handle);
  let slot!: Slot;
  while (wanted) {
    if (aliases.includes(wanted)) throw cycle([...aliases, wanted]);
    aliases.push(wanted);
    const provider = routed(wanted, scope);
    const { factory } = provider.definition;
    if (!factory) throw misuse(provider, 'has no sync factory for fresh() to run. Define it with provide().');
    slot = build(provider, scope, factory, context, place);
    if (slot.state !== 'ready') throw closed(provider, scope, builderOf(context));
    wanted = slot.alias;
  }
  return slot.value as T;
}

/** What it read must outlive its scope. A container never ends, so it keeps only an instance that it has to dispose. */
function place(slot: Slot): void {
  if (slot.cleanups || (slot.reads && !isRoot(slot.scope))) setAside(slot);
  else handOverReads(slot);
}
