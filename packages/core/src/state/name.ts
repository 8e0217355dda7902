import type { Provider } from './model.js';

/** Whether the length of a stack can be limited. `Error.stackTraceLimit` is read-only under --frozen-intrinsics. */
const CAN_LIMIT = Reflect.set(Error, 'stackTraceLimit', Error.stackTraceLimit);

/** Captures the place that called `entry`. Formatting a stack is the costly part, and it waits for `nameOf`. */
export function callSite(entry: (...args: never) => unknown): { stack?: string } {
  const site = {};
  const limit = Error.stackTraceLimit;
  if (CAN_LIMIT) Error.stackTraceLimit = 1;
  Error.captureStackTrace?.(site, entry);
  if (CAN_LIMIT) Error.stackTraceLimit = limit;
  return site;
}

export function nameOf(provider: Pick<Provider, 'name'>): string {
  if (typeof provider.name !== 'string') {
    const place = /([^/\\(\n]+?)(?:\?[^:\n]*)?:(\d+):\d+\)?$/m.exec(String(provider.name.stack));
    provider.name = place ? `${place[1]?.replace(/^\s*at /, '')}:${place[2]}` : 'anonymous';
  }
  return provider.name;
}
