// From a handle to its provider.
import { HANDLE, ownValue } from '@di/helpers';
import { check } from '../base/check.js';
import type { Provider } from './model.js';
import { runtime } from './runtime.js';

export function providerOf(value: unknown): Provider | undefined {
  return runtime.handles.get(value as object);
}

/** The handle's own provider, where `provider` may be a copy such as an override. */
export function originalOf(provider: Provider): Provider {
  return providerOf(provider.handle) as Provider;
}

/** Notes that the handle of `provider` is about to mean another instance, which disposers must then allow for. */
export function noteReplaced(provider: Provider): void {
  originalOf(provider).replacedAt = ++runtime.clock;
}

export function requireProvider(what: string, value: unknown): Provider {
  const provider = providerOf(value);
  if (provider) return provider;
  const standsForOne = HANDLE in Object(value);
  const advice = standsForOne ? ' Pass serviceOf(Class), or the handle behind a deferred view.' : '';
  const later = value === undefined ? ' If it is defined later, refer to it inside a function.' : '';
  throw check.badArgument(what, 'a handle', value, advice + later);
}

export function isToken({ definition }: Provider): boolean {
  return !(definition.factory ?? definition.asyncFactory);
}

/** What another @di package has put under `mark` on the provider's factory. A factory that is a handle is not built. */
export function markOf({ definition: { factory } }: Provider, mark: symbol): unknown {
  return factory === undefined || isHandle(factory) ? undefined : ownValue(factory, mark);
}

/** Returns whether `value` is a handle, such as `provide` and `token` return. It never builds the instance. */
export function isHandle(value: unknown): boolean {
  return runtime.handles.has(value as object);
}
