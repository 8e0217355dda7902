import {
  createContainer,
  openScope,
  provide,
  provideAsync,
  resolve,
  resolveAsync,
  runInScope,
  supply,
  token,
} from '@di/core';
import { describe, expect, test } from 'vitest';
import { expectRejection, expectThrow, gate, rejection, silenceErrors, thrown } from './support.js';

const label = 'GET /orders';
const cart = provide(() => ({}), { name: 'cart', scope: 'request' });

async function closedScope(options) {
  const scope = openScope('request', options);
  await scope.close();
  return scope;
}

const messageOfLateUse = (scope) => thrown(() => scope.run(() => resolve(cart))).message;

describe('an error shows the label', () => {
  test('of a scope that has closed', async () => {
    const scope = await closedScope({ label });
    expect(messageOfLateUse(scope)).toContain('"request" scope (GET /orders)');
    expectThrow(() => scope.defer(() => {}), 'DI_CLOSED', '"request" scope (GET /orders)');
  });

  test('of a scope whose disposer failed', async () => {
    const failing = provide(() => ({}), { scope: 'request', dispose: () => Promise.reject(new Error('Broken.')) });
    await expectRejection(
      runInScope('request', () => resolve(failing), { label }),
      'DI_DISPOSE',
      '(GET /orders)',
    );
  });

  test('of a scope in which a token is supplied twice', async () => {
    const user = token('user', { scope: 'request' });
    const supplyTwice = () => {
      supply(user, {});
      supply(user, {});
    };
    await expectRejection(runInScope('request', supplyTwice, { label }), 'DI_USAGE', '(GET /orders)');
  });

  test('of a scope whose override has ended', async () => {
    const scope = openScope('request', { label });
    scope.override(cart, {});
    await scope.close();
    expect(messageOfLateUse(scope)).toContain('overridden in a "request" scope (GET /orders)');
  });

  test('of the nearest scope around one that has none, unless that is detached', async () => {
    const [inner, detached] = await runInScope(
      'job',
      () => Promise.all([closedScope(), closedScope({ detached: true })]),
      { label },
    );
    expect(messageOfLateUse(inner)).toContain('"request" scope (in GET /orders)');
    expect(messageOfLateUse(detached)).not.toContain(label);
  });

  test('on one line, and cut if it is long', async () => {
    const scope = await closedScope({ label: `GET /a\r\nb\u2028${'x'.repeat(300)}` });
    expect(messageOfLateUse(scope)).toContain(`(GET /a  b ${'x'.repeat(190)}…)`);
  });
});

test('an empty label shows nothing, and one that is no string is refused', async () => {
  expect(messageOfLateUse(await closedScope({ label: '' }))).toBe(messageOfLateUse(await closedScope()));
  expectThrow(() => openScope('request', { label: 7 }), 'DI_USAGE', 'label');
  await expectRejection(
    runInScope('request', () => {}, { label: {} }),
    'DI_USAGE',
    'label',
  );
});

describe('a stuck shutdown', () => {
  async function messageOfShutdown(getStuck) {
    silenceErrors();
    const container = createContainer();
    await container.run(getStuck);
    const error = await expectRejection(container.shutdown({ timeoutMs: 0 }), 'DI_TIMEOUT');
    return error.message;
  }

  test('lists the labels of the open scopes, and of no closed one', async () => {
    const message = await messageOfShutdown(async () => {
      openScope('request', { label });
      openScope('job', { label: 'mail 17' });
      await closedScope({ label: 'GET /health' });
    });
    expect(message).toContain('an open "request" scope (GET /orders)');
    expect(message).toContain('an open "job" scope (mail 17)');
    expect(message).not.toContain('/health');
  });

  test('names the request whose factory hangs', async () => {
    const report = provideAsync(() => gate().promise, { name: 'report', scope: 'request' });
    const message = await messageOfShutdown(() => {
      rejection(runInScope('request', () => resolveAsync(report), { label }));
    });
    expect(message).toContain('the factory of "report" in a "request" scope (GET /orders)');
  });

  test('lists only the first of many', async () => {
    const message = await messageOfShutdown(() => {
      for (let id = 0; id < 60; id++) openScope('request', { label: `GET /orders/${id}` });
    });
    expect(message.match(/GET \/orders/g)).toHaveLength(50);
    expect(message).toContain('and 10 more');
  });
});
