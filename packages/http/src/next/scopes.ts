// The scopes of each request: opened at first need, and closed after the response.
import { openScope, type Scope, supply, token } from '@di/core';
import { after } from 'next/server.js';
import { closeLateScope, closeScope } from './close-scope.js';
import { identifyRequest } from './identify-request.js';
import { currentRender } from './renders.js';
import type { TrackedRequest } from './server.js';
import { state } from './state.js';

/** Supplied in each scope that this file opens, so that `after` can find the request's scope from a scope inside it. */
export const hostedRequest: { scope: Scope } = token('Next.js request', { scope: 'request', key: '@di/http/next' });

// A server action and the render after it are one request. The action may change who is signed in, so the render gets a
// scope of its own. Both maps are keyed by the object that identifies the request.
const renderScopes = new WeakMap<object, Scope>();
const handlerScopes = new WeakMap<object, Scope>();

/** The caller's request scope, or `undefined` outside a request. */
export function findScope(): Scope | undefined {
  const tracked = state.requestStorage?.getStore();
  const render = currentRender();
  const request = identifyRequest(render, tracked?.response.closed === true && !tracked.isSent);
  if (!request) return undefined;
  const scopes = render ? renderScopes : handlerScopes;
  if (!scopes.has(request)) scopes.set(request, open(tracked));
  return scopes.get(request);
}

const usageScopes = new WeakMap<TrackedRequest, Scope>();

/**
 * A scope that lasts until the response has ended, and keeps open the members of a family that the request uses
 * directly. `findScope` would do, but it makes a page dynamic, which a use of a singleton must not.
 */
export function findUsageScope(): Scope | undefined {
  const tracked = state.requestStorage?.getStore();
  if (!tracked) return undefined;
  if (!usageScopes.has(tracked) && !tracked.response.closed) {
    const scope = openScope('Next.js response', { detached: true, label: tracked.label });
    usageScopes.set(tracked, scope);
    tracked.response.once('close', () => void closeScope(scope, tracked));
  }
  return usageScopes.get(tracked);
}

function open(tracked: TrackedRequest | undefined): Scope {
  const scope = openScope('request', { detached: true, label: tracked?.label });
  try {
    scope.run(() => supply(hostedRequest, { scope }));
    // The scope is closed through `after`, so that Next keeps the process alive for the disposers and logs their
    // failures. Next prerenders a stale page after its response has closed. A callback would run at once then, and make
    // the prerender fail, so in that case `after` gets a promise.
    after(tracked?.response.closed ? closeLateScope(scope, tracked) : () => closeScope(scope, tracked));
    return scope;
  } catch (error) {
    void scope.close();
    throw error;
  }
}
