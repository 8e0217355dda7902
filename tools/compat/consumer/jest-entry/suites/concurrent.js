const { currentContainer, provide, resolve } = require('@di/core');
const { override } = require('@di/testing');
const { clock, mailer, pool, tick } = require('../services.js');

const realPool = resolve(pool);
const disposed = [];
const file = provide(() => ({ now: clock.now }), { dispose: ({ now }) => disposed.push(now) });
let hookCalls = 0;

beforeEach(() => void hookCalls++);
afterEach((done) => {
  hookCalls++;
  done();
});

test.concurrent.each(['a', 'b', 'c'])('concurrent test %s has its own sandbox', async (now) => {
  override(clock, { now });
  await tick();
  expect(file.now).toBe(now);
  expect(resolve(pool)).toBe(realPool);
});

test.concurrent('so has one with done', (done) => {
  override(clock, { now: 'done' });
  setTimeout(() => done(file.now === 'done' ? undefined : new Error(file.now)));
});

test.concurrent
  .failing('a concurrent test.failing may fail as its sandbox closes', async () => {
    expect(() => mailer.send()).toThrow();
  });

test.concurrent
  .skip('a skipped one opens none', async () => resolve(file));
test.todo('nor does a todo');

afterAll(() => {
  expect(currentContainer()).toBeUndefined();
  expect(disposed.sort()).toEqual(['a', 'b', 'c', 'done']);
  expect(hookCalls).toBe(0);
});
