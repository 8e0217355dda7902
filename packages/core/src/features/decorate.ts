import { aFunction, aName } from '@di/helpers';
import { check } from '../base/check.js';
import { misuse } from '../state/errors.js';
import type { Provider } from '../state/model.js';
import { requireProvider } from '../state/registry.js';
import { featureState } from '../state/runtime.js';

interface Decorator {
  wrap(inner: object): object;
  key: string | undefined;
  /** When the definition that it was applied to was made. A reload makes another. */
  definedAt: number;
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
  check.checkArgument('The second argument of decorate()', wrap, aFunction);
  check.checkOptions('decorate', options, { key: aName });
  const added: Decorator = { wrap, key: options?.key, definedAt: provider.definition.definedAt };
  // A family forgets a member that nothing refers to, and would forget its decorators with it.
  const known = provider.args
    ? featureState('decorated members', () => new Map<Provider, Decorator[]>())
    : featureState('decorators', () => new WeakMap<Provider, Decorator[]>());
  const earlier = known.get(provider) ?? [];
  const replaced = earlier.find(({ key }) => key !== undefined && key === added.key);
  if (!replaced && provider.builtAt > added.definedAt) {
    throw misuse(provider, 'is already built, so it is too late to wrap it. Call decorate() before its first use.');
  }
  let decorators: Decorator[];
  if (replaced?.definedAt === added.definedAt) {
    // Only the decorator's module was reloaded, so the new decorator takes the old one's place.
    decorators = earlier.map((each) => (each === replaced ? added : each));
  } else {
    // After the provider's own reload its decorators are applied again. Those with no key would pile up, so they go.
    const kept = earlier.filter((each) => each !== replaced && (each.key || each.definedAt === added.definedAt));
    decorators = [...kept, added];
  }
  known.set(provider, decorators);
  provider.wrap = (made) => decorators.reduce((inner, { wrap }) => wrap(inner), made);
}
