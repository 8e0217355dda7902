import { DiError } from './di-error.js';

/** What an argument must be, in words and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

export const aFunction: Rule = ['a function', (value) => typeof value === 'function'];
export const aName: Rule = ['a name', (value) => typeof value === 'string' && value !== ''];
export const aBoolean: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const aDuration: Rule = [
  'a number of milliseconds, 0 or more',
  (value) => typeof value === 'number' && value >= 0,
];

/** The longest delay that a timer takes. */
export const LONGEST_TIMER_MS: number = 2 ** 31 - 1;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** Whether `value` comes from a literal or `Object.create(null)`, in this realm or another. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return !prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype);
}

/** The value of an own data property. No getter runs. */
export function ownValue(holder: object, key: PropertyKey): unknown {
  return Reflect.getOwnPropertyDescriptor(holder, key)?.value;
}

/** Names a value's type and never shows the value, which may be a secret. */
export function typeOf(value: unknown): string {
  if (value == null || value === '') return value === '' ? 'an empty string' : String(value);
  return Array.isArray(value) ? 'an array' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function usage(message: string): DiError {
  return new DiError('DI_USAGE', message);
}

export function badArgument(what: string, expected: string, value: unknown, advice = ''): DiError {
  return usage(`${what} must be ${expected}, not ${typeOf(value)}.${advice}`);
}

export function checkArgument(what: string, value: unknown, rule: Rule): void {
  if (!rule[1](value)) throw badArgument(what, rule[0], value);
}

export function checkOptions(caller: string, options: unknown, rules: Record<string, Rule>): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || !options) throw badArgument(`The options of ${caller}()`, 'an object', options);
  for (const option in options) {
    const rule = Object.hasOwn(rules, option) && rules[option];
    if (!rule) throw usage(`${caller}() has no option "${option}". It takes: ${Object.keys(rules).join(', ')}.`);
    const value = (options as Record<string, unknown>)[option];
    if (value !== undefined && !rule[1](value))
      throw badArgument(`The option "${option}" of ${caller}()`, rule[0], value);
  }
}
