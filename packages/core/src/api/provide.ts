import { aFunction, aName } from '@di/helpers';
import { check } from '../base/check.js';
import type { OptionsArgument, ProvideAsyncOptions, ProvideOptions, TokenOptions } from '../base/types.js';
import { defineKeyed } from '../features/hot-reload.js';
import { definitionFrom, provideAsyncRules, provideRules, tokenRules } from '../features/options.js';
import { callSite } from '../state/name.js';
import { unscopedTokens } from './supply.js';

/**
 * Defines a service and returns its handle: a proxy that you export and use like the service itself. The factory runs
 * on first use. The service is a singleton unless you set `scope`.
 *
 * The factory must return an object. For a function or an array, set `kind`. For a promise, use `provideAsync`.
 *
 * @example
 * export const db = provide(() => new Db(config), { dispose: (db) => db.close() });
 * await db.query('select 1'); // the first use runs the factory
 */
export function provide<T extends object>(
  factory: () => T,
  ...options: OptionsArgument<T, ProvideOptions<NoInfer<T>>>
): T;
export function provide(factory: () => object, given?: unknown): object {
  const options = given as ProvideOptions<object> | undefined;
  check.checkArgument('The factory of provide()', factory, aFunction);
  check.checkOptions('provide', options, provideRules);
  return defineKeyed(options?.name ?? callSite(provide), definitionFrom(factory, options?.async, options), options)
    .handle;
}

/**
 * Defines a service with an async factory and returns its handle. Before you use the handle, await `resolveAsync` on it
 * or on a service that lists it in `uses`. Until then, using it throws `DI_NOT_READY`.
 *
 * @example
 * export const db = provideAsync(() => connect(url), { dispose: (db) => db.close() });
 * await resolveAsync(db); // once, at start-up
 * await db.query('select 1');
 */
export function provideAsync<T extends object>(
  factory: () => Promise<T>,
  ...options: OptionsArgument<T, ProvideAsyncOptions<NoInfer<T>>>
): T;
export function provideAsync(factory: () => Promise<object>, given?: unknown): object {
  const options = given as ProvideAsyncOptions<object> | undefined;
  check.checkArgument('The factory of provideAsync()', factory, aFunction);
  check.checkOptions('provideAsync', options, provideAsyncRules);
  return defineKeyed(options?.name ?? callSite(provideAsync), definitionFrom(undefined, factory, options), options)
    .handle;
}

/**
 * Defines a handle with no factory, for a value that you set later with `supply`. Using it before then throws
 * `DI_NOT_SUPPLIED`. A token is a singleton by default, so set `scope: 'request'` for one value per request.
 *
 * @example
 * export const user = token<{ name: string }>('user', { scope: 'request' });
 * await runInScope('request', () => supply(user, { name: 'Ada' }));
 */
export function token<T extends object>(name: string, ...options: OptionsArgument<T, TokenOptions>): T;
export function token(name: string, given?: unknown): object {
  const options = given as TokenOptions | undefined;
  check.checkArgument('The first argument of token()', name, aName);
  check.checkOptions('token', options, tokenRules);
  const provider = defineKeyed(name, definitionFrom(undefined, undefined, { name, dispose: false }), options);
  // After a reload the provider is the earlier one, whose definition may have differed.
  if (options?.scope) unscopedTokens().delete(provider);
  else unscopedTokens().add(provider);
  return provider.handle;
}
