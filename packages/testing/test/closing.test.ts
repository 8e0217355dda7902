import { openScope, provide, resolve } from '@di/core';
import { openSandbox, override, sandbox } from '@di/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const live = (name) => provide(() => ({ send() {} }), { name, live: true });
const mailer = live('mailer');
const payments = live('payments');
const broken = provide(() => ({}), { name: 'broken', dispose: () => Promise.reject(new Error('Disk full')) });

const failureOf = (promise) => promise.then(expect.unreachable, (error) => error);

function reachAndCatch(service) {
  expect(() => service.send()).toThrow('is live');
}

describe('a sandbox that reached a live service', () => {
  test('fails when it closes, though the error was caught', async () => {
    const error = await failureOf(sandbox(() => reachAndCatch(mailer)));
    expect(error.code).toBe('DI_LIVE');
    expect(error.message).toContain('"mailer" is live');
  });

  test('shows a failed disposer too', async () => {
    const test = () => {
      resolve(broken);
      reachAndCatch(mailer);
    };
    const error = await failureOf(sandbox(test));
    expect(error.message).toMatch(/"mailer" is live.*"broken": Disk full/s);
    expect(error.errors).toMatchObject([{ code: 'DI_LIVE' }, { code: 'DI_DISPOSE' }]);
  });

  test('shows a stuck scope too', async () => {
    const test = () => {
      openScope('job');
      reachAndCatch(mailer);
    };
    const error = await failureOf(sandbox(test, { timeoutMs: 1 }));
    expect(error.message).toMatch(/"mailer" is live.*an open "job" scope/s);
  });

  test("shows the test's own error too", async () => {
    const own = new Error('Expected 200');
    const test = () => {
      resolve(broken);
      reachAndCatch(mailer);
      throw own;
    };
    const error = await failureOf(sandbox(test));
    expect(error.message).toMatch(/"mailer" is live.*Disk full.*Expected 200/s);
    expect(error.cause).toBe(own);
    expect(error.errors[0]).toBe(own);
  });

  test('adds nothing to a test that failed with the refusal', async () => {
    const test = () => {
      reachAndCatch(mailer);
      mailer.send();
    };
    const error = await failureOf(sandbox(test));
    expect(error.path).toEqual(['mailer']);
  });

  test('names each service, when the test failed with one of them', async () => {
    const test = () => {
      reachAndCatch(payments);
      mailer.send();
    };
    const error = await failureOf(sandbox(test));
    expect(error.errors).toMatchObject([{ path: ['mailer'] }, { path: ['payments'] }]);
  });

  test('fails only the first call of close()', async () => {
    const box = openSandbox();
    reachAndCatch(mailer);
    const closings = await Promise.allSettled([box.close(), box.close()]);
    expect(closings).toMatchObject([{ reason: { code: 'DI_LIVE' } }, { status: 'fulfilled' }]);
    await expect(box.close()).resolves.toBeUndefined();
  });

  test('fails for a disposer that reached it', async () => {
    const flusher = provide(() => ({}), { dispose: () => reachAndCatch(mailer) });
    await expect(sandbox(() => resolve(flusher))).rejects.toMatchObject({ code: 'DI_LIVE' });
  });
});

describe('work that outlives its test', () => {
  function sendLater() {
    const { promise, resolve: fire } = withResolvers();
    return { fire, sent: promise.then(() => mailer.send()) };
  }

  function withResolvers() {
    const resolvers = {};
    resolvers.promise = new Promise((resolve) => Object.assign(resolvers, { resolve }));
    return resolvers;
  }

  test("gets DI_CLOSED after sandbox(), and not the next test's fake", async () => {
    const { fire, sent } = await sandbox(sendLater);
    await using _next = openSandbox();
    override(mailer, { send() {} });
    fire();
    await expect(sent).rejects.toMatchObject({ code: 'DI_CLOSED', path: ['mailer'] });
  });

  test('gets DI_LIVE after openSandbox(), and not the real service', async () => {
    const box = openSandbox();
    override(mailer, { send() {} });
    const { fire, sent } = sendLater();
    await box.close();
    fire();
    await expect(sent).rejects.toMatchObject({ code: 'DI_LIVE', path: ['mailer'] });
  });
});

test('a sandbox gives up on a stuck scope under fake timers', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  await expect(sandbox(() => openScope('job'), { timeoutMs: 1 })).rejects.toMatchObject({ code: 'DI_TIMEOUT' });
});
