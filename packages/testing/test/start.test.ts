// Sandboxes with `start`, overrides in one scope and labels.
import { currentScope, isBuilt, openScope, provide, provideAsync, runInScope, start } from '@di/core';
import { openSandbox, override, overrideWith, sandbox } from '@di/testing';
import { beforeEach, describe, expect, test, vi } from 'vitest';

const connect = vi.fn(async () => ({ host: 'real' }));
const stop = vi.fn();
const queue = provideAsync(connect, { name: 'queue' });
const worker = provide(() => ({ host: queue.host }), { name: 'worker', eager: true, uses: [queue], dispose: stop });

beforeEach(() => {
  vi.clearAllMocks();
});

describe('start in a sandbox', () => {
  test('builds the eager providers on the overrides, and the sandbox disposes them', async () => {
    await sandbox(async () => {
      override(queue, { host: 'fake' });
      await start();
      expect(isBuilt(worker)).toBe(true);
      expect(worker.host).toBe('fake');
    });
    expect(connect).not.toHaveBeenCalled();
    expect(stop).toHaveBeenCalledOnce();
    expect(isBuilt(worker)).toBe(false);
  });

  test('builds nothing for an eager provider that is overridden', async () => {
    await sandbox(async () => {
      override(worker, { host: 'fake' });
      await start();
    });
    expect(connect).not.toHaveBeenCalled();
  });

  test('keeps concurrent sandboxes apart', async () => {
    const startWith = (host) =>
      sandbox(async () => {
        overrideWith(queue, async () => ({ host }));
        await start();
        return worker.host;
      });
    expect(await Promise.all(['a', 'b'].map(startWith))).toEqual(['a', 'b']);
  });

  test('works in one that applies to the whole process', async () => {
    const opened = openSandbox();
    override(queue, { host: 'fake' });
    await start();
    await opened.close();
    expect(stop.mock.calls).toEqual([[{ host: 'fake' }, { ok: true }]]);
  });

  test('fails the test with DI_START, and what was built is disposed', async () => {
    const [refused, close] = [new Error('Refused.'), vi.fn()];
    const failed = sandbox(() => {
      overrideWith(queue, () => Promise.reject(refused));
      return start(provide(() => ({}), { dispose: close }));
    });
    await expect(failed).rejects.toMatchObject({ code: 'DI_START', errors: [refused] });
    expect(close).toHaveBeenCalledOnce();
  });
});

describe("a scope's override in a sandbox", () => {
  const mailer = provide(() => ({ host: 'real' }), { name: 'mailer' });

  function dryRun(body) {
    return runInScope('request', () => {
      currentScope().override(mailer, { host: 'preview' });
      return body();
    });
  }

  test("wins over the sandbox's, which holds in other scopes", async () => {
    const host = () => mailer.host;
    await sandbox(async () => {
      override(mailer, { host: 'fake' });
      expect(await dryRun(host)).toBe('preview');
      expect(await dryRun(() => runInScope('job', host, { detached: true }))).toBe('fake');
      expect(await runInScope('request', host)).toBe('fake');
    });
  });

  test('refuses a singleton that was built on the fake, as it would one on the real service', async () => {
    const orders = provide(() => ({ host: mailer.host }), { name: 'orders' });
    await sandbox(async () => {
      override(mailer, { host: 'fake' });
      await expect(dryRun(() => orders.host)).rejects.toMatchObject({ code: 'DI_USAGE', path: ['orders', 'mailer'] });
    });
  });
});

test('a stuck sandbox lists the labels of its open scopes', async () => {
  const leaveOpen = () => {
    openScope('request', { label: 'GET /orders' });
    openScope('job', { label: 'mail 17' });
  };
  const error = await sandbox(leaveOpen, { timeoutMs: 0 }).catch((failure) => failure);
  expect(error.code).toBe('DI_TIMEOUT');
  expect(error.message).toContain('"request" scope (GET /orders)');
  expect(error.message).toContain('"job" scope (mail 17)');
});
