import { pipeline, Readable } from 'node:stream';
import { requestScope as forExpress } from '@di/http/express';
import { requestScope as forFastify } from '@di/http/fastify';
import { requestScope as forKoa } from '@di/http/koa';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import { Hono as Hono5 } from 'hono-5';
import Koa from 'koa';
import { visitChat, visitHono } from './client.js';
import { honoHandler, plain } from './handlers.js';
import { listen, visitServer } from './serve.js';
import { answer, signIn } from './service.js';

const options = { setup: ({ url }) => signIn(url) };
const bodyFor = async (url) => Readable.from(await answer(url), { objectMode: false });

/** Serves a fetch handler with the runtime's own server. */
function serveFetch(fetch, websocket) {
  const address = { hostname: '127.0.0.1', port: 0 };
  if (globalThis.Bun) {
    const server = globalThis.Bun.serve({ ...address, fetch, ...(websocket && { websocket }) });
    return { port: server.port, stop: () => server.stop(true) };
  }
  if (globalThis.Deno) {
    const server = globalThis.Deno.serve({ ...address, onListen() {} }, fetch);
    return { port: server.addr.port, stop: () => server.shutdown() };
  }
  return listen(getRequestListener(fetch));
}

const servers = {
  Express: () =>
    listen(express().use(forExpress(options), async ({ url }, res) => pipeline(await bodyFor(url), res, () => {}))),

  async Fastify() {
    const app = fastify({ forceCloseConnections: true });
    await app.register(forFastify, options);
    app.get('*', ({ url }) => bodyFor(url));
    await app.listen({ host: '127.0.0.1', port: 0 });
    return { port: app.server.address().port, stop: () => app.close() };
  },

  Koa() {
    const app = new Koa().use(forKoa(options)).use(async (ctx) => {
      ctx.body = await bodyFor(ctx.url);
    });
    return listen(app.callback());
  },

  'a fetch handler': () => serveFetch(plain),
};

async function serveChat() {
  const { upgradeWebSocket, websocket } = await import(globalThis.Bun ? 'hono/bun' : 'hono/deno');
  return serveFetch(honoHandler(Hono, upgradeWebSocket), websocket);
}

export default {
  ...Object.fromEntries(Object.entries(servers).map(([name, start]) => [name, () => visitServer(start)])),
  'Hono 4': () => visitServer(() => serveFetch(honoHandler(Hono)), visitHono),
  'Hono 5': () => visitServer(() => serveFetch(honoHandler(Hono5)), visitHono),
  ...((globalThis.Bun || globalThis.Deno) && { 'a WebSocket': () => visitServer(serveChat, visitChat) }),
};
