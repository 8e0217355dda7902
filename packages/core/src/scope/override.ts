import { scopeClosed } from '../errors.js';
import type { Provider, ScopeState, Swaps } from '../model.js';
import { TRACKS_ASYNC } from '../platform/async-context.js';
import { dependentsOf } from './dependents.js';
import { removeSlot } from './table.js';

/** Puts other factories in `provider`'s place in `container`, and forgets what was built from the old ones. */
export function installOverride(
  container: ScopeState,
  provider: Provider,
  definition: Pick<Provider, 'scope' | 'factory' | 'asyncFactory' | 'uses'>,
): void {
  if (container.phase === 'closed') throw scopeClosed(container, 'override a provider');
  // In a browser nobody knows what an async factory read after its first await, so all that they made is stale.
  const stale = dependentsOf(
    container,
    (slot) => (slot.provider.replaces ?? slot.provider) === provider || (!TRACKS_ASYNC && !!slot.provider.asyncFactory),
  );
  for (const slot of stale) {
    // They may be in use, so they stay among their scope's disposables until it closes.
    if (slot.scope.container === container) removeSlot(slot);
  }
  (container.swaps as Swaps).overrides.set(provider, {
    ...provider,
    ...definition,
    slot: undefined,
    dispose: undefined,
    check: undefined,
    wrap: undefined,
    home: definition.scope === 'singleton' ? container : undefined,
    unscoped: false,
    replaces: provider,
  });
}
