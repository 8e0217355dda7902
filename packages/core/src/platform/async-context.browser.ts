// Browsers carry no context across an await. A scope is current only on the call stack, and whatever would rely on more
// is refused, because it would go on with the default container's instances.
import { isThenable } from '@di/helpers';
import { check } from '../base/check.js';
import type { PlatformScope, Storage } from './async-context.js';

/** Whether the context follows work across an await. */
export const TRACKS_ASYNC: boolean = false;

export function createStorage<Context>(): Storage<Context> {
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

export function captureContexts(): <Result>(work: () => Result) => Result {
  return (work) => work();
}

export function requireAsyncContext(what: string, scope?: object, ambient?: () => object): void {
  if (!scope || scope !== ambient?.()) throw noAsyncContext(what);
}

export function guardRun<Fn extends (...args: never) => unknown>(
  fn: Fn,
  scope: PlatformScope,
  ambient: () => object,
): Fn {
  if (scope === ambient()) return fn;
  requireAsyncContext('Entering a container that is not the process-wide one', scope.container.root, ambient);
  const what = 'Async work in a scope';
  if (Object.prototype.toString.call(fn).startsWith('[object Async')) throw noAsyncContext(what);
  const guarded = function (this: unknown, ...args: unknown[]): unknown {
    const result = Reflect.apply(fn, this, args);
    if (isThenable(result)) throw noAsyncContext(what);
    return result;
  };
  return guarded as unknown as Fn;
}

function noAsyncContext(what: string): Error {
  return check.usage(
    `${what} needs async context, which browsers lack. Use singletons, runInScopeSync(), or a process-wide container such as openSandbox().`,
  );
}
