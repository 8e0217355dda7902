// What needs async context.
const { AsyncResource } = require('node:async_hooks');
const { once } = require('node:events');
const { createServer } = require('node:http');
const { resolve } = require('@di/core');
const { override, sandboxHeaders, serveFromSandboxes } = require('@di/testing');
const { warnedDuring } = require('../../missed-override.cjs');
const { clock, mailer } = require('../services.js');

const server = createServer((_, response) => response.end(clock.now));
const get = (headers) => fetch(`http://127.0.0.1:${server.address().port}`, { headers }).then((r) => r.text());

beforeAll(async () => {
  serveFromSandboxes(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => void server.close());

let waiting = 2;
let release;
const bothRunning = new Promise((done) => {
  release = done;
});

test.concurrent.each(['a', 'b'])('a shared server serves concurrent test %s by its headers', async (now) => {
  override(clock, { now });
  if (--waiting === 0) release();
  await bothRunning;
  expect(await get(sandboxHeaders())).toBe(now);
});

test('a shared server serves the running test', async () => {
  override(clock, { now: 'only' });
  expect(await get()).toBe('only');
});

const useOutside = AsyncResource.bind(() => resolve(clock));

test('code outside every sandbox is warned', () => {
  override(clock, { now: 'fake' });
  expect(warnedDuring(useOutside)).toBe('DI_MISSED_OVERRIDE clock');
});

describe('a timer that outlives its test', () => {
  let isNextTestRunning = false;
  let sent;

  test('is left running', () => {
    override(mailer, { send() {} });
    sent = new Promise((done) => {
      const timer = setInterval(() => {
        if (!isNextTestRunning) return;
        clearInterval(timer);
        done((async () => mailer.send())());
      });
    });
  });

  test("gets DI_CLOSED, and not the next test's fake", async () => {
    override(mailer, { send() {} });
    isNextTestRunning = true;
    await expect(sent).rejects.toMatchObject({ code: 'DI_CLOSED', path: ['mailer'] });
  });
});
