// One small app, written for each framework as its users would. The conformance suite and the soak both run on these.
//
// An app is { handle, options, again, guard, onThrown }:
//   handle({ url, body, res })  answers every path but /missing, with { status, body }. `res` is Node's response.
//   again                       options for a second mounting of the adapter
//   guard()                     middleware that may answer early, with a status
//   onThrown(error)             called from the framework's error handler
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { finished, pipeline } from 'node:stream/promises';
import * as forExpress from '@di/http/express';
import * as forFastify from '@di/http/fastify';
import * as forFetch from '@di/http/fetch';
import * as forHono from '@di/http/hono';
import * as forKoa from '@di/http/koa';
import * as forNode from '@di/http/node';
import { getRequestListener } from '@hono/node-server';
import { bodyParser } from '@koa/bodyparser';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';

const BODY_LIMIT = 8 * 1024 * 1024;

const isGenerator = (body) => typeof body?.next === 'function';
const asNodeBody = (body) => (isGenerator(body) ? Readable.from(body) : body);

function asWebBody(body) {
  if (body instanceof Readable) return ReadableStream.from(untilClosed(body));
  return isGenerator(body) ? ReadableStream.from(body) : body;
}

/** Node's own conversions destroy a stream without waiting for it, so nothing downstream can tell when it stops. */
async function* untilClosed(stream) {
  try {
    yield* stream;
  } finally {
    await finished(stream).catch(() => {});
  }
}

async function send(res, { status = 200, body }) {
  res.statusCode = status;
  if (typeof body !== 'object') res.end(body);
  else await pipeline(body instanceof ReadableStream ? Readable.fromWeb(body) : body, res);
}

function nodeServer({ handle, options, again, guard, onThrown }) {
  const route = async (req, res) => {
    try {
      const early = req.url === '/missing' ? 404 : guard?.();
      if (early) return await send(res, { status: early });
      const body = req.method === 'POST' ? await json(req) : undefined;
      await send(res, await handle({ url: req.url, body, res }));
    } catch (error) {
      onThrown?.(error);
      throw error;
    }
  };
  return createServer(forNode.withRequestScope(again ? forNode.withRequestScope(route, again) : route, options));
}

function expressServer(express, { handle, options, again, guard, onThrown }) {
  const app = express().set('env', 'test');
  app.use(forExpress.requestScope(options));
  app.use((_req, res, next) => (guard?.() ? res.sendStatus(guard()) : next()));
  app.use(express.json({ limit: BODY_LIMIT }));
  const router = express.Router();
  if (again) router.use(forExpress.requestScope(again));
  router.all(/^\/(?!missing)/, async (req, res) => send(res, await handle({ url: req.url, body: req.body, res })));
  app.use(router);
  app.use((error, _req, _res, next) => {
    onThrown?.(error);
    next(error);
  });
  return createServer(app);
}

export function fastifyApp({ handle, options, again, guard, onThrown }) {
  const app = Fastify({ bodyLimit: BODY_LIMIT });
  app.register(forFastify.requestScope, options);
  if (again) app.register(forFastify.requestScope, again);
  app.addHook('onRequest', (_request, reply, done) => (guard?.() ? reply.code(guard()).send() : done()));
  app.setErrorHandler((error, _request, reply) => {
    onThrown?.(error);
    if (reply.raw.headersSent) reply.raw.destroy();
    else reply.send(error);
  });
  const route = async (request, reply) => {
    if (request.url === '/missing') return reply.callNotFound();
    const { status = 200, body } = await handle({ url: request.url, body: request.body, res: reply.raw });
    return reply.code(status).send(asNodeBody(body));
  };
  return app.get('/*', route).post('/*', route);
}

async function fastifyServer(definition) {
  return (await fastifyApp(definition).ready()).server;
}

function koaServer({ handle, options, again, guard, onThrown }) {
  const app = new Koa();
  app.on('error', (error, ctx) => {
    onThrown?.(error);
    if (error.headerSent) ctx.res.destroy();
  });
  app.use(forKoa.requestScope(options));
  if (again) app.use(forKoa.requestScope(again));
  app.use((ctx, next) => (guard?.() ? Object.assign(ctx, { status: guard() }) : next()));
  app.use(bodyParser({ jsonLimit: BODY_LIMIT }));
  app.use(async (ctx) => {
    if (ctx.url === '/missing') return;
    const { status = 200, body } = await handle({ url: ctx.url, body: ctx.request.body, res: ctx.res });
    ctx.body = asNodeBody(body);
    ctx.status = status;
  });
  return createServer(app.callback());
}

export function honoApp({ handle, options, again, guard, onThrown }) {
  const app = new Hono();
  app.use(forHono.requestScope(options));
  if (again) app.use(forHono.requestScope(again));
  app.use(async (c, next) => (guard?.() ? c.body(null, guard()) : next()));
  app.onError((error, c) => {
    onThrown?.(error);
    return c.text('Failed', error.status ?? 500);
  });
  return app.all('*', async (c) => {
    if (c.req.path === '/missing') return c.notFound();
    const sent = c.req.method === 'POST' ? await c.req.json() : undefined;
    const { status = 200, body = null } = await handle({ url: c.req.path, body: sent });
    return c.body(asWebBody(body), status);
  });
}

export function fetchHandler({ handle, options, again, guard, onThrown }) {
  const route = async (request) => {
    try {
      const url = new URL(request.url).pathname;
      const early = url === '/missing' ? 404 : guard?.();
      if (early) return new Response(null, { status: early });
      const sent = request.method === 'POST' ? await request.json() : undefined;
      const { status = 200, body } = await handle({ url, body: sent });
      return new Response(asWebBody(body), { status });
    } catch (error) {
      onThrown?.(error);
      throw error;
    }
  };
  return forFetch.withRequestScope(again ? forFetch.withRequestScope(route, again) : route, options);
}

/** Without `bindings`, the handler gets a bare Request, as it does on workerd, Bun and Deno. */
function webServer(fetch, bindings) {
  const errorHandler = (error) => new Response('Failed', { status: error?.status ?? 500 });
  const listener = bindings ? fetch : (request) => fetch(request);
  return createServer(getRequestListener(listener, { errorHandler, overrideGlobalObjects: false }));
}

const onNode = { hasNodeResponse: true, seesSocket: true };
/** Here the handler itself pipes a stream and awaits that. The other frameworks are handed the stream. */
const piping = { ...onNode, handlerPipes: true };
const nodeUrl = (request) => () => request.url;
const webUrl = (request) => () => new URL(request.url).pathname;

export const adapters = [
  { name: 'node', ...piping, create: nodeServer, url: nodeUrl(forNode.request) },
  { name: 'express 4', ...piping, create: (app) => expressServer(express4, app), url: nodeUrl(forExpress.request) },
  { name: 'express 5', ...piping, create: (app) => expressServer(express5, app), url: nodeUrl(forExpress.request) },
  { name: 'fastify', ...onNode, create: fastifyServer, url: nodeUrl(forFastify.request) },
  { name: 'koa', ...onNode, create: koaServer, url: nodeUrl(forKoa.request) },
  {
    name: 'hono',
    seesSocket: true,
    create: (app) => webServer(honoApp(app).fetch, true),
    url: webUrl(forHono.request),
  },
  { name: 'hono, web only', create: (app) => webServer(honoApp(app).fetch, false), url: webUrl(forHono.request) },
  {
    name: 'fetch',
    seesSocket: true,
    create: (app) => webServer(fetchHandler(app), true),
    url: webUrl(forFetch.request),
  },
  { name: 'fetch, web only', create: (app) => webServer(fetchHandler(app), false), url: webUrl(forFetch.request) },
];

/** Listens on an ephemeral loopback port. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.closeAllConnections?.();
    return new Promise((resolve) => server.close(resolve));
  };
  return { port: server.address().port, close };
}
