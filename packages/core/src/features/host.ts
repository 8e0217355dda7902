import { aFunction, checkArgument } from '../base/arguments.js';
import type { Scope } from '../base/types.js';
import { currentContext } from '../state/context.js';
import { runtime } from '../state/runtime.js';

/**
 * For adapters of frameworks in which nothing wraps a request. Code that has entered no scope then gets its scope from
 * `find`: when it uses or supplies a scoped handle, or opens a scope that is not detached. `find` returns the current
 * request's scope, which it opens as a detached one, or `undefined` outside a request. Its errors reach the caller.
 */
export function setScopeHost(find: () => Scope | undefined): void {
  checkArgument('The argument of setScopeHost()', find, aFunction);
  runtime.outside = { scope: runtime.root, host: () => find()?.run(currentContext) };
}
