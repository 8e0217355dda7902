const { isBuilt, provide, resolve } = require('@di/core');
const { mailer } = require('../services.js');

jest.retryTimes(1);

const outcomes = [];
const file = provide(() => ({}), { dispose: (_, { ok }) => outcomes.push(ok) });
const attempts = { own: 0, live: 0 };

test('a retry starts in a new sandbox', () => {
  expect(isBuilt(file)).toBe(false);
  resolve(file);
  expect(++attempts.own).toBe(2);
});

test('a sandbox that fails to close is a reason to retry', () => {
  if (++attempts.live === 1) expect(() => mailer.send()).toThrow();
});

afterAll(() => {
  expect(outcomes).toEqual([false, true]);
  expect(attempts.live).toBe(2);
});
