import { whenReady } from '../build/ready.js';
import { extendTrail, use, useOne, warmSlot } from '../build/use.js';
import { builtSlot } from '../handle/tools/print.js';
import { builderOf, currentContext, hosted, scopeOf } from '../state/context.js';
import { effective, isClosedTo, onwardFrom, ownerOf } from '../state/locate.js';
import type { Slot } from '../state/model.js';
import { isToken, providerOf } from '../state/registry.js';
import { createSlot, noteRead } from '../state/slot.js';
import { findSlot } from '../state/table.js';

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
  return provider ? whenReady(provider, (slot) => slot.value as T) : Promise.resolve(handle);
}

/**
 * Like `resolve`, but returns `undefined` if the handle's scope is not open or its token has not been supplied. Use it
 * for optional values: a handle is always truthy, so `if (user)` tells you nothing.
 */
export function tryResolve<T>(handle: T): T | undefined {
  let wanted = providerOf(handle);
  if (!wanted) return handle;
  const warm = warmSlot(wanted);
  if (warm) return warm.value as T;
  let context = currentContext();
  const trail: Slot[] = [];
  for (let from = scopeOf(context); ; ) {
    if (context.host) {
      context = hosted(context, wanted);
      if (!context.host) from = context.scope;
    }
    const provider = effective(wanted, from, context);
    const owner = ownerOf(provider, from, context);
    if (!owner || (!findSlot(owner, provider) && (isToken(provider) || isClosedTo(provider, owner)))) {
      // A factory that found nothing still depends on the provider, should that be overridden later.
      noteRead(createSlot(provider, from, 'gone'), builderOf(context));
      return undefined;
    }
    const slot = useOne(wanted, from, context);
    if (!slot.alias) return slot.value as T;
    extendTrail(trail, slot);
    from = onwardFrom(provider, owner, from);
    wanted = slot.alias;
  }
}

/** Returns whether `value` is a handle whose instance already exists for the caller. It never builds the instance. */
export function isBuilt(value: unknown): boolean {
  const provider = providerOf(value);
  return provider !== undefined && builtSlot(provider) !== undefined;
}
