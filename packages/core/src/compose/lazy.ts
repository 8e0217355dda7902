import { aFunction, aName, checkArgument, checkOptions } from '../arguments.js';
import { define } from '../provider/define.js';
import { callSite } from '../provider/name.js';
import { aKind } from '../provider/options.js';
import { currentState } from '../scope/context.js';
import type { OptionsArgument, ProvideOptions } from '../types.js';

type LazyOptions = Pick<ProvideOptions<never>, 'name' | 'kind'>;

/**
 * A handle with a cache of its own, which no scope owns or disposes: `req.user = lazy(loadUser)`.
 * The factory runs in the scope where `lazy` was called, whoever uses the handle first.
 */
export function lazy<T extends object>(factory: () => T, ...options: OptionsArgument<T, LazyOptions>): T;
export function lazy(factory: () => object, given?: unknown): object {
  const options = given as LazyOptions | undefined;
  checkArgument('The factory of lazy()', factory, aFunction);
  checkOptions('lazy', options, { name: aName, kind: aKind });
  const provider = define(options?.name ?? callSite(lazy), factory, undefined, options);
  provider.home = currentState();
  provider.unscoped = true;
  return provider.handle;
}
