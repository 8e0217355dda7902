import { once } from 'node:events';
import { createServer } from 'node:http';
import { currentContainer, provide } from '@di/core';
import { openSandbox, override, sandboxHeaders, serveFromSandboxes } from '@di/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';

const smtp = provide(() => ({ host: 'real' }), { name: 'smtp' });

async function listen() {
  const server = createServer((_, response) => response.end(smtp.host));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

const get = (server, headers) => fetch(`http://127.0.0.1:${server.address().port}`, { headers }).then((r) => r.text());

describe('a server from beforeAll', () => {
  let server;
  beforeAll(async () => {
    expect(currentContainer()).toBeUndefined();
    server = await listen();
  });
  afterAll(() => server.close());

  test('sees the fakes of openSandbox()', async () => {
    await using _ = openSandbox();
    override(smtp, { host: 'fake' });
    expect(await get(server)).toBe('fake');
  });

  test('sees the fakes of an openSandbox() that is never closed', async () => {
    openSandbox();
    override(smtp, { host: 'forgotten' });
    expect(await get(server)).toBe('forgotten');
  });

  test("uses the real service otherwise, with a warning if that bypasses the test's fake", async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    override(smtp, { host: 'fake' });
    expect(await get(server)).toBe('real');
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"smtp" has a fake'), { code: 'DI_MISSED_OVERRIDE' }]]);
  });
});

describe('a server from beforeAll under serveFromSandboxes', () => {
  let server;
  beforeAll(async () => {
    server = await listen();
    serveFromSandboxes(server);
  });
  afterAll(() => server.close());

  test.for(['a', 'b'])("sees the running test's fake %s", async (host) => {
    override(smtp, { host });
    expect(await get(server)).toBe(host);
  });

  test.concurrent.for(['c', 'd', 'e'])('sees the fake %s of the test that sends its headers', async (host, context) => {
    override(smtp, { host });
    context.expect(await get(server, sandboxHeaders())).toBe(host);
  });
});
