// The only file that touches node:async_hooks. The browser build has async-context.browser.ts in its place.
import { AsyncLocalStorage } from 'node:async_hooks';

/** The part of AsyncLocalStorage that this package uses. */
export interface Storage<Context> {
  getStore(): Context | undefined;
  run<Argument, Result>(context: Context, fn: (argument: Argument) => Result, argument: Argument): Result;
}

/** The part of a scope that this layer needs. */
export type PlatformScope = { container: { root: object } };

/** Whether the context follows work across an await. */
export const TRACKS_ASYNC: boolean = true;

export function createStorage<Context>(): Storage<Context> {
  return new AsyncLocalStorage<Context>();
}

/** Returns a function that runs work in all the async contexts of this call. */
export function captureContexts(): <Result>(work: () => Result) => Result {
  const captured = AsyncLocalStorage.snapshot();
  // A copy for each piece of work, because on Node 20 one that calls `enterWith` would change it for all.
  return (work) => captured(() => AsyncLocalStorage.snapshot()(work));
}

/**
 * Marks a use that relies on `scope` staying current after an await. Here it always does. `ambient` returns the scope of
 * code that has lost its context.
 */
export function requireAsyncContext(_what: string, _scope?: object, _ambient?: () => object): void {}

/** Returns the function that `scope.run(fn)` calls. Here any function may be async. */
export function guardRun<Fn extends (...args: never) => unknown>(
  fn: Fn,
  _scope: PlatformScope,
  _ambient: () => object,
): Fn {
  return fn;
}
