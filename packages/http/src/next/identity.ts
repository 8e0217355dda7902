// Which request the caller works for. All that we assume about Next's `headers` is here.
import { headers } from 'next/headers.js';
import { usage } from '../life-cycle/errors.js';

/**
 * An object that stands for the current request, or `undefined` outside one. Asking makes a page dynamic, and throws
 * Next's own error in a cached function.
 */
export function identifyRequest(): object | undefined {
  let identity: object;
  try {
    identity = headers();
  } catch (error) {
    if (mentions(error, 'outside a request scope')) return undefined;
    throw error;
  }
  if (identity === headers()) return identity;
  throw usage(
    "Request services cannot be used here, because Next's headers() does not identify a request. Remove dynamic = 'force-static' from the route. If it has none, this version of Next.js is not supported.",
  );
}

/** Throws Next's own error inside `unstable_cache`, which keeps the scope that its caller had entered. */
export function refuseInCache(): void {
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
