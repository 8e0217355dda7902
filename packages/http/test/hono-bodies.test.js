import { createServer } from 'node:http';
import { request, requestScope } from '@di/http/hono';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
// The oldest Hono has no such middleware, and this one works on any.
import { timeout } from 'hono5/timeout';
import { expect, test } from 'vitest';
import { gate, NEVER_MS, pause, serve, tracked } from './support/harness.js';

function create(handler, options) {
  const life = tracked(() => request.path);
  const app = new Hono().use(requestScope({ graceMs: NEVER_MS, setup: () => life.service.url, ...options }));
  return { app: app.get('*', (c) => handler(c, life.service)), ...life };
}

test.each([
  ['c.text', (c) => c.text('héllo'), 6],
  ['c.html', (c) => c.html('x'.repeat(3_000_000)), 3_000_000],
  ['c.body', (c) => c.body(new Uint8Array(5)), 5],
  ['a Response of its own', () => Response.json('x'), 3],
])('a body from %s goes out with its Content-Length', async (_, handler, length) => {
  const { app, outcomes } = create(handler);
  const { get } = await serve(createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false })));
  const { headers, body } = await get();
  expect([headers['content-length'], Buffer.byteLength(body)]).toEqual([String(length), length]);
  expect(await outcomes()).toEqual([{ ok: true }]);
});

test("the context's helpers are left as they are", async () => {
  const helpers = (c) => ['json', 'text', 'html', 'body'].map((name) => Object.getOwnPropertyDescriptor(c, name));
  let before;
  const app = new Hono().use((c, next) => {
    before = helpers(c);
    return next();
  });
  app
    .use(requestScope())
    .get('*', (c) => c.json(helpers(c).map((each, index) => each?.value === before[index]?.value)));
  expect(await (await app.request('/')).json()).toEqual([true, true, true, true]);
});

test('an ordinary stream is not pulled before it is read', async () => {
  let pulls = 0;
  const { app } = create((c) => c.body(new ReadableStream({ pull: () => void pulls++ }, { highWaterMark: 0 })));
  const response = await app.request('/');
  await pause();
  expect(pulls).toBe(0);
  await response.body.cancel();
});

test.each([
  ['slow', pause, 3],
  ['quick and long', () => {}, 1000],
])('a %s byte stream arrives whole, and is pulled in the scope', async (_, wait, count) => {
  const { app, outcomes, expectStillOpen } = create((c, service) => {
    let sent = 0;
    const pull = async (controller) => {
      await wait();
      if (sent === count) controller.close();
      else controller.enqueue(new TextEncoder().encode(`${service.url}${sent++}`));
    };
    return c.body(new ReadableStream({ type: 'bytes', pull }));
  });
  const response = await app.request('/a');
  await expectStillOpen();
  expect(await response.text()).toBe(Array.from({ length: count }, (_, index) => `/a${index}`).join(''));
  expect(await outcomes()).toEqual([{ ok: true }]);
});

test('a byte stream that fails at once fails the body and the outcome', async () => {
  const error = new Error('Broken');
  const { app, outcomes } = create((c) =>
    c.body(new ReadableStream({ type: 'bytes', pull: (out) => out.error(error) })),
  );
  await expect((await app.request('/')).text()).rejects.toBe(error);
  expect(await outcomes()).toEqual([{ ok: false, error }]);
});

test('a handler keeps its services after `timeout` has answered for it', async () => {
  const { service, outcomes, expectStillOpen } = tracked(() => request.path);
  const resume = gate();
  let seen;
  // Before Hono 4.8 the handler cannot be seen, and has graceMs.
  const graceMs = process.env.VERSIONS === 'oldest' ? 2000 : 1;
  const app = new Hono().use(requestScope({ graceMs, setup: () => service.url }), timeout(1));
  app.onError((error, c) => c.text('Late', error.status));
  app.get('*', async (c) => {
    await resume;
    seen = service.url;
    return c.text(seen);
  });
  expect((await app.request('/slow')).status).toBe(504);
  if (graceMs === 1) await expectStillOpen();
  else await pause();
  resume.open();
  expect(await outcomes()).toMatchObject([{ ok: false, error: { status: 504 } }]);
  expect(seen).toBe('/slow');
});
