// Finds out which request the caller runs in. Next's `headers()` returns the same promise throughout a request, so that
// promise identifies it. Everything that this package assumes about `headers` is in this file.

import { headers } from 'next/headers.js';
import { check } from '../util/checks.js';

/** The request that was last identified in each render. */
const requestOfRender = new WeakMap<object, object>();

/**
 * An object that stands for the current request, or `undefined` outside one. Calling this makes a page dynamic.
 * In a cached function, it throws Next's own error.
 */
export function identifyRequest(render: object | undefined, hasClientLeft: boolean): object | undefined {
  let identity: object;
  try {
    identity = headers();
  } catch (error) {
    if (mentions(error, 'outside a request scope')) return undefined;
    // If a render goes on after its client has left, Next mistakes it for an `after` callback, and `headers()` throws.
    const known = render && hasClientLeft && mentions(error, 'inside `after()`') && requestOfRender.get(render);
    if (known) return known;
    throw error;
  }
  if (identity === headers()) {
    if (render) requestOfRender.set(render, identity);
    return identity;
  }
  // `headers()` returns a new promise at each call in two cases: in a prefetch of one user's page, and under
  // 'force-static'. Cache Components forbids 'force-static', so with that option this is a prefetch, and the render
  // identifies it.
  if (render && process.env.__NEXT_CACHE_COMPONENTS) return render;
  throw check.usage(
    "Request services cannot be used here, because Next's headers() does not identify a request. Remove dynamic = 'force-static' from the route. If it has none, this version of Next.js is not supported.",
  );
}

/** Throws Next's own error inside `unstable_cache`. A cached function would otherwise see the scope of its caller. */
export function throwIfInCache(): void {
  try {
    void headers();
  } catch (error) {
    // `headers()` also throws after the response. That error is ignored, because the caller's scope is still valid
    // then.
    if (mentions(error, 'unstable_cache')) throw error;
  }
}

function mentions(error: unknown, words: string): boolean {
  return String((error as Error | undefined)?.message).includes(words);
}
