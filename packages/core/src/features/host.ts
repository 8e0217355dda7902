import { aFunction } from '@di/helpers';
import { check } from '../base/check.js';
import type { Scope } from '../base/types.js';
import { createContext, currentContext } from '../state/context.js';
import type { Location, ScopeState } from '../state/model.js';
import { featureState, runtime, setGuard } from '../state/runtime.js';
import { isWithin } from '../state/scope.js';

type Find = () => Scope | undefined;

/**
 * Lets an adapter provide request scopes in a framework where no middleware can wrap a request, such as Next.js.
 * Applications do not need it.
 *
 * @param find Called when code outside any scope needs its request: it uses, supplies, evicts or asks about a scoped
 * handle, calls `fresh`, or opens a scope that is not detached. It returns the current request's scope, which
 * it must open as detached, or `undefined` outside a request. Its errors reach the caller. It is also called, and its
 * errors are ignored, to keep a family's member open for the request that uses it. It is not called for code that has
 * entered a scope.
 * @param guard Called when code that has entered a scope uses an instance from a request's scope, or from a scope
 * inside that. It throws to forbid the use.
 */
export function setScopeHost(find: () => Scope | undefined, guard?: () => void): void {
  check.checkArgument('The argument of setScopeHost()', find, aFunction);
  if (guard !== undefined) check.checkArgument('The guard of setScopeHost()', guard, aFunction);
  installHost(find, guard, find);
}

/** `findForUsage` is for a host whose `find` has effects that a mere use of a singleton must not have. */
export function installHost(find: Find, guard: (() => void) | undefined, findForUsage: Find): void {
  const found = hostedScopes();
  runtime.outside = createContext(runtime.root);
  runtime.outside.host = {
    find() {
      const scope = stateOfScope(find());
      if (scope) found.add(scope);
      return scope;
    },
    findForUsage() {
      try {
        return stateOfScope(findForUsage());
      } catch {
        return undefined;
      }
    },
  };
  const guardEnteredCode = ({ owner }: Location): void => {
    const hasEnteredAScope = currentContext().host === undefined;
    if (hasEnteredAScope && owner && isWithin(owner, (scope) => found.has(scope))) guard?.();
  };
  setGuard('host', guard && guardEnteredCode);
}

function hostedScopes(): WeakSet<ScopeState> {
  return featureState('hosted scopes', () => new WeakSet());
}

/** Whether `scope` is a request's that the host finds for code which has not entered it. */
export function wasFoundByHost(scope: ScopeState): boolean {
  const { host } = runtime.outside;
  return host !== undefined && (hostedScopes().has(scope) || host.findForUsage() === scope);
}

/** Asked by entering it, because the scope object may come from another copy of this package. */
function stateOfScope(scope: Scope | undefined): ScopeState | undefined {
  return scope?.run(currentContext).scope;
}
