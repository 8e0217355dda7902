// A test whose name has "fails with" must fail, with each of the texts that follow in its messages.
const { provide, resolve } = require('@di/core');
const { mailer, tick } = require('../services.js');

const outcomes = [];
const file = provide(() => ({}), { dispose: (_, { ok }) => tick().then(() => outcomes.push(ok)) });

test.concurrent('a caught refusal fails with "mailer" is live + Wrong total', async () => {
  expect(() => mailer.send()).toThrow();
  throw new Error('Wrong total');
});

test.concurrent('a test that hangs fails with Exceeded timeout', () => new Promise(() => resolve(file)), 10);

test('the sandbox of the test that hung has closed before the next test', () => {
  expect(outcomes).toEqual([false]);
});
