// @hono/node-server as it is by default: it replaces the global Request and Response, so it has this file to itself.
import { currentScope } from '@di/core';
import { request, requestScope } from '@di/http/hono';
import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { streamSSE, streamText } from 'hono/streaming';
import { expect, test } from 'vitest';
import { aborted, GET, NEVER_MS, pause, serve, tracked, until } from './support/harness.js';

async function start(addRoutes) {
  const life = tracked(() => request.path);
  const app = new Hono().use(requestScope({ graceMs: NEVER_MS, setup: () => life.service.url }));
  addRoutes(app, life.service);
  return { ...life, ...(await serve(createAdaptorServer(app))) };
}

test('c.json keeps its Content-Length', async () => {
  const { get, outcomes } = await start((app, service) => app.get('*', (c) => c.json(service.url)));
  expect(await get('/a')).toMatchObject({ headers: { 'content-length': '4' }, body: '"/a"' });
  expect(await outcomes()).toEqual([{ ok: true }]);
});

test('streamText has the services until its callback ends', async () => {
  const { get, outcomes } = await start((app, service) => {
    app.get('*', (c) => streamText(c, (stream) => pause().then(() => stream.write(service.url))));
  });
  expect((await get('/a')).body).toBe('/a');
  expect(await outcomes()).toEqual([{ ok: true }]);
});

test('streamSSE hears of a disconnect, and with waitUntil cleans up in the scope', async () => {
  const { raw, outcomes, built } = await start((app, service) => {
    async function send(stream) {
      await stream.writeSSE({ data: 'hello' });
      await aborted();
      await pause();
      service.sawAbort = stream.aborted;
    }
    app.get('*', (c) =>
      streamSSE(c, (stream) => {
        const sending = send(stream);
        currentScope().waitUntil(sending);
        return sending;
      }),
    );
  });
  const socket = raw(GET());
  await until(() => expect(socket.received).toContain('hello'));
  socket.destroy();
  expect(await outcomes()).toMatchObject([{ ok: false }]);
  expect(built[0].sawAbort).toBe(true);
});

test("a sub-request that is handed its parent's env has a scope of its own", async () => {
  const { get, outcomes } = await start((app, service) => {
    app.get('/inner', (c) => c.text(service.url));
    app.get('/outer', async (c) => c.text(`${await (await app.request('/inner', {}, c.env)).text()} ${service.url}`));
  });
  expect((await get('/outer')).body).toBe('/inner /outer');
  expect(await outcomes(2)).toEqual([{ ok: true }, { ok: true }]);
});
