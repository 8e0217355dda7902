// Next puts a copy of this entry into each of its bundles, and evaluates it again after an edit. So the state that
// the copies share is kept on `globalThis`.
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { TrackedRequest } from './server.js';

interface State {
  isInstalled: boolean;
  requestStorage?: AsyncLocalStorage<TrackedRequest> | undefined;
  /** For each copy of React, keyed by its `cache`, a function that returns the caller's render in that copy. */
  readonly renderFinders: Map<unknown, () => object | undefined>;
}

const KEY = Symbol.for('@di/http/next');
const globals = globalThis as { [KEY]?: State };
globals[KEY] ??= { isInstalled: false, renderFinders: new Map() };

/** What the copies in a process share. */
export const state: State = globals[KEY];
