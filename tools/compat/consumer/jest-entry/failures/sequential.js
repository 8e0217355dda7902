// A test whose name has "fails with" must fail, with each of the texts that follow in its messages.
const { openScope, provide, resolve } = require('@di/core');
const { override } = require('@di/testing');
const { clock, mailer } = require('../services.js');

const broken = provide(() => ({}), { name: 'broken', dispose: () => Promise.reject(new Error('Disk full')) });
const reachAndCatch = () => expect(() => mailer.send()).toThrow();

test('a caught refusal fails with "mailer" is live', () => {
  reachAndCatch();
});

test('a test with three faults fails with "mailer" is live + Disk full + Wrong total', () => {
  resolve(broken);
  reachAndCatch();
  throw new Error('Wrong total');
});

test('done(error) fails with Wrong total', (done) => {
  setTimeout(done, 0, new Error('Wrong total'));
});

test.failing('a test.failing that passes fails with supposed to fail', () => {});

describe('under fake timers', () => {
  afterAll(() => jest.useRealTimers());

  test('a stuck scope fails with waited 20 ms + an open "job" scope', () => {
    jest.useFakeTimers();
    openScope('job');
  });
});

describe('after a failed hook', () => {
  beforeEach(() => {
    override(clock, { now: 'hook' });
    throw new Error('No fixture');
  });
  afterEach(() => {
    throw new Error(`afterEach saw the ${clock.now}`);
  });

  test('a test fails with No fixture + afterEach saw the hook', () => {});
});

describe('a timeout', () => {
  const outcomes = [];
  const file = provide(() => ({}), { dispose: (_, { ok }) => outcomes.push(ok) });

  test('fails with Exceeded timeout', () => new Promise(() => resolve(file)), 10);

  test('has closed its sandbox before the next test', () => {
    expect(outcomes).toEqual([false]);
  });
});
