// The platform's real timers, saved when this module loads. A test that fakes timers must not keep a scope from
// closing.

import { unfaked } from '@di/helpers';

export type Timer = ReturnType<typeof setTimeout>;

export const startTimer: (callback: () => void, ms?: number) => Timer = unfaked(setTimeout, 'setTimeout');
export const stopTimer: (timer: Timer | undefined) => void = unfaked(clearTimeout, 'clearTimeout');

/** Calls `callback` in the next turn of the event loop. */
export const nextTurn: (callback: () => void) => unknown = findSetImmediate() ?? startTimer;

function findSetImmediate(): typeof setImmediate | undefined {
  // The edge runtime of Next.js has a `setImmediate` that throws.
  if ('EdgeRuntime' in globalThis) return undefined;
  return unfaked(globalThis.setImmediate, 'setImmediate');
}
