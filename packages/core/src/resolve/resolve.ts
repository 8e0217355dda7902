import type { Provider, Slot } from '../model.js';
import { providerOf } from '../provider/registry.js';
import { currentBuilder, currentState } from '../scope/context.js';
import { effective, onwardFrom, ownerOf, peekInstance } from '../scope/locate.js';
import { findSlot } from '../scope/table.js';
import { createSlot, noteRead } from './build.js';
import { extendTrail, use, useOne } from './use.js';

/** The real instance behind a handle, built if need be. Anything that is no handle comes back as it is. */
export function resolve<T>(handle: T): T {
  const provider = providerOf(handle);
  return provider === undefined ? handle : (use(provider).value as T);
}

/** Like `resolve`, but `undefined` where the handle's scope is not open or its token is not supplied. */
export function tryResolve<T>(handle: T): T | undefined {
  const trail: Slot[] = [];
  let from = currentState();
  let value: unknown = handle;
  for (let wanted: Provider | undefined = providerOf(handle); wanted; wanted = providerOf(value)) {
    const provider = effective(wanted, from);
    const owner = ownerOf(provider, from);
    const isOpen = owner && (owner.phase !== 'closed' || provider.unscoped);
    if (!isOpen || !(provider.factory ?? provider.asyncFactory ?? findSlot(owner, provider))) {
      // A factory that found nothing still depends on the provider, should that be overridden later.
      noteRead({ ...createSlot(provider, from, undefined), state: 'gone' }, currentBuilder());
      return undefined;
    }
    const slot = useOne(wanted, from);
    extendTrail(trail, slot);
    from = onwardFrom(provider, owner, from);
    value = slot.alias?.handle ?? slot.value;
  }
  return value as T;
}

/** Whether `value` is a handle whose instance exists for the caller. It never builds. */
export function isBuilt(value: unknown): boolean {
  const provider = providerOf(value);
  return provider !== undefined && peekInstance(provider, currentState()) !== undefined;
}
