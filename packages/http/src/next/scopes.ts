// The scopes of each request: opened at first need, and closed after the response.
import { openScope, type Scope, supply, token } from '@di/core';
import { after } from 'next/server.js';
import { closeLateScope, closeScope } from './close-scope.js';
import { identifyRequest } from './identify-request.js';
import { currentRender } from './renders.js';
import type { TrackedRequest } from './server.js';
import { state } from './state.js';

/** Has a value in the scopes that this file opens. */
export const hostedRequest: { scope: Scope } = token('Next.js request', { scope: 'request', key: '@di/http/next' });

// An action and the render after it are one request. The action may change who is signed in, so each has a scope.
const renders = new WeakMap<object, Scope>();
const handlers = new WeakMap<object, Scope>();

/** The caller's request scope, or `undefined` outside a request. */
export function findScope(): Scope | undefined {
  const tracked = state.requestStorage?.getStore();
  const render = currentRender();
  const request = identifyRequest(render, tracked?.response.closed === true && !tracked.isSent);
  if (!request) return undefined;
  const scopes = render ? renders : handlers;
  if (!scopes.has(request)) scopes.set(request, open(tracked));
  return scopes.get(request);
}

function open(tracked: TrackedRequest | undefined): Scope {
  const scope = openScope('request', { detached: true });
  try {
    scope.run(() => supply(hostedRequest, { scope }));
    // Next logs a disposer's failure, and keeps the process alive for the disposal.
    // A stale page is prerendered after its response. A callback would run at once there, and fail the prerender.
    after(tracked?.response.closed ? closeLateScope(scope, tracked) : () => closeScope(scope, tracked));
    return scope;
  } catch (error) {
    void scope.close();
    throw error;
  }
}
