// The platform's real timers, saved when this module loads. A test that fakes timers must not keep a scope from
// closing.

export type Timer = ReturnType<typeof setTimeout>;

type Timers = Pick<typeof globalThis, 'setTimeout' | 'clearTimeout' | 'setImmediate'>;

/**
 * If Jest or Vitest faked the timer before this module loaded, the fake's `clock` has the real one, as in
 * `_setTimeout`.
 */
function real<Name extends keyof Timers>(name: Name): Timers[Name] {
  const timer = globalThis[name] as Timers[Name] & { clock?: Record<string, Timers[Name]> };
  return timer?.clock?.[`_${name}`] ?? timer;
}

export const startTimer: (callback: () => void, ms?: number) => Timer = real('setTimeout');
export const stopTimer: (timer: Timer | undefined) => void = real('clearTimeout');

/** Calls `callback` in the next turn of the event loop. */
export const nextTurn: (callback: () => void) => unknown = findSetImmediate() ?? startTimer;

function findSetImmediate(): Timers['setImmediate'] | undefined {
  // The edge runtime of Next.js has a `setImmediate` that throws.
  if ('EdgeRuntime' in globalThis) return undefined;
  return real('setImmediate');
}
