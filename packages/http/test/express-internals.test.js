// What other libraries see of the router while the adapter is mounted.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { createServer } from 'node:http';
import { runInNewContext } from 'node:vm';
import { request, requestScope } from '@di/http/express';
import express5 from 'express';
import express4 from 'express4';
import express5Copy from 'express5-copy';
import { describe, expect, onTestFinished, test } from 'vitest';
import { batchOfTwo, gate, NEVER_MS, serve, tracked } from './support/harness.js';

async function start(express) {
  const life = tracked(() => request.url);
  const reported = [];
  const app = express().set('env', 'test');
  app.use(requestScope({ graceMs: NEVER_MS, setup: () => life.service.url, onError: (each) => reported.push(each) }));
  const lastLayer = () => (app._router ?? app.router).stack.at(-1);
  return { app, lastLayer, reported, ...life, ...(await serve(createServer(app))) };
}

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
  ['Express 5 with an earlier router', express5Copy],
])('%s', (_, express) => {
  test('a layer keeps its handler, also while that runs', async () => {
    const { app, lastLayer, get } = await start(express);
    const handler = (_req, res) => res.json(lastLayer().handle === handler);
    app.use(handler);
    const before = Object.getOwnPropertyDescriptors(lastLayer()).handle;
    expect((await get()).body).toBe('true');
    expect(Object.getOwnPropertyDescriptors(lastLayer()).handle).toEqual(before);
  });

  test('a setter of the handler, as express-async-errors has, is not called', async () => {
    const { app, lastLayer, get } = await start(express);
    app.use((_req, res) => res.end('x'));
    const { handle } = lastLayer();
    const set = [];
    Object.defineProperty(lastLayer(), 'handle', { get: () => handle, set: (value) => set.push(value) });
    expect([(await get()).body, (await get()).body, set]).toEqual(['x', 'x', []]);
  });

  test("a param callback that goes on from another request's callback does not change the scope", async () => {
    const { app, service, get } = await start(express);
    const batch = batchOfTwo();
    app.param('id', (_req, _res, next) => batch(next));
    app.param('id', (_req, res, _next, value, name) => res.send(`${name} ${value} ${service.url}`));
    app.get('/:id', () => {});
    const replies = await Promise.all([get('/a'), get('/b')]);
    expect(replies.map(({ body }) => body)).toEqual(['id a /a', 'id b /b']);
  });

  test("a param callback's rejection is the outcome", async () => {
    const { app, get, outcomes } = await start(express);
    const error = Object.assign(new Error('No such user'), { status: 404 });
    app.param('id', () => Promise.reject(error)).get('/:id', () => {});
    expect((await get('/a')).status).toBe(404);
    expect(await outcomes()).toEqual([{ ok: false, error }]);
  });

  test("another realm's promise holds the scope", async () => {
    const { app, get, outcomes, expectStillOpen } = await start(express);
    const resume = gate();
    app.use(runInNewContext('async (_req, res) => { res.end(); await resume; }', { resume }));
    await get();
    await expectStillOpen();
    resume.open();
    expect(await outcomes()).toEqual([{ ok: true }]);
  });
});

test.skipIf(process.env.VERSIONS === 'oldest')('a router with a tracing channel is not patched', async () => {
  const { app, lastLayer, get } = await start(express5);
  const handler = (_req, res) => res.end();
  app.use(handler);
  const calls = [];
  const onStart = (call) => calls.push(call);
  subscribe('tracing:express.router.request:start', onStart);
  onTestFinished(() => unsubscribe('tracing:express.router.request:start', onStart));
  await get();
  expect(calls.at(-1).layer).toBe(lastLayer());
  expect(calls.at(-1).handler).toBe(handler);
  expect(Object.getOwnPropertySymbols(Object.getPrototypeOf(lastLayer()))).toEqual([]);
});

test('a router whose layers have unknown methods is refused', () => {
  const app = Object.assign(() => {}, { router: { stack: [Object.create({ match() {}, run() {} })] } });
  for (const _ of [1, 2]) {
    expect(() => requestScope()({ app }, {}, () => {})).toThrow("cannot find the methods through which Express's");
  }
});
