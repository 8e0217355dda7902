import { isThenable } from '@di/helpers';
import { answersEveryKey } from '../build/instance.js';
import { use, useAt } from '../build/use.js';
import { whenReady } from '../build/when-ready.js';
import { builtSlot, followAliases } from '../lookup/aliases.js';
import { cachedSlot } from '../lookup/cache.js';
import { isClosedTo } from '../lookup/locate.js';
import { builderOf, currentCaller } from '../state/context.js';
import type { Location, Slot } from '../state/model.js';
import { isToken, providerOf } from '../state/registry.js';
import { createSlot, noteRead } from '../state/slot.js';

/**
 * Returns the real instance behind a handle, and builds it if necessary. Use it where a proxy will not do: to compare
 * identity, or to keep the current request's instance for later. Any other value is returned unchanged.
 *
 * @example
 * const author = resolve(user); // this request's user, whoever reads it later
 * setTimeout(() => console.log(author.name), 1000);
 */
export function resolve<T>(handle: T): T {
  const provider = providerOf(handle);
  return provider === undefined ? handle : (use(provider).value as T);
}

/**
 * Awaits the async providers in a handle's `uses`, at any depth, and then its own factory. Resolves with the real
 * instance, and from then on the handle itself works too. If a factory fails, it rejects and the next call tries again.
 * For a value that is not a handle, it resolves with that value.
 */
export function resolveAsync<T>(handle: T): Promise<T> {
  const provider = providerOf(handle);
  return provider ? (whenReady(provider, instanceIn) as Promise<T>) : Promise.resolve(handle);
}

/** A promise cannot resolve with a mock that has `then`, and would wait for ever. Its handle has no `then`. */
function instanceIn({ provider, value }: Slot): unknown {
  const isThenableMock = provider.overriddenIn !== undefined && isThenable(value) && answersEveryKey(value);
  return isThenableMock ? provider.handle : value;
}

/**
 * Like `resolve`, but returns `undefined` if the handle's scope is not open or its token has not been supplied. Use it
 * for optional values: a handle is always truthy, so `if (user)` tells you nothing.
 */
export function tryResolve<T>(handle: T): T | undefined {
  const provider = providerOf(handle);
  if (!provider) return handle;
  const slot = cachedSlot(provider) ?? followAliases(provider, currentCaller(), useIfPresent);
  return slot?.value as T | undefined;
}

function useIfPresent(location: Location): Slot | undefined {
  const { provider, owner, slot, caller } = location;
  const isAbsent = !owner || (!slot && (isToken(provider) || isClosedTo(provider, owner)));
  if (!isAbsent) return useAt(location);
  // A factory that found nothing still depends on the provider, and is rebuilt if that is overridden later.
  const builder = builderOf(caller);
  if (builder) noteRead(createSlot(provider, caller.scope, 'gone'), builder);
  return undefined;
}

/** Returns whether `value` is a handle whose instance already exists for the caller. It never builds the instance. */
export function isBuilt(value: unknown): boolean {
  const provider = providerOf(value);
  return provider !== undefined && builtSlot(provider, currentCaller()) !== undefined;
}
