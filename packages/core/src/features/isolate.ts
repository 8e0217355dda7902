import { check } from '../base/check.js';
import { captureContexts } from '../platform/async-context.js';
import { currentCaller } from '../state/context.js';
import { runtime } from '../state/runtime.js';
import { isRoot } from '../state/scope.js';

/**
 * Makes singleton factories run in the async context of this call, not in that of the request that uses them first.
 * Their timers and sockets then keep none of that request's AsyncLocalStorage data, such as a trace or cookies. Call it
 * once, at start-up, outside any scope.
 */
export function isolateFactories(): void {
  if (!isRoot(currentCaller().scope))
    throw check.usage('isolateFactories() cannot be called inside a scope. Call it at start-up.');
  runtime.runSingletonFactory = captureContexts();
}
