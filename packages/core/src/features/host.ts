import { aFunction, checkArgument } from '../base/arguments.js';
import type { Scope } from '../base/types.js';
import { currentContext } from '../state/context.js';
import type { Context, ScopeState } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { isWithin } from '../state/scope.js';

/**
 * For adapters of frameworks in which nothing wraps a request. Code that has entered no scope then gets its scope from
 * `find`: when it uses or supplies a scoped handle, or opens a scope that is not detached. `find` returns the current
 * request's scope, which it opens as a detached one, or `undefined` outside a request. Its errors reach the caller.
 *
 * Code that has entered a scope does not ask `find`. `guard` is called when such code uses an instance of a request's
 * scope, or of one inside it, and refuses the use by throwing.
 */
export function setScopeHost(find: () => Scope | undefined, guard?: () => void): void {
  checkArgument('The argument of setScopeHost()', find, aFunction);
  if (guard !== undefined) checkArgument('The guard of setScopeHost()', guard, aFunction);
  const found = new WeakSet<ScopeState>();
  const isFound = (scope: ScopeState): boolean => found.has(scope);
  const host = (): Context | undefined => {
    const context = find()?.run(currentContext);
    if (context) found.add(context.scope);
    return context;
  };
  runtime.outside = { scope: runtime.root, host };
  runtime.guard =
    guard &&
    ((owner) => {
      if (!currentContext().host && isWithin(owner, isFound)) guard();
    });
}
