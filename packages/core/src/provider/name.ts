import type { Provider } from '../model.js';

/** Captures the place that called `entry`. Formatting a stack is the costly part, and it waits for `nameOf`. */
export function callSite(entry: (...args: never) => unknown): { stack?: string } {
  const site = {};
  const limit = Error.stackTraceLimit;
  // Reflect.set, because the limit is read-only under --frozen-intrinsics.
  Reflect.set(Error, 'stackTraceLimit', 1);
  Error.captureStackTrace?.(site, entry);
  Reflect.set(Error, 'stackTraceLimit', limit);
  return site;
}

export function nameOf(provider: Pick<Provider, 'name'>): string {
  if (typeof provider.name !== 'string') {
    const place = /([^/\\(\n]+?)(?:\?[^:\n]*)?:(\d+):\d+\)?$/m.exec(String(provider.name.stack));
    provider.name = place ? `${place[1]?.replace(/^\s*at /, '')}:${place[2]}` : 'anonymous';
  }
  return provider.name;
}
