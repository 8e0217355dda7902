import type { Provider, ScopeState } from '../model.js';
import { nameOf } from '../provider/name.js';
import { currentState } from '../scope/context.js';
import { effective, ownerOf } from '../scope/locate.js';
import { findSlot } from '../scope/table.js';

/** Where a provider stands for the caller. */
export type ProviderState = 'unbuilt' | 'building' | 'built' | 'closed' | 'no scope';

export function stateOf(wanted: Provider, from: ScopeState): ProviderState {
  const provider = effective(wanted, from);
  const owner = ownerOf(provider, from);
  if (!owner) return 'no scope';
  const slot = findSlot(owner, provider);
  if (slot) return slot.state === 'ready' ? 'built' : 'closed';
  if (owner.phase === 'closed' && !provider.unscoped) return 'closed';
  return owner.pending?.has(provider) ? 'building' : 'unbuilt';
}

/** What `console.log` shows. Never the instance, which may hold secrets. */
export function print(provider: Provider): string {
  return `[handle ${nameOf(provider)}: ${stateOf(provider, currentState())}]`;
}
