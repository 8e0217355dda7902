import type { ProvideOptions } from '../base/types.js';
import type { Definition, Method, Provider } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { createHandle } from './handle.js';

/** Makes a definition from options that have been checked. */
export function createDefinition(
  factory: Method | undefined,
  asyncFactory: Method | undefined,
  options?: Pick<ProvideOptions<never>, 'uses' | 'check' | 'dispose' | 'refresh' | 'eager' | 'live' | 'external'>,
): Definition {
  return {
    factory,
    asyncFactory,
    isAsync: asyncFactory !== undefined,
    uses: options?.uses,
    fixedUses: undefined,
    dispose: options?.dispose as Definition['dispose'],
    check: options?.check as Definition['check'],
    definedAt: ++runtime.clock,
    canRefresh: options?.refresh !== false,
    isEager: options?.eager === true,
    isLive: options?.live === true,
    place: undefined,
    warnsOfListeners: options?.external === undefined,
    external: undefined,
    limits: undefined,
  };
}

/** Makes a provider and its handle. */
export function createProvider(
  name: Provider['name'],
  definition: Definition,
  scope: string | undefined,
  kind: Provider['kind'],
): Provider {
  const id = ++runtime.clock;
  const provider: Provider = {
    cachedSlot: undefined,
    scope: scope ?? 'singleton',
    hash: Math.imul(id, 0x9e3779b1) >>> 10,
    id,
    handle: runtime, // any object, until the handle exists
    name,
    kind,
    definition,
    args: undefined,
    builtAt: 0,
    replacedAt: 0,
    overriddenIn: undefined,
    intercepts: undefined,
    wrap: undefined,
    fixedOwner: undefined,
    ownSlot: undefined,
  };
  provider.handle = createHandle(provider);
  runtime.handles.set(provider.handle, provider);
  return provider;
}
