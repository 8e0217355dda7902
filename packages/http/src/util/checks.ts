import { DiError } from '@di/core';
import { type Checks, createChecks, LONGEST_TIMER_MS, type Rule } from '@di/helpers';

export const check: Checks = createChecks(DiError);

/** The rule for an option that is passed to `setTimeout`, which would fire at once for a longer delay. */
export const aTimerDelay: Rule = [
  `a number of milliseconds from 0 to ${LONGEST_TIMER_MS}`,
  (value) => typeof value === 'number' && value >= 0 && value <= LONGEST_TIMER_MS,
];
