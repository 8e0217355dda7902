import { aFunction, checkArgument, checkOptions, isObject } from '../arguments.js';
import { define } from '../provider/define.js';
import { callSite, nameOf } from '../provider/name.js';
import { provideRules } from '../provider/options.js';
import { runtime } from '../runtime.js';
import type { OptionsArgument, ProvideAsyncOptions } from '../types.js';
import { evict } from './evict.js';
import { createMembers } from './family-members.js';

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
  const { key: identity, async, ...shared } = options ?? {};
  const site = { name: options?.name ?? callSite(provideFamily) };

  // After a hot reload the members keep their instances, and build later ones with the new code.
  const earlier = identity === undefined ? undefined : runtime.families.get(identity);
  const state = Object.assign(earlier ?? { members: createMembers() }, { factory, asyncFactory: async });
  if (identity) runtime.families.set(identity, state);
  const { members } = state;

  const family = (key: unknown): object => {
    let provider = members.get(key);
    if (!provider) {
      const name = `${nameOf(site)}(${isObject(key) ? 'object' : String(key)})`;
      const buildAsync = () => (state.asyncFactory ?? state.factory)(key);
      provider = define(name, () => state.factory(key), async && buildAsync, shared);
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
