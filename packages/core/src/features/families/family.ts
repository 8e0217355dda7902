import { aFunction, isObject, LONGEST_TIMER_MS, type Rule } from '@di/helpers';
import { check } from '../../base/check.js';
import type { Family, OptionsArgument, ProvideAsyncOptions } from '../../base/types.js';
import { createProvider } from '../../handle/define.js';
import { misuse } from '../../state/errors.js';
import type { Definition, Method, Provider } from '../../state/model.js';
import { callSite, nameOf } from '../../state/name.js';
import { providerOf } from '../../state/registry.js';
import { featureState } from '../../state/runtime.js';
import { reload } from '../hot-reload.js';
import { definitionFrom, provideAsyncRules, provideRules } from '../options.js';
import { evict } from './evict.js';
import { createLimits, type LimitOptions } from './limits.js';
import { createMembers } from './members.js';
import { warnIfKeyIsShared } from './shared-key.js';

/** Options of `provideFamilyAsync`: those of `provideAsync`, which apply to every key, and limits for the cache. */
export interface FamilyAsyncOptions<T> extends Omit<ProvideAsyncOptions<T>, 'eager'> {
  /**
   * The maximum number of instances to keep. The least recently used is disposed first. One that is in use is never
   * disposed, so the count can exceed this. Default: no limit.
   */
  max?: number | undefined;
  /** Disposes an instance that has not been in use for this many milliseconds. Default: no limit. */
  idleMs?: number | undefined;
}

/** Options of `provideFamily`. */
export interface FamilyOptions<Key, T> extends FamilyAsyncOptions<T> {
  /** An async alternative to the factory, which `resolveAsync` uses instead. */
  async?: ((key: Key) => Promise<T>) | undefined;
}

const aMax: Rule = [
  'a whole number, 1 or more',
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) > 0),
];
const anIdleTime: Rule = [
  'a number of milliseconds above 0, and under 24 days',
  (value) => value === Infinity || (typeof value === 'number' && value > 0 && value <= LONGEST_TIMER_MS),
];

/**
 * Defines one service per key, such as a pool per tenant, and returns a function from a key to its handle. Instances
 * are kept until their scope closes, unless you set `max` or `idleMs`, or call `evict`.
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
  check.checkArgument('The factory of provideFamily()', factory, aFunction);
  check.checkOptions('provideFamily', options, { ...provideRules, max: aMax, idleMs: anIdleTime });
  return define(options?.name ?? callSite(provideFamily), definitionFrom(factory, options?.async, options), options);
}

/**
 * Like `provideFamily`, but with an async factory. Await `resolveAsync` on a key's handle before you use it.
 *
 * @example
 * const dbOf = provideFamilyAsync((tenant: string) => connect(tenant), { max: 50, dispose: (db) => db.end() });
 */
export function provideFamilyAsync<Key, T extends object>(
  factory: (key: Key) => Promise<T>,
  ...options: OptionsArgument<T, FamilyAsyncOptions<NoInfer<T>>>
): Family<Key, T>;
export function provideFamilyAsync(factory: Method, given?: unknown): Family<unknown, object> {
  const options = given as FamilyAsyncOptions<object> | undefined;
  check.checkArgument('The factory of provideFamilyAsync()', factory, aFunction);
  check.checkOptions('provideFamilyAsync', options, { ...provideAsyncRules, max: aMax, idleMs: anIdleTime });
  return define(options?.name ?? callSite(provideFamilyAsync), definitionFrom(undefined, factory, options), options);
}

/** The definition that the members of `value` share, if it is a family. */
export function definitionOfFamily(value: object): Definition | undefined {
  return families().get(value);
}

function families(): WeakMap<object, Definition> {
  return featureState('families', () => new WeakMap());
}

function define(
  name: Provider['name'],
  latest: Definition,
  options: FamilyAsyncOptions<object> = {},
): Family<unknown, object> {
  const { scope = 'singleton', kind, key: identity, max, idleMs } = options;
  if (latest.isEager) {
    throw misuse(
      { name },
      "is a family, which cannot be eager. Pass its members to start(), as in start(poolOf('acme')).",
    );
  }
  const limitOptions: LimitOptions = {};
  const made = { name, scope, kind, definition: latest, members: createMembers(), limitOptions, limits: latest.limits };
  const state = reload('family', identity, made);
  const { members, definition } = state;
  Object.assign(state.limitOptions, { max, idleMs });
  // If a reload takes the options away, the limits stay, because their timers must go on hearing of each use.
  if (max ?? idleMs) state.limits ??= createLimits(state.limitOptions);
  definition.limits = state.limits;

  const handleOf = (key: unknown): object => {
    let provider = members.get(key);
    if (!provider) {
      provider = createProvider(`${nameOf(state)}(${isObject(key) ? 'object' : String(key)})`, definition, scope, kind);
      provider.args = [key];
      members.set(key, provider);
    }
    const keyProvider = providerOf(key);
    if (keyProvider) warnIfKeyIsShared(provider, keyProvider);
    return provider.handle;
  };
  const family = Object.assign(handleOf, {
    async evict(key: unknown): Promise<void> {
      const provider = members.get(key);
      if (provider) await evict(provider);
    },
  });
  families().set(family, definition);
  return family;
}
