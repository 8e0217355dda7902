import { isObject } from '@di/helpers';
import type { Provider } from '../../state/model.js';

/** The providers of a family, by key. */
export interface Members {
  get(key: unknown): Provider | undefined;
  set(key: unknown, provider: Provider): void;
}

/** A member lives while a scope has its instance or somebody has its handle, so used keys do not pile up. */
export function createMembers(): Members {
  // An object key may itself hold the member's handle, so it is held weakly too.
  const byObject = new WeakMap<object, WeakRef<Provider>>();
  const byValue = new Map<unknown, WeakRef<Provider>>();
  const collected = new FinalizationRegistry((key) => {
    if (!byValue.get(key)?.deref()) byValue.delete(key);
  });
  return {
    get: (key) => (isObject(key) ? byObject.get(key) : byValue.get(key))?.deref(),
    set(key, provider) {
      if (isObject(key)) {
        byObject.set(key, new WeakRef(provider));
      } else {
        byValue.set(key, new WeakRef(provider));
        collected.register(provider, key);
      }
    },
  };
}
