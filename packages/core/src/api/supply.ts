import { build } from '../build/build.js';
import { currentContext, hosted, scopeOf } from '../state/context.js';
import { label, misuse, noScope } from '../state/errors.js';
import { ownerOf, routed } from '../state/locate.js';
import type { Provider } from '../state/model.js';
import { isToken, requireProvider } from '../state/registry.js';
import { featureState } from '../state/runtime.js';
import { isRoot } from '../state/scope.js';
import { findSlot } from '../state/table.js';
import { warn } from '../state/warn.js';

/** The tokens that are singletons only because their definition does not say. */
export function unscopedTokens(): WeakSet<Provider> {
  return featureState('unscoped tokens', () => new WeakSet());
}

/**
 * Sets a token's value in the scope that the token belongs to, such as the current request. A second call for that
 * scope throws `DI_USAGE`. The value is an object or another handle, and is never disposed.
 *
 * @example
 * await runInScope('request', () => {
 *   supply(user, { name: 'Ada' });
 *   console.log(user.name);
 * });
 */
export function supply<T extends object>(token: T, value: NoInfer<T>): void {
  const provider = requireProvider('The first argument of supply()', token);
  if (!isToken(provider)) {
    throw misuse(
      provider,
      'has a factory, so it cannot be supplied. Define it with token(), or override it in a test.',
    );
  }
  const context = hosted(currentContext(), provider);
  const from = scopeOf(context);
  if (provider.scope === 'singleton' && !isRoot(from) && unscopedTokens().has(provider)) {
    const text = `has no \`scope\`, so it is a singleton: all scopes see the value that this ${label(from)} supplies. Set scope: '${from.name}', or scope: 'singleton' to share it.`;
    warn('DI_SHARED_TOKEN', provider, text);
  }
  // An override wins over what the program supplies, and needs no scope.
  if (routed(provider, from) !== provider) return;
  const owner = ownerOf(provider, from, context);
  if (!owner) throw noScope(provider, from, context);
  if (findSlot(owner, provider)) {
    const advice =
      provider.scope === 'singleton'
        ? "It is a singleton, shared by all requests. For one value per request, set { scope: 'request' }"
        : 'Open a new scope to supply another';
    throw misuse(provider, `already has a value in this ${label(owner)}. ${advice}.`);
  }
  build(provider, owner, () => value, context);
}
