import { aFunction, checkArgument, checkOptions, isObject } from '../../base/arguments.js';
import type { OptionsArgument, ProvideAsyncOptions } from '../../base/types.js';
import { createDefinition, createProvider } from '../../handle/define.js';
import { provideRules } from '../../handle/options.js';
import type { Method } from '../../state/model.js';
import { callSite, nameOf } from '../../state/name.js';
import { reload } from '../hot-reload.js';
import { evict } from './evict.js';
import { createMembers } from './members.js';

/** Gives the handle for a key: the same one each time, with keys compared as in a Map. */
export interface Family<Key, T> {
  (key: Key): T;
  /**
   * Forgets the key's instance, so that the next use builds a new one, and disposes it. Services whose factories read
   * it are disposed first; open scopes that have such a service are waited for.
   */
  evict(key: Key): Promise<void>;
}

/** Options of `provideFamily`: those of `provide`, for every member. */
export interface FamilyOptions<Key, T> extends ProvideAsyncOptions<T> {
  /** A second factory that `resolveAsync` prefers. */
  async?: ((key: Key) => Promise<T>) | undefined;
}

/**
 * Defines a provider for each key.
 *
 * @example
 * const poolOf = provideFamily((tenant: string) => new Pool(urlOf(tenant)), { dispose: (pool) => pool.end() });
 */
export function provideFamily<Key, T extends object>(
  factory: (key: Key) => T,
  ...options: OptionsArgument<T, FamilyOptions<NoInfer<Key>, NoInfer<T>>>
): Family<Key, T>;
export function provideFamily(factory: (key: unknown) => object, given?: unknown): Family<unknown, object> {
  const options = given as FamilyOptions<unknown, object> | undefined;
  checkArgument('The factory of provideFamily()', factory, aFunction);
  checkOptions('provideFamily', options, provideRules);
  const state = reload('family', options?.key, {
    name: options?.name ?? callSite(provideFamily),
    scope: options?.scope ?? 'singleton',
    kind: options?.kind,
    definition: createDefinition(factory as Method, options?.async, options),
    members: createMembers(),
  });
  const { members, definition } = state;

  const family = (key: unknown): object => {
    let provider = members.get(key);
    if (!provider) {
      provider = createProvider(`${nameOf(state)}(${isObject(key) ? 'object' : String(key)})`, definition, options);
      provider.args = [key];
      members.set(key, provider);
    }
    return provider.handle;
  };
  return Object.assign(family, {
    async evict(key: unknown): Promise<void> {
      const provider = members.get(key);
      if (provider) await evict(provider);
    },
  });
}
