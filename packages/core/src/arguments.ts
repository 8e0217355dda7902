import { badArgument, unknownOption } from './errors.js';

/** What an argument must be, in words and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

export const aFunction: Rule = ['a function', (value) => typeof value === 'function'];
export const aName: Rule = ['a name', (value) => typeof value === 'string' && value !== ''];

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as PromiseLike<unknown>).then === 'function';
}

export function checkArgument(what: string, value: unknown, rule: Rule): void {
  if (!rule[1](value)) throw badArgument(what, rule[0], value);
}

export function checkOptions(caller: string, options: unknown, rules: Record<string, Rule>): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || !options) throw badArgument(`The options of ${caller}()`, 'an object', options);
  for (const option in options) {
    const rule = Object.hasOwn(rules, option) && rules[option];
    if (!rule) throw unknownOption(caller, option, Object.keys(rules));
    const value = (options as Record<string, unknown>)[option];
    if (value !== undefined && !rule[1](value))
      throw badArgument(`The option "${option}" of ${caller}()`, rule[0], value);
  }
}
