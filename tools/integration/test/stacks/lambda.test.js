import { currentScope } from '@di/core';
import * as forExpress from '@di/http/express';
import * as forFastify from '@di/http/fastify';
import * as forHono from '@di/http/hono';
import * as forKoa from '@di/http/koa';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { describe, expect, test } from 'vitest';
import { recipe } from './support/recipes.js';
import { pause, sessions } from './support/sessions.js';

const apps = {
  Express: (options, answer) =>
    express()
      .set('env', 'test')
      .use(forExpress.requestScope(options), express.json(), async (req, res) => res.json(await answer(req.body))),
  Koa: (options, answer) =>
    new Koa()
      .on('error', () => {})
      .use(forKoa.requestScope(options))
      .use(async (ctx) => {
        ctx.body = await answer(JSON.parse(Buffer.concat(await ctx.req.toArray())));
      }),
  Fastify: (options, answer) =>
    Fastify()
      .register(forFastify.requestScope, options)
      .post('/', ({ body }) => answer(body)),
  Hono: (options, answer) =>
    new Hono()
      .onError((_, c) => c.text('Failed', 500))
      .use(forHono.requestScope(options))
      .post('/', async (c) => c.json(await answer(await c.req.json()))),
};

/** As API Gateway's HTTP API sends it. */
const eventFor = (name, body) => ({
  version: '2.0',
  rawPath: '/',
  rawQueryString: `name=${name}`,
  queryStringParameters: { name },
  headers: { host: 'localhost', 'content-type': 'application/json' },
  requestContext: { domainName: 'localhost', http: { method: 'POST', path: '/', sourceIp: '127.0.0.1' } },
  body: JSON.stringify(body),
  isBase64Encoded: false,
});

describe.each([
  ['serverless-http', 'Express'],
  ['serverless-http', 'Koa'],
  ['@codegenie/serverless-express', 'Express'],
  ['@fastify/aws-lambda', 'Fastify'],
  ['Hono', 'Hono'],
])('%s with %s', (bridge, framework) => {
  async function start() {
    const { session, options, log } = sessions();
    const app = apps[framework](options, async ({ fail, failLate }) => {
      if (failLate) currentScope().defer(() => Promise.reject(new Error('Disposer')));
      currentScope().waitUntil(pause().then(() => session.note('audited')));
      if (fail) throw new Error('Broken');
      return { name: session.name };
    });
    return { log, ...(await recipe('lambda.md', bridge, { app })) };
  }

  test('each invocation resolves after its work and its disposers', async () => {
    const { handler, log } = await start();
    for (const name of ['ada', 'bob']) {
      expect(await handler(eventFor(name, {}), {})).toMatchObject({ statusCode: 200, body: `{"name":"${name}"}` });
      expect(log.splice(0)).toEqual([`${name} audited`, `${name} ok`]);
    }
  });

  test("a disposer's failure goes to onError, and not to the invocation", async () => {
    const { handler, log } = await start();
    expect(await handler(eventFor('ada', { failLate: true }), {})).toMatchObject({ statusCode: 200 });
    await expect.poll(() => log.at(-1)).toMatchObject({ code: 'DI_DISPOSE' });
  });

  test('one that fails also resolves after its disposers', async () => {
    const { handler, log } = await start();
    expect(await handler(eventFor('ada', { fail: true }), {})).toMatchObject({ statusCode: 500 });
    expect(log).toEqual(['ada audited', 'ada failed']);
  });
});
