import { EventEmitter, on, once } from 'node:events';
import { createServer } from 'node:http';
import { currentScope, runInScope } from '@di/core';
import * as forExpress from '@di/http/express';
import * as forFastify from '@di/http/fastify';
import * as forFetch from '@di/http/fetch';
import { holdScope } from '@di/http/hold';
import * as forHono from '@di/http/hono';
import * as forKoa from '@di/http/koa';
import * as forNode from '@di/http/node';
import fastifyWebsocket from '@fastify/websocket';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { createAdaptorServer, upgradeWebSocket } from 'node-server2';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { aborted, gate, NEVER_MS, pause, serve, tracked, until } from './support/harness.js';

/** With no listener for 'upgrade', Node hands such a request to the app like any other. */
const accept = (req, onSocket) =>
  new WebSocketServer({ noServer: true }).handleUpgrade(req, req.socket, Buffer.alloc(0), onSocket);

async function fastifyApp(options, onSocket) {
  const app = Fastify();
  await app.register(forFastify.requestScope, options);
  await app.register(fastifyWebsocket);
  return app.get('/:name', { websocket: true }, onSocket).ready();
}

function honoServer(app, fetch = app.fetch) {
  const websocket = { server: new WebSocketServer({ noServer: true }) };
  return createAdaptorServer({ fetch, websocket, overrideGlobalObjects: false });
}

const honoRoute = (onSocket) => upgradeWebSocket(() => ({ onOpen: (_event, ws) => onSocket(ws.raw) }));

const servers = {
  node: [
    () => forNode.request.url,
    (options, onSocket) => createServer(forNode.withRequestScope((req) => accept(req, onSocket), options)),
  ],
  express: [
    () => forExpress.request.url,
    (options, onSocket) =>
      createServer(express().use(forExpress.requestScope(options), (req) => accept(req, onSocket))),
  ],
  koa: [
    () => forKoa.request.url,
    (options, onSocket) => {
      const app = new Koa().use(forKoa.requestScope(options)).use((ctx) => {
        ctx.respond = false;
        accept(ctx.req, onSocket);
      });
      return createServer(app.callback());
    },
  ],
  fastify: [() => forFastify.request.url, async (options, onSocket) => (await fastifyApp(options, onSocket)).server],
  hono: [
    () => forHono.request.path,
    (options, onSocket) => honoServer(new Hono().use(forHono.requestScope(options)).get('*', honoRoute(onSocket))),
  ],
  fetch: [
    () => new URL(forFetch.request.url).pathname,
    (options, onSocket) => {
      const app = new Hono().get('*', honoRoute(onSocket));
      return honoServer(app, forFetch.withRequestScope(app.fetch, options));
    },
  ],
};

async function start(url, create, onSocket, graceMs = NEVER_MS) {
  const life = tracked(url);
  const reported = [];
  const options = { graceMs, setup: () => life.service.url, onError: (error) => reported.push(error) };
  const { port } = await serve(await create(options, (socket) => onSocket(socket, life.service)));
  async function open(path = '/a') {
    const client = new WebSocket(`ws://127.0.0.1:${port}${path}`);
    onTestFinished(() => client.terminate());
    await once(client, 'open');
    return client;
  }
  return { ...life, reported, open };
}

async function ask(client) {
  client.send('?');
  return String((await once(client, 'message'))[0]);
}

const echo = (socket, service) => void socket.on('message', () => socket.send(service.url));

describe.each(Object.entries(servers))('%s', (_, [url, create]) => {
  test('each socket keeps its own scope, and a clean close ends it as ok', async () => {
    const app = await start(url, create, echo);
    const clients = [await app.open('/a'), await app.open('/b')];
    await pause();
    expect(await Promise.all(clients.map(ask))).toEqual(['/a', '/b']);
    clients[0].close();
    clients[1].close(4001);
    expect(await app.outcomes(2)).toEqual([{ ok: true }, { ok: true }]);
  });

  test('a socket that another request closes hears of it in its own scope', async () => {
    const sockets = [];
    const seen = [];
    const app = await start(url, create, (socket, service) => {
      sockets.push(socket);
      socket.on('message', () => sockets[0].close(1000)).on('close', () => seen.push(service.url));
    });
    await app.open('/a');
    const other = await app.open('/b');
    other.send('kick');
    await until(() => expect(seen).toEqual(['/a']));
    other.close();
    expect(await app.outcomes(2)).toEqual([{ ok: true }, { ok: true }]);
  });

  test.each([
    ['a dropped connection', (client) => client.terminate(), 1006],
    ['a close that reports a failure', (client) => client.close(1011), 1011],
  ])('%s spoils the outcome, with no wait for graceMs', async (_, leave, code) => {
    const app = await start(url, create, echo);
    leave(await app.open());
    const error = { name: 'AbortError', message: expect.stringContaining(String(code)) };
    expect(await app.outcomes()).toMatchObject([{ ok: false, error }]);
  });

  test('a message that is sent just before a clean close is handled to its end, with no abort', async () => {
    const [closed, resume] = [gate(), gate()];
    let seen;
    const app = await start(url, create, (socket, service) => {
      socket.on('close', closed.open);
      socket.on('message', () =>
        runInScope('message', async ({ signal }) => {
          await resume;
          seen = [service.url, signal.aborted];
        }),
      );
    });
    const client = await app.open();
    client.send('last words');
    client.close();
    await closed;
    await app.expectStillOpen();
    resume.open();
    expect(await app.outcomes()).toEqual([{ ok: true }]);
    expect(seen).toEqual(['/a', false]);
  });

  test('a message that waits for the signal is aborted graceMs after a clean close', async () => {
    const app = await start(url, create, (socket) => void socket.on('message', () => aborted()), 10);
    const client = await app.open();
    client.send('subscribe');
    client.close();
    expect(await app.outcomes()).toEqual([{ ok: true }]);
  });

  test("an async listener's failure goes to onError", async () => {
    const error = new Error('Bad message');
    const app = await start(url, create, (socket) => void socket.on('message', () => Promise.reject(error)));
    const client = await app.open();
    client.send('?');
    await until(() => expect(app.reported).toEqual([error]));
    client.close();
    expect(await app.outcomes()).toEqual([{ ok: false, error }]);
  });
});

describe('@fastify/websocket', () => {
  test('injectWS has a scope for as long as its socket', async () => {
    const { service, outcomes, expectStillOpen } = tracked(() => forFastify.request.url);
    const app = await fastifyApp({ graceMs: NEVER_MS }, (socket) => echo(socket, service));
    const client = await app.injectWS('/injected');
    expect(await ask(client)).toBe('/injected');
    await expectStillOpen();
    client.close();
    expect(await outcomes()).toEqual([{ ok: true }]);
  });

  test('an async handler that stops on the signal cleans up in the scope, and has not failed', async () => {
    const app = await start(...servers.fastify, async (_socket, service) => {
      try {
        for await (const _ of on(new EventEmitter(), 'news', { signal: currentScope().signal }));
      } finally {
        await pause();
        service.left = true;
      }
    });
    (await app.open()).close();
    expect(await app.outcomes()).toEqual([{ ok: true }]);
    expect(app.built[0].left).toBe(true);
  });
});

describe("Hono's upgradeWebSocket", () => {
  const create = (define) => (options) => honoServer(define(new Hono().use(forHono.requestScope(options))));

  test('an async onMessage with holdScope outlasts a clean close, with no abort', async () => {
    const [closed, resume] = [gate(), gate()];
    let seen;
    const save = async () => {
      await resume;
      seen = [app.service.url, currentScope().signal.aborted];
    };
    const route = upgradeWebSocket(() => ({ onMessage: () => holdScope(save()), onClose: closed.open }));
    const app = await start(
      servers.hono[0],
      create((hono) => hono.get('*', route)),
    );
    const client = await app.open();
    client.send('last words');
    client.close();
    await closed;
    await app.expectStillOpen();
    resume.open();
    expect(await app.outcomes()).toEqual([{ ok: true }]);
    expect(seen).toEqual(['/a', false]);
  });

  test.each([401, 200])('an upgrade that the app answers with %i closes its scope', async (status) => {
    const app = await start(
      servers.hono[0],
      create((hono) => hono.get('*', (c) => c.body(null, status))),
    );
    await expect(app.open()).rejects.toThrow(String(status));
    expect(await app.outcomes()).toEqual([{ ok: true }]);
  });
});
