// Next puts a copy of this entry into each of its bundles, and evaluates it again after an edit.
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { TrackedRequest } from './server.js';

interface State {
  isInstalled: boolean;
  requestStorage?: AsyncLocalStorage<TrackedRequest> | undefined;
  /** For each copy of React, a function that gives the render of that copy which the caller is in. */
  readonly renderFinders: Map<unknown, () => object | undefined>;
}

const KEY = Symbol.for('@di/http/next');
const globals = globalThis as { [KEY]?: State };
globals[KEY] ??= { isInstalled: false, renderFinders: new Map() };

/** What the copies in a process share. */
export const state: State = globals[KEY];
