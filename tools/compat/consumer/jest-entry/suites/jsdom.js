const { override } = require('@di/testing');
const { clock } = require('../services.js');

// This queue runs its work outside every test's async context, as the scheduler of a UI library does.
const queue = [];
const timer = setInterval(() => queue.shift()?.());
afterAll(() => clearInterval(timer));

test.each(['a', 'b'])('work from a shared queue sees the fake %s', async (now) => {
  override(clock, { now });
  expect(await new Promise((done) => queue.push(() => done(clock.now)))).toBe(now);
});
