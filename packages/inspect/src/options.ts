import { isHandle } from '@di/core';
import type { Rule } from '@di/helpers';
import { check } from './checks.js';

export const aTimeLimit: Rule = [
  'a finite number of milliseconds above 0',
  (value) => Number.isFinite(value) && (value as number) > 0,
];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return !isHandle(value) && Object.prototype.toString.call(value) === '[object Object]';
}

/**
 * Like `check.checkOptions`, but it refuses a handle, a module or a list, which the
 * caller probably meant as another source.
 */
export function checkOptionsArgument(caller: string, options: unknown, rules: Record<string, Rule>): void {
  if (options === undefined) return;
  if (!isRecord(options)) {
    throw check.usage(`The second argument of ${caller}() must be its options. Put several sources in a list.`);
  }
  check.checkOptions(caller, options, rules);
}
