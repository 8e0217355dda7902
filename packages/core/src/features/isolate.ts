import { usage } from '../base/arguments.js';
import { captureContexts } from '../platform/async-context.js';
import { scopeOf } from '../state/context.js';
import { runtime } from '../state/runtime.js';
import { isRoot } from '../state/scope.js';

/**
 * From now on, runs the factories of singletons in the async contexts of this call, and not in those of their first
 * user. So their timers and sockets keep no trace or cookies of a request. Call it once, at start-up.
 */
export function isolateFactories(): void {
  if (!isRoot(scopeOf())) throw usage('isolateFactories() cannot be called inside a scope. Call it at start-up.');
  runtime.aroundShared = captureContexts();
}
