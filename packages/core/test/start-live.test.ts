// `start` in a process that runs tests.
import { INTERNALS_VERSION } from '@di/helpers';
import { beforeEach, expect, test, vi } from 'vitest';
import { expectRejection, newProcess } from './support.js';

let di;
let core;
beforeEach(async () => {
  di = await newProcess();
  core = (await import('@di/core/internal')).internalsFor('a test', INTERNALS_VERSION);
  core.enableTesting();
});

test('passes over a live service, and builds what it uses and what only holds it', async () => {
  const connect = vi.fn(async () => ({}));
  const settings = di.provide(() => ({}));
  const payments = di.provideAsync(connect, { live: true, eager: true, uses: [settings] });
  const orders = di.provide(() => ({ payments }), { uses: [payments] });
  await using container = di.createContainer();
  const liveErrors = core.collectLiveErrors(container);
  await container.run(() => di.start(orders));
  expect(container.run(() => [settings, orders].map(di.isBuilt))).toEqual([true, true]);
  expect([connect.mock.calls, liveErrors()]).toEqual([[], []]);
});

test('fails for a service whose factory reads a live one', async () => {
  const payments = di.provide(() => ({ account: 1 }), { live: true });
  const orders = di.provide(() => ({ account: payments.account }), { name: 'orders' });
  const error = await expectRejection(di.start(orders), 'DI_START', '"orders"');
  expect(error.errors.map(({ code }) => code)).toEqual(['DI_LIVE']);
});

test('builds a live service that is allowed', async () => {
  const payments = di.provide(() => ({}), { live: true, eager: true });
  core.allowLive([payments]);
  await di.start();
  expect(di.isBuilt(payments)).toBe(true);
});

test('a live service that was passed over is not reported as not started', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  di.provide(() => ({}), { live: true, eager: true });
  await di.start();
  await di.runInScope('request', () => {});
  expect(warn).not.toHaveBeenCalled();
});
