import { DiError, isHandle } from '@di/core';

/** What an option must be, in words and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

export const aTimeLimit: Rule = [
  'a finite number of milliseconds above 0',
  (value) => Number.isFinite(value) && (value as number) > 0,
];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return !isHandle(value) && Object.prototype.toString.call(value) === '[object Object]';
}

export function checkOptions(caller: string, options: unknown, rules: Record<string, Rule>): void {
  if (options === undefined) return;
  if (!isRecord(options)) {
    throw new DiError(
      'DI_USAGE',
      `The second argument of ${caller}() must be its options. Put several sources in a list.`,
    );
  }
  for (const [option, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, option) && rules[option];
    if (!rule) {
      throw new DiError(
        'DI_USAGE',
        `${caller}() has no option "${option}". It takes: ${Object.keys(rules).join(', ')}.`,
      );
    }
    if (value !== undefined && !rule[1](value)) {
      throw new DiError('DI_USAGE', `The option "${option}" of ${caller}() must be ${rule[0]}.`);
    }
  }
}
