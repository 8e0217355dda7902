import type { Rule } from './rules.js';

/** Argument checks that throw `DI_USAGE`. `what` starts a sentence, as in "The first argument of supply()". */
export interface Checks {
  /** Makes the error for a misuse. */
  usage(message: string): Error;
  /** Makes the error for an argument that is not what was `expected`. */
  badArgument(what: string, expected: string, value: unknown, advice?: string): Error;
  checkArgument(what: string, value: unknown, rule: Rule): void;
  /** Checks the options of the function called `caller`. The options, and each one of them, may be `undefined`. */
  checkOptions(caller: string, options: unknown, rules: Record<string, Rule>): void;
}

/** Takes `DiError` as an argument, because `@di/core` bundles this package and so cannot be imported by it. */
export function createChecks(DiError: new (code: 'DI_USAGE', message: string) => Error): Checks {
  const usage: Checks['usage'] = (message) => new DiError('DI_USAGE', message);

  const badArgument: Checks['badArgument'] = (what, expected, value, advice = '') => {
    // "Must be a number above 0, not a number" would help nobody.
    const isOutOfRange = typeof value === 'number' && expected.includes('number');
    return usage(`${what} must be ${expected}, not ${isOutOfRange ? value : typeOf(value)}.${advice}`);
  };

  const checkArgument: Checks['checkArgument'] = (what, value, rule) => {
    if (!rule[1](value)) throw badArgument(what, rule[0], value);
  };

  const checkOptions: Checks['checkOptions'] = (caller, options, rules) => {
    if (options === undefined) return;
    if (typeof options !== 'object' || !options) throw badArgument(`The options of ${caller}()`, 'an object', options);
    for (const option in options) {
      const rule = Object.hasOwn(rules, option) && rules[option];
      if (!rule && !Object.hasOwn(options, option)) continue;
      if (!rule) throw usage(`${caller}() has no option "${option}". It takes: ${Object.keys(rules).join(', ')}.`);
      const value = (options as Record<string, unknown>)[option];
      if (value !== undefined && !rule[1](value)) {
        throw badArgument(`The option "${option}" of ${caller}()`, rule[0], value);
      }
    }
  };

  return { usage, badArgument, checkArgument, checkOptions };
}

/** Names a value's type and never shows the value, which may be a secret. */
export function typeOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (value === '') return 'an empty string';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
