import { keyConflict } from '../errors.js';
import type { Provider } from '../model.js';
import { runtime } from '../runtime.js';

/**
 * Registers `provider` under `key`. If the key is taken, gives the earlier provider instead, which keeps its live
 * instances and builds later ones with the new code.
 */
export function redefine(key: string, provider: Provider): Provider | undefined {
  const earlier = runtime.keyed.get(key);
  if (!earlier) {
    runtime.keyed.set(key, provider);
    return undefined;
  }
  if (earlier.scope !== provider.scope || earlier.kind !== provider.kind) throw keyConflict(earlier, key);
  const { slot, handle, wrap } = earlier;
  return Object.assign(earlier, provider, { slot, handle, wrap, history: 'redefined' });
}
