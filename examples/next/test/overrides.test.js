import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { marksIn, read, send } from './support/client.js';
import { build, copyProject, removeProject, serve } from './support/project.js';

const project = copyProject('overrides', ['next.config.js'], ['common', 'overrides']);
let server;

/** Next listens before `register` has run, and a request that arrives that early is not tracked, so it has no label. */
async function startServer() {
  const started = await serve(project, 'start');
  await vi.waitFor(() => expect(started.output()).toContain('subscribed'), { timeout: 60_000 });
  return started;
}

beforeAll(async () => {
  await build(project);
  server = await startServer();
});

afterAll(async () => {
  await server?.stop();
  removeProject(project);
});

test('start() in instrumentation builds an eager service before any request, and once for all bundles', async () => {
  expect(server.count('subscribed')).toBe(1);
  expect(await read(server, '/checks/dry-run/subscriber')).toBe('listening');
  expect(server.count('subscribed')).toBe(1);
});

test("a route handler cannot override in the request's own scope, and the error names the request", async () => {
  const text = await read(server, '/checks/dry-run/hosted?key=secret');

  expect(text).toMatch(/^DI_USAGE: .*runInScope/);
  expect(text).toContain('"request" scope (GET /checks/dry-run/hosted)');
});

test('a route handler cannot override through currentScope(), which is the container there', async () => {
  expect(await read(server, '/checks/dry-run/current')).toMatch(/^DI_USAGE: .*runInScope/);
});

test("a server component cannot override in the request's own scope, and can inside runInScope", async () => {
  const page = await read(server, '/checks/preview');

  expect(page).toMatch(/DI_USAGE: [^<]*runInScope/);
  expect(marksIn(page)).toEqual(['[after:real]', '[inside:preview]']);
});

test('an override inside runInScope reaches neither the requests beside it nor the rest of its own', async () => {
  const isDryRun = Array.from({ length: 20 }, (_, index) => index % 2 === 0);
  const paths = isDryRun.map((dry) => `/checks/dry-run/inner?crowd=${isDryRun.length}${dry ? '&dryRun' : ''}`);

  const texts = await Promise.all(paths.map((path) => read(server, path)));

  expect(texts).toEqual(isDryRun.map((dry) => `[inside:${dry ? 'preview' : 'real'}] [after:real]`));
});

test('work that outlives the overriding scope does not get the real mailer', async () => {
  await read(server, '/checks/dry-run/late');
  await read(server, '/checks/dry-run/release');

  await server.expectEvents('late', [expect.stringMatching(/^DI_CLOSED: .*overridden/)]);
});

test('a stuck shutdown lists the method and path of the request', async () => {
  const own = await startServer();
  const client = new AbortController();
  onTestFinished(() => {
    client.abort();
    return own.stop();
  });

  send(own, '/checks/dry-run/stuck?key=secret', undefined, { signal: client.signal }).catch(() => {});

  await expect.poll(own.output).toContain('an open "request" scope (GET /checks/dry-run/stuck)');
});
