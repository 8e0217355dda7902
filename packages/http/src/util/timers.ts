// A test that fakes timers must not keep a scope from closing. So these are the platform's own, whatever comes later.

export type Timer = ReturnType<typeof setTimeout>;

type Timers = Pick<typeof globalThis, 'setTimeout' | 'clearTimeout' | 'setImmediate'>;

/** Where Jest or Vitest faked a timer before this module loaded, their clock still has the real one. */
function real<Name extends keyof Timers>(name: Name): Timers[Name] {
  const timer = globalThis[name] as Timers[Name] & { clock?: Record<string, Timers[Name]> };
  return timer?.clock?.[`_${name}`] ?? timer;
}

export const startTimer: (callback: () => void, ms?: number) => Timer = real('setTimeout');
export const stopTimer: (timer: Timer | undefined) => void = real('clearTimeout');
// Next's edge runtime has a `setImmediate` that throws.
export const nextTurn: (callback: () => void) => unknown =
  (!('EdgeRuntime' in globalThis) && real('setImmediate')) || startTimer;
