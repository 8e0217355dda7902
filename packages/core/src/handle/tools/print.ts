// What can be said of a handle without building it.
import { isClosedTo, locate } from '../../lookup/locate.js';
import { currentCaller } from '../../state/context.js';
import type { Provider } from '../../state/model.js';
import { nameOf } from '../../state/name.js';

/** The state of a provider's instance, as seen from the caller's scope. */
export type ProviderState = 'unbuilt' | 'building' | 'built' | 'closed' | 'no scope';

export function stateOf(wanted: Provider): ProviderState {
  const { provider, owner, slot } = locate(wanted, currentCaller());
  if (!owner) return 'no scope';
  if (slot?.state === 'ready') return 'built';
  if (slot?.state === 'gone' || isClosedTo(provider, owner)) return 'closed';
  return slot?.state === 'building' ? 'building' : 'unbuilt';
}

/** What `console.log` shows. Never the instance, which may hold secrets. */
export function print(provider: Provider): string {
  let state: ProviderState = 'no scope';
  try {
    state = stateOf(provider);
  } catch {
    // A host may refuse to find the request, and printing must not fail for that.
  }
  return `[handle ${nameOf(provider)}: ${state}]`;
}
