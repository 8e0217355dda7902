import { createHandle } from '../handle/handle.js';
import type { Provider } from '../model.js';
import { runtime } from '../runtime.js';
import type { ProvideOptions } from '../types.js';
import { redefine } from './key.js';

/** Makes a provider and its handle from options that have been checked. */
export function define<T>(
  name: Provider['name'],
  factory: Provider['factory'],
  asyncFactory: Provider['asyncFactory'],
  options: ProvideOptions<T> | undefined,
): Provider {
  const provider: Provider = {
    slot: undefined,
    handle: runtime, // any object, until the handle exists
    name,
    scope: options?.scope ?? 'singleton',
    kind: options?.kind,
    factory,
    asyncFactory,
    uses: options?.uses,
    dispose: options?.dispose as Provider['dispose'],
    check: options?.check as Provider['check'],
    wrap: undefined,
    home: undefined,
    unscoped: false,
    replaces: undefined,
    history: 'unbuilt',
  };
  const earlier = options?.key === undefined ? undefined : redefine(options.key, provider);
  if (earlier) return earlier;
  provider.handle = createHandle(provider);
  runtime.handles.set(provider.handle, provider);
  return provider;
}
