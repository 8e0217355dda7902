import { whenReady } from '../build/ready.js';
import { extendTrail, use, useOne, warmSlot } from '../build/use.js';
import { builtSlot } from '../handle/tools/print.js';
import { builderOf, currentContext, hosted, scopeOf } from '../state/context.js';
import { effective, isClosedTo, onwardFrom, ownerOf } from '../state/locate.js';
import type { Slot } from '../state/model.js';
import { isToken, providerOf } from '../state/registry.js';
import { createSlot, noteRead } from '../state/slot.js';
import { findSlot } from '../state/table.js';

/** The real instance behind a handle, built if need be. Anything that is no handle comes back as it is. */
export function resolve<T>(handle: T): T {
  const provider = providerOf(handle);
  return provider === undefined ? handle : (use(provider).value as T);
}

/**
 * The real instance behind a handle, once its async factory and those of all that it `uses` have run.
 * From then on the handle itself works. Anything that is no handle comes back as it is.
 */
export function resolveAsync<T>(handle: T): Promise<T> {
  const provider = providerOf(handle);
  return provider ? whenReady(provider, (slot) => slot.value as T) : Promise.resolve(handle);
}

/** Like `resolve`, but `undefined` where the handle's scope is not open or its token is not supplied. */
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

/** Whether `value` is a handle whose instance exists for the caller. It never builds. */
export function isBuilt(value: unknown): boolean {
  const provider = providerOf(value);
  return provider !== undefined && builtSlot(provider) !== undefined;
}
