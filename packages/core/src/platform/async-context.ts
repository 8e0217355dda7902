// The only file that touches node:async_hooks. The browser build has async-context.browser.ts in its place.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Context, ScopeState } from '../model.js';
import type { Storage } from './storage.js';

/** Whether the context follows work across an await. */
export const TRACKS_ASYNC: boolean = true;

export function createStorage(): Storage {
  return new AsyncLocalStorage<Context>();
}

/** Marks a use that relies on `scope` staying current after an await. Here it always does. */
export function requireAsyncContext(_what: string, _scope?: ScopeState, _root?: ScopeState): void {}

/** Gives the function that `scope.run(fn)` calls. Here any function may be async. */
export function guardRun<Fn extends (...args: never) => unknown>(fn: Fn, _scope: ScopeState, _root: ScopeState): Fn {
  return fn;
}
