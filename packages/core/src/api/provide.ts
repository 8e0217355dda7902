import { aFunction, aName, checkArgument, checkOptions } from '../base/arguments.js';
import type { OptionsArgument, ProvideAsyncOptions, ProvideOptions, TokenOptions } from '../base/types.js';
import { defineKeyed } from '../features/hot-reload.js';
import { definitionFrom, provideAsyncRules, provideRules, tokenRules } from '../features/options.js';
import { createDefinition } from '../handle/define.js';
import { callSite } from '../state/name.js';
import { unscopedTokens } from './supply.js';

/**
 * Defines a service and gives its handle, which builds nothing until first use.
 *
 * @example
 * export const db = provide(() => new Db(config), { dispose: (db) => db.close() });
 */
export function provide<T extends object>(
  factory: () => T,
  ...options: OptionsArgument<T, ProvideOptions<NoInfer<T>>>
): T;
export function provide(factory: () => object, given?: unknown): object {
  const options = given as ProvideOptions<object> | undefined;
  checkArgument('The factory of provide()', factory, aFunction);
  checkOptions('provide', options, provideRules);
  return defineKeyed(options?.name ?? callSite(provide), definitionFrom(factory, options?.async, options), options)
    .handle;
}

/** Defines a service with an async factory. Its handle works once `resolveAsync` has readied it. */
export function provideAsync<T extends object>(
  factory: () => Promise<T>,
  ...options: OptionsArgument<T, ProvideAsyncOptions<NoInfer<T>>>
): T;
export function provideAsync(factory: () => Promise<object>, given?: unknown): object {
  const options = given as ProvideAsyncOptions<object> | undefined;
  checkArgument('The factory of provideAsync()', factory, aFunction);
  checkOptions('provideAsync', options, provideAsyncRules);
  return defineKeyed(options?.name ?? callSite(provideAsync), definitionFrom(undefined, factory, options), options)
    .handle;
}

/**
 * Defines a handle with no factory, which `supply` gives a value. It is a singleton by default: for a value in each
 * request, set `scope: 'request'`.
 */
export function token<T extends object>(name: string, ...options: OptionsArgument<T, TokenOptions>): T;
export function token(name: string, given?: unknown): object {
  const options = given as TokenOptions | undefined;
  checkArgument('The first argument of token()', name, aName);
  checkOptions('token', options, tokenRules);
  const provider = defineKeyed(name, createDefinition(undefined, undefined, { dispose: false }), options);
  unscopedTokens()[options?.scope ? 'delete' : 'add'](provider);
  return provider.handle;
}
