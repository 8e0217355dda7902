import { createServer } from 'node:http';
import * as forExpress from '@di/http/express';
import * as forFastify from '@di/http/fastify';
import * as forFetch from '@di/http/fetch';
import * as forNode from '@di/http/node';
import { getRequestListener } from '@hono/node-server';
import { createExpressMiddleware } from '@trpc/server/adapters/express';
import { fastifyTRPCPlugin } from '@trpc/server/adapters/fastify';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import express from 'express';
import Fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import { recipe } from './support/recipes.js';
import { aborted, gate, listen, pause, sessions } from './support/sessions.js';

const servers = {
  'node:http': (router, options) => createServer(forNode.withRequestScope(createHTTPHandler({ router }), options)),
  Express: (router, options) =>
    createServer(express().use(forExpress.requestScope(options), createExpressMiddleware({ router }))),
  async Fastify(router, options) {
    const app = Fastify().register(forFastify.requestScope, options);
    return (await app.register(fastifyTRPCPlugin, { trpcOptions: { router } }).ready()).server;
  },
  fetch(router, options) {
    const handler = forFetch.withRequestScope((req) => fetchRequestHandler({ endpoint: '', req, router }), options);
    return createServer(getRequestListener((request) => handler(request), { overrideGlobalObjects: false }));
  },
};

describe.each(Object.entries(servers))('tRPC on %s', (_, create) => {
  async function start() {
    const life = sessions();
    const { session } = life;
    const { t, procedure } = await recipe('graphql.md', 'tRPC');
    const running = gate();
    const cleanUp = () => pause().then(() => session.note('cleaned up'));
    const feed = (wait) =>
      async function* () {
        try {
          for (;;) {
            yield session.name;
            running.open();
            await wait();
          }
        } finally {
          await cleanUp();
        }
      };
    const router = t.router({
      me: procedure.query(() => pause().then(() => session.name)),
      slow: procedure.query(async () => {
        running.open();
        await aborted();
        await cleanUp();
      }),
      busy: procedure.subscription(feed(pause)),
      idle: procedure.subscription(feed(() => aborted())),
      rows: procedure.query(feed(pause)),
    });
    const host = await listen(await create(router, { ...life.options, graceMs: 1 }));
    return { ...life, running, call: (path, init) => fetch(`http://${host}/${path}`, init) };
  }

  test('concurrent users stay apart', async () => {
    const { call, log } = await start();
    const me = async (name) => (await (await call(`me?name=${name}`)).json()).result.data;
    expect(await Promise.all([me('ada'), me('bob')])).toEqual(['ada', 'bob']);
    await expect.poll(() => log.toSorted()).toEqual(['ada ok', 'bob ok']);
  });

  const streamed = { 'trpc-accept': 'application/jsonl' };
  test.each([
    ['a query', 'slow?name=ada'],
    ['a busy subscription', 'busy?name=ada'],
    ['an idle subscription', 'idle?name=ada'],
    ['a query in a streamed batch', 'me,slow?batch=1&name=ada', streamed],
    ['a generator in a streamed batch', 'rows?batch=1&name=ada', streamed],
  ])('%s cleans up with its services after a disconnect', async (_, path, headers) => {
    const { call, running, expectLog } = await start();
    const leave = new AbortController();
    call(path, { headers, signal: leave.signal }).catch(() => {});
    await running;
    leave.abort();
    await expectLog('ada cleaned up', 'ada failed');
  });
});
