// Hono and fetch handlers, called with no server, as tests and hosts other than Node call them.
import { fileURLToPath } from 'node:url';
import { currentScope, provide } from '@di/core';
import { request, withRequestScope } from '@di/http/fetch';
import { request as honoRequest, requestScope } from '@di/http/hono';
import { sandbox } from '@di/testing';
import { build } from 'esbuild';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { NEVER_MS, pause, tracked, turn } from './support/harness.js';

const page = (init) => new Request('http://localhost/page', init);

test.each(['hono', 'fetch'])('/%s imports nothing but @di/core', async (entry) => {
  const entryPoints = [fileURLToPath(new URL(`../dist/esm/${entry}.js`, import.meta.url))];
  const { metafile } = await build({
    entryPoints,
    bundle: true,
    packages: 'external',
    format: 'esm',
    write: false,
    metafile: true,
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports.map(({ path }) => path));
  expect([...new Set(imports)]).toEqual(['@di/core']);
});

test('a body is pulled only when it is read, and keeps its status and headers', async () => {
  let pulls = 0;
  const body = new ReadableStream(
    { pull: (controller) => controller.enqueue(Uint8Array.of(++pulls)) },
    { highWaterMark: 0 },
  );
  const headers = [
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ];
  const response = await withRequestScope(() => new Response(body, { status: 206, statusText: 'Part', headers }))(
    page(),
  );
  expect([response.status, response.statusText, [...response.headers]]).toEqual([206, 'Part', headers]);
  await pause();
  expect(pulls).toBe(0);
  const reader = response.body.getReader();
  await reader.read();
  await pause();
  expect(pulls).toBe(1);
  await reader.cancel();
});

test("the request's body is left unread", async () => {
  const sent = page({ method: 'POST', body: 'text' });
  await withRequestScope(() => new Response(null))(sent);
  expect(await sent.text()).toBe('text');
});

test('a body that nobody reads holds the scope for graceMs, and stays readable', async () => {
  const { service, outcomes } = tracked(() => request.url);
  const response = await withRequestScope(() => new Response(service.url), { graceMs: 10 })(page());
  expect(await outcomes()).toEqual([{ ok: true }]);
  expect(await response.text()).toBe('http://localhost/page');
});

test('a body that nobody reads does not hold up its sandbox', async () => {
  const { service, built } = tracked(() => request.url);
  const response = await sandbox(() =>
    withRequestScope(() => new Response(service.url), { graceMs: NEVER_MS })(page()),
  );
  expect(built[0].outcomes).toEqual([{ ok: true }]);
  expect(await response.text()).toBe('http://localhost/page');
});

test('a slow reader has no time limit', async () => {
  const { service, outcomes, expectStillOpen } = tracked(() => 'x');
  const reader = (await withRequestScope(() => new Response(service.url), { graceMs: 1 })(page())).body.getReader();
  await reader.read();
  await expectStillOpen();
  await reader.read();
  expect(await outcomes()).toEqual([{ ok: true }]);
});

test('an aborted request fails its body rather than cutting it short', async () => {
  const { service, outcomes } = tracked();
  const controller = new AbortController();
  const handler = withRequestScope(() => new Response(new ReadableStream()), { setup: () => service.url });
  const reading = (await handler(page({ signal: controller.signal }))).text();
  controller.abort();
  await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  expect(await outcomes()).toMatchObject([{ ok: false }]);
});

test('one Request object sent twice at once gets two scopes', async () => {
  const scopes = new Set();
  const handler = withRequestScope(() =>
    turn().then(() => {
      scopes.add(currentScope());
      return new Response(null);
    }),
  );
  const sent = page();
  await Promise.all([handler(sent), handler(sent)]);
  expect(scopes.size).toBe(2);
});

test('a handler keeps its `this` and further arguments, and may give no response, as after an upgrade', async () => {
  const calls = [];
  const server = {
    fetch: withRequestScope(function (_request, ...rest) {
      calls.push([this, ...rest]);
    }),
  };
  expect(await server.fetch(page(), 'env')).toBeUndefined();
  expect(calls).toEqual([[server, 'env']]);
});

test('a handler declares two parameters, or Deno would pass it none', () => {
  expect(withRequestScope(() => new Response(null))).toHaveLength(2);
});

test.each([
  ['fetch', (handler) => withRequestScope(handler)],
  ['Hono', (handler) => new Hono().use(requestScope()).get('*', handler).fetch],
])("%s keeps a worker alive for the scope's disposers", async (_, create) => {
  let disposed = false;
  const slow = provide(() => ({ text: 'x' }), {
    scope: 'request',
    dispose: () => pause().then(() => (disposed = true)),
  });
  const work = [];
  const response = await create(() => new Response(slow.text))(page(), {}, { waitUntil: (each) => work.push(each) });
  await response.text();
  await Promise.all(work);
  expect(disposed).toBe(true);
});

test.each(['json', 'text', 'html', 'body'])("Hono's c.%s needs no reader to close the scope", async (helper) => {
  const { service, outcomes } = tracked(() => honoRequest.path);
  const app = new Hono().use(requestScope({ graceMs: NEVER_MS }));
  app.use(async (c, next) => {
    await next();
    c.header('x-late', 'yes');
  });
  app.get('*', (c) => c[helper](service.url));
  const response = await app.request('/page');
  expect(await outcomes()).toEqual([{ ok: true }]);
  expect([response.headers.get('x-late'), await response.text()]).toEqual(['yes', expect.stringContaining('/page')]);
});

test('Hono inside withRequestScope shares its scope, and both handles work', async () => {
  const { service, outcomes } = tracked(() => request.url);
  const error = new Error('Thrown');
  const app = new Hono().use(requestScope()).onError((_, c) => c.text(`${service.url} ${honoRequest.path}`, 400));
  app.get('*', () => Promise.reject(error));
  const response = await withRequestScope(app.fetch, { setup: () => service.url })(page());
  expect(await response.text()).toBe('http://localhost/page /page');
  expect(await outcomes()).toEqual([{ ok: false, error }]);
});
