import { closed, cycle, noSyncFactory } from '../errors.js';
import type { Provider, Slot } from '../model.js';
import { requireProvider } from '../provider/registry.js';
import { build, own } from '../resolve/build.js';
import { currentBuilder, currentState } from '../scope/context.js';
import { effective } from '../scope/locate.js';

/** A new instance that nobody else gets. Its factory runs in the current scope, which disposes it. */
export function fresh<T extends object>(handle: T): T {
  const scope = currentState();
  const aliases: Provider[] = [];
  let wanted: Provider | undefined = requireProvider('The argument of fresh()', handle);
  let slot!: Slot;
  while (wanted) {
    if (aliases.includes(wanted)) throw cycle([...aliases, wanted]);
    aliases.push(wanted);
    const provider = effective(wanted, scope);
    if (!provider.factory) throw noSyncFactory(provider);
    slot = build(provider, scope, provider.factory, false);
    if (slot.state !== 'ready') throw closed(provider, scope, currentBuilder());
    // An eviction must find the open scopes that have something built on its instance, with a disposer or not.
    if (slot.reads && !slot.cleanups && scope !== scope.container) {
      slot.cleanups = [];
      own(slot);
    }
    wanted = slot.alias;
  }
  return slot.value as T;
}
