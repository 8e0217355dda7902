import { tryResolve } from '@di/core';
import { internalsFor } from '@di/core/internal';
import { aFunction, INTERNALS_VERSION } from '@di/helpers';
import { after as afterResponse } from 'next/server.js';
import { currentExchange } from './life-cycle/exchange.js';
import { throwIfInCache } from './next/identify-request.js';
import { registerReact } from './next/renders.js';
import { findScope, findUsageScope, hostedRequest } from './next/scopes.js';
import { watchServers } from './next/server.js';
import { state } from './next/state.js';
import { check } from './util/checks.js';

/**
 * Gives every server component, route handler and server action a `'request'` scope, which opens at first need and
 * closes after the response. Call it in the module that defines the request services. Calling it again is harmless.
 */
export function installRequestScope(): void {
  registerReact();
  if (state.isInstalled) return;
  state.isInstalled = true;
  state.requestStorage = watchServers();
  // Only the first bundle to get here sets the host. Each bundle has its own copy of `headers`, which returns a
  // different promise for the same request, so a host for each would give one request several scopes.
  internalsFor('@di/http', INTERNALS_VERSION).installHost(findScope, throwIfInCache, findUsageScope);
}

/**
 * Next's `after`, with the request's services: `task` runs after the response, and the scope closes after `task`.
 *
 * @example
 * after(() => audit.record('viewed', currentUser.id));
 */
export function after(task: () => unknown): void {
  check.checkArgument('The task of after()', task, aFunction);
  // The task holds the request's scope and not the innermost one. The response may be waiting for an inner scope to
  // close, such as a transaction's, while the task waits for the response.
  const scope = (tryResolve(hostedRequest) ?? currentExchange())?.scope;
  if (!scope) {
    throw check.usage(
      'after() found no request of Next.js. Call installRequestScope() first, and call after() outside singleton factories and detached or further "request" scopes.',
    );
  }
  let release = (): void => {};
  scope.waitUntil(new Promise<void>((resolve) => (release = resolve)));
  try {
    afterResponse(() => scope.run(async () => task()).finally(release));
  } catch (error) {
    release();
    throw error;
  }
}
