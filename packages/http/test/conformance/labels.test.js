import { createServer } from 'node:http';
import { createContainer } from '@di/core';
import * as forExpress from '@di/http/express';
import * as forFastify from '@di/http/fastify';
import * as forFetch from '@di/http/fetch';
import * as forHono from '@di/http/hono';
import * as forKoa from '@di/http/koa';
import { getRequestListener } from '@hono/node-server';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { describe, expect, onTestFinished, test } from 'vitest';
import { adapters } from '../support/adapters.js';
import { gate, serve, until } from '../support/harness.js';

/** A container, and a handler that does not end before the test does. */
function stuckContainer() {
  const container = createContainer();
  const released = gate();
  onTestFinished(() => released.open());
  let arrivals = 0;
  return {
    run: (fn) => container.run(fn),
    hang() {
      arrivals++;
      return released;
    },
    /** Shuts down once `count` requests hang, and gives the labels that the error lists. */
    async labels(count = 1) {
      await until(() => expect(arrivals).toBe(count));
      const error = await container.shutdown({ timeoutMs: 0 }).catch((error) => error);
      return [...error.message.matchAll(/an open "request" scope \((.*?)\)[;.]/g)].map(([, label]) => label).sort();
    },
  };
}

/** Sends each request line to the server that `create` makes around a handler that hangs. */
async function labelsOf(create, ...requestLines) {
  const stuck = stuckContainer();
  const app = await stuck.run(async () => serve(await create(stuck.hang)));
  for (const line of requestLines) app.raw(`${line} HTTP/1.1\r\nHost: localhost\r\n\r\n`);
  return stuck.labels(requestLines.length);
}

describe.each(adapters)('$name', (adapter) => {
  const create = (hang) => adapter.create({ handle: () => hang().then(() => ({})) });

  test('a stuck shutdown lists the method and path of each request', async () => {
    expect(await labelsOf(create, 'GET /orders/1', 'HEAD /stock')).toEqual(['GET /orders/1', 'HEAD /stock']);
  });

  test.each([
    ['a query', '/orders?key=secret', '/orders'],
    ['a query that holds a URL', '/orders?next=http://localhost/secret', '/orders'],
    ['a fragment', '/orders#secret', '/orders'],
    ['a fragment before a question mark', '/orders#secret?a', '/orders'],
    ['the host of an absolute URL', 'http://localhost/orders?key=secret', '/orders'],
    ['the query of an absolute URL with no path', 'http://localhost?key=/secret', '/'],
  ])('a label leaves out %s', async (_, target, path) => {
    expect(await labelsOf(create, `GET ${target}`)).toEqual([`GET ${path}`]);
  });

  // The other adapters get a `Request`, which cannot have credentials.
  if (adapter.hasNodeResponse) {
    test('a label leaves out credentials', async () => {
      expect(await labelsOf(create, 'GET http://ada:secret@localhost/orders')).toEqual(['GET /orders']);
    });
  }
});

test('a request for the whole server is labelled with its asterisk', async () => {
  const create = (hang) => adapters[0].create({ handle: () => hang().then(() => ({})) });
  expect(await labelsOf(create, 'OPTIONS *')).toEqual(['OPTIONS *']);
});

const mountedInExpress = (express) => (hang) => {
  const router = express.Router().use(forExpress.requestScope()).get('/orders', hang);
  return createServer(express().use('/shop', router));
};

const mounted = {
  'a router of Express 4': mountedInExpress(express4),
  'a router of Express 5': mountedInExpress(express5),
  async "Fastify's rewriteUrl"(hang) {
    const app = Fastify({ rewriteUrl: (req) => req.url.replace('/shop', '') });
    await app.register(forFastify.requestScope).get('/orders', hang).ready();
    return app.server;
  },
  'middleware that cuts the path in Koa'(hang) {
    const cutPrefix = (ctx, next) => {
      ctx.path = ctx.path.replace('/shop', '');
      return next();
    };
    return createServer(new Koa().use(cutPrefix).use(forKoa.requestScope()).use(hang).callback());
  },
  "Hono's route"(hang) {
    const shop = new Hono().use(forHono.requestScope()).get('/orders', (c) => hang().then(() => c.body(null)));
    return createServer(getRequestListener(new Hono().route('/shop', shop).fetch, { overrideGlobalObjects: false }));
  },
};

test.each(Object.keys(mounted))('under %s, a label has the path that the client asked for', async (name) => {
  expect(await labelsOf(mounted[name], 'GET /shop/orders?key=secret')).toEqual(['GET /shop/orders']);
});

test('a sub-request has a label of its own', async () => {
  const stuck = stuckContainer();
  const inner = forFetch.withRequestScope(stuck.hang);
  const outer = forFetch.withRequestScope(() => inner(new Request('http://localhost/inner#secret')));

  void stuck.run(() => outer(new Request('http://localhost/outer', { method: 'POST' })));

  expect(await stuck.labels()).toEqual(['GET /inner', 'POST /outer']);
});
