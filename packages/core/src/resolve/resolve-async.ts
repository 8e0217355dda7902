import { providerOf } from '../provider/registry.js';
import { whenReady } from './ready.js';

/**
 * The real instance behind a handle, once its async factory and those of all that it `uses` have run.
 * From then on the handle itself works. Anything that is no handle comes back as it is.
 */
export function resolveAsync<T>(handle: T): Promise<T> {
  const provider = providerOf(handle);
  return provider ? whenReady(provider, (instance) => instance as T) : Promise.resolve(handle);
}
