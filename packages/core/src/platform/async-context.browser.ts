// Browsers carry no context across an await. A scope is current only on the call stack, and whatever would rely on more
// is refused, because it would go on with the default container's instances.
import { isThenable } from '../arguments.js';
import { noAsyncContext } from '../errors.js';
import type { Context, ScopeState } from '../model.js';
import type { Storage } from './storage.js';

/** Whether the context follows work across an await. */
export const TRACKS_ASYNC: boolean = false;

export function createStorage(): Storage {
  let current: Context | undefined;
  return {
    getStore: () => current,
    run(context, fn, argument) {
      const outer = current;
      current = context;
      try {
        return fn(argument);
      } finally {
        current = outer;
      }
    },
  };
}

/** Whether code that has lost its context still ends up in `scope`. */
function isAmbient(scope: ScopeState | undefined, root: ScopeState | undefined): boolean {
  let standIn = root?.standIn;
  while (standIn?.phase === 'closed') standIn = standIn.swaps?.replaced?.standIn;
  return scope !== undefined && scope === (standIn ?? root);
}

export function requireAsyncContext(what: string, scope?: ScopeState, root?: ScopeState): void {
  if (!isAmbient(scope, root)) throw noAsyncContext(what);
}

export function guardRun<Fn extends (...args: never) => unknown>(fn: Fn, scope: ScopeState, root: ScopeState): Fn {
  if (isAmbient(scope, root)) return fn;
  requireAsyncContext('Entering a container that is not the process-wide one', scope.container, root);
  const what = 'Async work in a scope';
  if (Object.prototype.toString.call(fn).startsWith('[object Async')) throw noAsyncContext(what);
  const guarded = function (this: unknown, ...args: unknown[]): unknown {
    const result = Reflect.apply(fn, this, args);
    if (isThenable(result)) throw noAsyncContext(what);
    return result;
  };
  return guarded as unknown as Fn;
}
