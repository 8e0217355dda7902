import { expect, test } from 'vitest';
import { aBoolean, aDuration, aFunction, createChecks } from '../src/index.js';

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

test('a number that is out of range is shown', () => {
  expect(() => checkOptions('run', { timeoutMs: -1 }, { timeoutMs: aDuration })).toThrow('0 or more, not -1.');
});

test('an inherited option is checked, and any other inherited property is ignored', () => {
  expect(() => checkOptions('run', Object.create({ other: 1 }), rules)).not.toThrow();
  expect(() => checkOptions('run', Object.create({ detached: 1 }), rules)).toThrow('"detached"');
});
