import { aFunction, checkArgument } from '../base/arguments.js';
import type { Scope } from '../base/types.js';
import { currentContext } from '../state/context.js';
import type { Context, ScopeState } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { isWithin } from '../state/scope.js';

/**
 * Lets an adapter provide request scopes in a framework where no middleware can wrap a request, such as Next.js.
 * Applications do not need it.
 *
 * @param find Called when code outside any scope uses or supplies a scoped handle, calls `fresh`, or opens a scope that
 * is not detached. It returns the current request's scope, which it must open as detached, or `undefined` outside a
 * request. Its errors reach the caller. It is not called for code that has entered a scope.
 * @param guard Called when code that has entered a scope uses an instance from a request's scope, or from a scope
 * inside that. It throws to forbid the use.
 */
export function setScopeHost(find: () => Scope | undefined, guard?: () => void): void {
  checkArgument('The argument of setScopeHost()', find, aFunction);
  if (guard !== undefined) checkArgument('The guard of setScopeHost()', guard, aFunction);
  const found = new WeakSet<ScopeState>();
  const isFound = (scope: ScopeState): boolean => found.has(scope);
  const host = (): Context | undefined => {
    const context = find()?.run(currentContext);
    if (!context) return undefined;
    const { scope, builder, disposal } = context;
    found.add(scope);
    // Not the scope itself, which would tell a factory's caller that it has entered that scope already.
    return { scope, builder, disposal, pinned: false, client: undefined };
  };
  runtime.outside = { scope: runtime.root, host };
  runtime.guard =
    guard &&
    ((owner) => {
      if (!currentContext().host && isWithin(owner, isFound)) guard();
    });
}
