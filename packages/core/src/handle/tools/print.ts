// What can be said of a handle without building it.
import { currentContext, scopeOf } from '../../state/context.js';
import { effective, isClosedTo, ownerOf, peekInstance } from '../../state/locate.js';
import type { Provider, Slot } from '../../state/model.js';
import { nameOf } from '../../state/name.js';
import { findSlot } from '../../state/table.js';

/** The state of a provider's instance, as seen from the caller's scope. */
export type ProviderState = 'unbuilt' | 'building' | 'built' | 'closed' | 'no scope';

export function stateOf(wanted: Provider): ProviderState {
  const from = scopeOf();
  const context = currentContext();
  const provider = effective(wanted, from, context);
  const owner = ownerOf(provider, from, context);
  if (!owner) return 'no scope';
  const state = findSlot(owner, provider)?.state;
  if (state === 'ready') return 'built';
  if (state === 'gone' || isClosedTo(provider, owner)) return 'closed';
  return state === 'building' ? state : 'unbuilt';
}

/** The slot with the caller's instance, if that exists. */
export function builtSlot(provider: Provider): Slot | undefined {
  return peekInstance(provider, scopeOf(), currentContext());
}

/** What `console.log` shows. Never the instance, which may hold secrets. */
export function print(provider: Provider): string {
  return `[handle ${nameOf(provider)}: ${stateOf(provider)}]`;
}
