/** What an argument or option must be: in words, for the error, and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

/** The longest delay that a timer takes. */
export const LONGEST_TIMER_MS: number = 2 ** 31 - 1;

export const aFunction: Rule = ['a function', (value) => typeof value === 'function'];
export const aName: Rule = ['a name', (value) => typeof value === 'string' && value !== ''];
export const aString: Rule = ['a string', (value) => typeof value === 'string'];
export const aBoolean: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const aDuration: Rule = [
  'a number of milliseconds, 0 or more',
  (value) => typeof value === 'number' && value >= 0,
];
export const anAbortSignal: Rule = [
  'an AbortSignal',
  (value) => typeof (value as AbortSignal | null)?.aborted === 'boolean',
];
