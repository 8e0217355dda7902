// Vitest sets a file-scoped fixture up during the first test that needs it, and so in that test's sandbox.
import '@di/testing/vitest';
import { override, serveFromSandboxes } from '@di/testing';
import { describe, expect, test } from 'vitest';
import { listen, smtp, stop, withAdapter } from './support/apps.js';

function withServer(create, prepare) {
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's dependencies from this pattern.
  const url = async ({}, use) => {
    const server = await create();
    prepare?.(server);
    await use(await listen(server));
    stop(server);
  };
  return test.extend({ url: [url, { scope: 'file' }] });
}

const get = (url) => fetch(url).then((response) => response.text());

// A file-scoped fixture has to be defined outside `describe`.
const frameworks = Object.entries(withAdapter).map(([name, create]) => ({
  name,
  served: withServer(create, serveFromSandboxes),
  unserved: withServer(create),
}));

describe.each(frameworks)('a file-scoped fixture with a server on $name', ({ served, unserved }) => {
  served.for(['first', 'second'])('serves the %s test under serveFromSandboxes', async (host, { url }) => {
    override(smtp, { host });
    expect(await get(url)).toBe(host);
  });

  unserved('serves the first test without it', async ({ url }) => {
    expect(await get(url)).toBe('real');
  });

  unserved('tells a later test the cause and the fix', async ({ url }) => {
    expect(await get(url)).toMatch(/the sandbox is closed.*file-scoped fixture.*serveFromSandboxes\(server\)/);
  });
});
