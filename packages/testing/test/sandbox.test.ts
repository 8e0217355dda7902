import { once } from 'node:events';
import { createServer } from 'node:http';
import { openScope, provide, provideAsync, resolve, resolveAsync, runInScope, runInScopeSync } from '@di/core';
import { openSandbox, override, overrideWith, sandbox } from '@di/testing';
import { describe, expect, test, vi } from 'vitest';

const smtp = provide(() => ({ host: 'real' }));
const mailer = provide(() => ({ smtp, describe: () => smtp.host }));
const tick = () => new Promise((done) => setImmediate(done));
const usage = (words) => expect.objectContaining({ code: 'DI_USAGE', message: expect.stringContaining(words) });

const defineServer = () =>
  provideAsync(
    async () => {
      const server = createServer((_, response) => response.end(runInScopeSync('request', mailer.describe)));
      await once(server.listen(0, '127.0.0.1'), 'listening');
      return server;
    },
    { dispose: (server) => once(server.close(), 'close') },
  );
const get = (server) => fetch(`http://127.0.0.1:${server.address().port}`).then((response) => response.text());

describe('sandbox', () => {
  test('concurrent ones override one provider differently, and leave the real one', async () => {
    const real = resolve(mailer);
    const withHost = (host) =>
      sandbox(async () => {
        override(smtp, { host });
        await tick();
        return [mailer.smtp.host, real.describe(), resolve(mailer) === real];
      });
    expect(await Promise.all(['a', 'b'].map(withHost))).toEqual([
      ['a', 'a', false],
      ['b', 'b', false],
    ]);
    expect(mailer.describe()).toBe('real');
  });

  test('disposes what it built, with the outcome, and passes an error on', async () => {
    const outcomes = [];
    const service = provide(() => ({}), { dispose: (_, outcome) => tick().then(() => outcomes.push(outcome)) });
    await sandbox(() => resolve(service));
    await expect(sandbox(() => resolve(service) && Promise.reject('no'))).rejects.toBe('no');
    expect(outcomes).toEqual([{ ok: true }, { ok: false, error: 'no' }]);
  });

  test("reports a failed disposer, after the test's own error", async () => {
    const service = provide(() => ({}), { dispose: () => Promise.reject('broken') });
    const failure = (...errors) => ({ code: 'DI_DISPOSE', errors });
    await expect(sandbox(() => resolve(service))).rejects.toMatchObject(failure('broken'));
    await expect(sandbox(() => resolve(service) && Promise.reject('no'))).rejects.toMatchObject(
      failure('no', 'broken'),
    );
  });

  test('aborts scopes that are still open, and names one that stays so', async () => {
    const stream = (scope) => once(scope.signal, 'abort');
    const [ended] = await sandbox(() => [runInScope('request', stream)]);
    await ended;
    const options = { timeoutMs: 1 };
    await expect(sandbox(() => openScope('job'), options)).rejects.toThrow('an open "job" scope');
    await expect(sandbox(() => openScope('job') && Promise.reject('no'), options)).rejects.toBe('no');
  });

  test("keeps the test's error when a scope that it left open fails to dispose", async () => {
    const body = () => openScope('job').defer(() => Promise.reject('broken')) ?? Promise.reject('no');
    const errors = ['no', { errors: [{ code: 'DI_TIMEOUT' }, 'broken'] }];
    await expect(sandbox(body, { timeoutMs: 1 })).rejects.toMatchObject({ code: 'DI_TIMEOUT', errors });
  });

  test('shares what it is told to, built from real services', async () => {
    const dispose = vi.fn();
    const pool = provide(() => ({ host: smtp.host }), { dispose });
    const use = () => sandbox(() => override(smtp, { host: 'fake' }) ?? resolve(pool), { share: [pool] });
    expect(await use()).toBe(await use());
    expect([pool.host, dispose.mock.calls]).toEqual(['real', []]);
  });

  test('a server that is started in one serves from it', () =>
    sandbox(async () => {
      const server = await resolveAsync(defineServer());
      overrideWith(smtp, () => ({ host: 'fake' }));
      expect(await get(server)).toBe('fake');
    }));

  test('refuses bad arguments', async () => {
    await expect(sandbox({})).rejects.toEqual(usage('must be a function'));
    await expect(sandbox(tick, 5)).rejects.toEqual(usage('must be an object'));
    await expect(sandbox(tick, { shared: [] })).rejects.toEqual(usage('no option "shared"'));
    expect(() => openSandbox({ timeoutMs: -1 })).toThrow(usage('"timeoutMs" of openSandbox()'));
  });
});

test('an override outside a sandbox is an error', () => {
  expect(() => override(smtp, { host: 'fake' })).toThrow(usage('override() was called outside a sandbox'));
  expect(() => overrideWith(smtp, () => ({ host: 'fake' }))).toThrow(usage('overrideWith()'));
});

test('openSandbox reaches a server that was started before it, until it is closed', async () => {
  const server = await resolveAsync(defineServer());
  const seen = [await get(server)];
  for (const host of ['a', 'b']) {
    await using _ = openSandbox();
    await tick();
    override(smtp, { host });
    seen.push(await get(server));
  }
  expect([...seen, await get(server)]).toEqual(['real', 'a', 'b', 'real']);
  server.close();
});
