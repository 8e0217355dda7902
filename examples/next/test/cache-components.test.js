import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { marksIn, newUser, read } from './support/client.js';
import { build, copyProject, removeProject, serve } from './support/project.js';
import { testRendering } from './support/rendering.js';

describe.each(['start', 'dev'])('with cacheComponents, under next %s', (command) => {
  const project = copyProject(`cache-components-${command}`, [], ['common', 'cache-components']);
  let server;

  beforeAll(async () => {
    if (command === 'start') await build(project);
    server = await serve(project, command);
  });

  afterAll(async () => {
    await server?.stop();
    removeProject(project);
  });

  // In production, Next renders each page a second time, for the prefetch cache.
  testRendering(() => server, command === 'start' ? 2 : 1);

  test('a service that reads nothing of the request is disposed, also where Next prerenders it', async () => {
    expect(await read(server, '/checks/lease')).toContain('leased');
    const count = (event) => readFileSync(join(project, 'leases.log'), 'utf8').split(event).length - 1;
    expect(count('taken')).toBeGreaterThan(0);
    await expect.poll(() => count('taken') - count('returned')).toBe(0);
  });

  test.runIf(command === 'start')('a stale page that uses a request service is prerendered again', async () => {
    const edition = async () => marksIn(await read(server, '/checks/stale'))[0];
    const first = await edition();
    expect(first).toMatch(/edition/);
    await expect.poll(edition, { interval: 500 }).not.toBe(first);
  });

  test.each(['', '?entered'])("'use cache' is refused a request service at /checks/cached%s", async (query) => {
    const user = newUser();
    const text = await read(server, `/checks/cached${query}`, user);
    expect(text).toMatch(/^refused: .*use cache/);
    expect(text).not.toContain(user);
  });
});
