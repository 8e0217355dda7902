import { aFunction, checkArgument } from '../arguments.js';
import { decoratedTooLate } from '../errors.js';
import type { Provider } from '../model.js';
import { requireProvider } from '../provider/registry.js';

/** A family forgets a member that nothing refers to, and would forget its decorators with it. */
const decorated = new Set<Provider>();

/**
 * Wraps a provider's instances for all its users. A later decorator wraps an earlier one, and the provider's disposer
 * gets the inner instance. It is an error once the provider has been built.
 */
export function decorate<T extends object>(handle: T, wrap: (inner: NoInfer<T>) => NoInfer<T>): void {
  const provider = requireProvider('The first argument of decorate()', handle);
  checkArgument('The second argument of decorate()', wrap, aFunction);
  if (provider.history === 'built') throw decoratedTooLate(provider);
  // After a hot reload the same decorators are applied again, and must not pile up.
  const earlier = provider.history === 'redefined' ? undefined : provider.wrap;
  provider.history = 'unbuilt';
  if (!provider.unscoped) decorated.add(provider);
  provider.wrap = (inner) => wrap((earlier ? earlier(inner) : inner) as T);
}
