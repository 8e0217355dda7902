// Which request the caller works for. All that we assume about Next's `headers` is here.

import { headers } from 'next/headers.js';
import { check } from '../util/checks.js';

/** The request that each render has been seen to work for. */
const requestOfRender = new WeakMap<object, object>();

/**
 * An object that stands for the current request, or `undefined` outside one. Asking makes a page dynamic, and throws
 * Next's own error in a cached function.
 */
export function identifyRequest(render: object | undefined, hasClientLeft: boolean): object | undefined {
  let identity: object;
  try {
    identity = headers();
  } catch (error) {
    if (mentions(error, 'outside a request scope')) return undefined;
    // Once its client has left, Next takes a render that goes on for an `after` callback.
    const known = render && hasClientLeft && mentions(error, 'inside `after()`') && requestOfRender.get(render);
    if (known) return known;
    throw error;
  }
  if (identity === headers()) {
    if (render) requestOfRender.set(render, identity);
    return identity;
  }
  // A prefetch of one user's page gets a new promise at each call. So does 'force-static', which this option forbids.
  if (render && process.env.__NEXT_CACHE_COMPONENTS) return render;
  throw check.usage(
    "Request services cannot be used here, because Next's headers() does not identify a request. Remove dynamic = 'force-static' from the route. If it has none, this version of Next.js is not supported.",
  );
}

/** Throws Next's own error inside `unstable_cache`, which keeps the scope that its caller had entered. */
export function throwIfInCache(): void {
  try {
    void headers();
  } catch (error) {
    // Next refuses headers() after the response too, where a scope that was entered is still good.
    if (mentions(error, 'unstable_cache')) throw error;
  }
}

function mentions(error: unknown, words: string): boolean {
  return String((error as Error | undefined)?.message).includes(words);
}
