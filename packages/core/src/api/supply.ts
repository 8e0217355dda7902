import { build } from '../build/build.js';
import { locateInService } from '../lookup/locate.js';
import { currentCaller } from '../state/context.js';
import { describeScope, misuse, noScopeError } from '../state/errors.js';
import type { Provider } from '../state/model.js';
import { isToken, requireProvider } from '../state/registry.js';
import { featureState } from '../state/runtime.js';
import { isRoot } from '../state/scope.js';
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
  const location = locateInService(provider, currentCaller());
  const { caller } = location;
  const owner = location.inheritedBy ?? location.owner;
  const from = caller.scope;
  if (provider.scope === 'singleton' && !isRoot(from) && unscopedTokens().has(provider)) {
    const text = `has no \`scope\`, so it is a singleton: all scopes see the value that this ${describeScope(from)} supplies. Set scope: '${from.name}', or scope: 'singleton' to share it.`;
    warn('DI_SHARED_TOKEN', provider, text);
  }
  const { overriddenIn } = location.provider;
  if (overriddenIn && !isRoot(overriddenIn)) {
    throw misuse(
      provider,
      `is overridden in this ${describeScope(overriddenIn)}, so it cannot be supplied. Override it again.`,
    );
  }
  // A container's override wins over what the program supplies, so that a test can fix the user. It needs no scope.
  if (location.provider !== provider) return;
  if (!owner) throw noScopeError(location);
  if (owner.inheritance?.read.has(provider)) {
    const text = `has been read in this ${describeScope(owner)}, which inherited its value, so it is too late to supply another. Call supply() first.`;
    throw misuse(provider, text);
  }
  if (location.slot && !location.inheritedBy) {
    const advice =
      provider.scope === 'singleton'
        ? "It is a singleton, shared by all requests. For one value per request, set { scope: 'request' }"
        : `Open a new scope to supply another: runInScope('${provider.scope}', …, { inherit: true }) keeps the other tokens`;
    throw misuse(provider, `already has a value in this ${describeScope(owner)}. ${advice}.`);
  }
  build(provider, owner, () => value, caller);
}
