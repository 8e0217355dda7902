import { DiError } from '@di/core';
import { type Checks, createChecks, type Rule } from '@di/helpers';

export const check: Checks = createChecks(DiError);

/** Like `check.checkOptions`, but it ignores the properties that the options inherit. */
export function checkOwnOptions(caller: string, options: unknown, rules: Record<string, Rule>): void {
  const own = typeof options === 'object' && options !== null ? { ...options } : options;
  check.checkOptions(caller, own, rules);
}
