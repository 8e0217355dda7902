import { aFunction, aName, checkArgument, checkOptions } from '../base/arguments.js';
import { misuse } from '../state/errors.js';
import type { Provider } from '../state/model.js';
import { requireProvider } from '../state/registry.js';
import { featureState } from '../state/runtime.js';

interface Decorator {
  wrap(inner: object): object;
  key: string | undefined;
  /** The stamp of the definition that it was applied to. */
  stamp: number;
}

/**
 * Wraps each instance of a provider, so that all users of `handle` get what `wrap` returns. A later decorator wraps an
 * earlier one, and the provider's disposer receives the unwrapped instance.
 *
 * Throws `DI_USAGE` if the provider has already been built, unless it replaces a decorator with the same `key`, as in a
 * hot reload.
 */
export function decorate<T extends object>(
  handle: T,
  wrap: (inner: NoInfer<T>) => NoInfer<T>,
  options?: { key?: string | undefined },
): void {
  const provider = requireProvider('The first argument of decorate()', handle);
  checkArgument('The second argument of decorate()', wrap, aFunction);
  checkOptions('decorate', options, { key: aName });
  const added: Decorator = { wrap, key: options?.key, stamp: provider.definition.stamp };
  // A family forgets a member that nothing refers to, and would forget its decorators with it.
  const known = provider.args
    ? featureState('decorated members', () => new Map<Provider, Decorator[]>())
    : featureState('decorators', () => new WeakMap<Provider, Decorator[]>());
  const earlier = known.get(provider) ?? [];
  const replaced = earlier.find(({ key }) => key !== undefined && key === added.key);
  if (!replaced && provider.builtAt > added.stamp) {
    throw misuse(provider, 'is already built, so it is too late to wrap it. Call decorate() before its first use.');
  }
  // Once the provider itself was reloaded, its decorators are applied again in their order, and must not pile up.
  const decorators =
    replaced?.stamp === added.stamp
      ? earlier.map((each) => (each === replaced ? added : each))
      : [...earlier.filter((each) => each !== replaced && (each.key || each.stamp === added.stamp)), added];
  known.set(provider, decorators);
  provider.wrap = (made) => decorators.reduce((inner, { wrap }) => wrap(inner), made);
}
