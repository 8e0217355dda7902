import { expect, test } from 'vitest';
import { aBoolean, aFunction, createChecks } from '../src/index.js';

class CodedError extends Error {
  constructor(code, message) {
    super(`${code}: ${message}`);
  }
}

const { checkArgument, checkOptions } = createChecks(CodedError);
const rules = { detached: aBoolean, setup: aFunction };

test('a bad argument is named by its type, and its value is not shown', () => {
  expect(() => checkArgument('The argument of run()', 'hunter2', aFunction)).toThrow(
    /^DI_USAGE: The argument of run\(\) must be a function, not a string\.$/,
  );
});

test.each([undefined, {}, { detached: undefined }, { detached: true, setup() {} }])(
  '%o are good options',
  (options) => {
    expect(() => checkOptions('run', options, rules)).not.toThrow();
  },
);

test.each([
  [null, 'The options of run() must be an object, not null.'],
  [{ detach: true }, 'run() has no option "detach". It takes: detached, setup.'],
  [{ constructor: 1 }, 'run() has no option "constructor".'],
  [{ detached: [] }, 'The option "detached" of run() must be true or false, not an array.'],
])('%o are refused', (options, message) => {
  expect(() => checkOptions('run', options, rules)).toThrow(message);
});
