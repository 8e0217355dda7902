import { createServer } from 'node:http';
import { lazyText } from '@di/core';
import { request, requestScope } from '@di/http/koa';
import Koa from 'koa';
import { expect, test } from 'vitest';
import { serve, tracked } from './support/harness.js';

const start = (...middleware) =>
  serve(createServer(middleware.reduce((app, each) => app.use(each), new Koa()).callback()));
const answer = (body) => (ctx) => {
  ctx.body = body();
};

test('a JSON body may hold handles and lazy text', async () => {
  const { service } = tracked(() => request.url);
  const { get } = await start(
    requestScope(),
    answer(() => ({ service, text: lazyText(() => request.method) })),
  );
  const { headers, body } = await get('/json');
  expect(headers['content-type']).toBe('application/json; charset=utf-8');
  expect(JSON.parse(body)).toEqual({ service: { url: '/json', outcomes: [] }, text: 'GET' });
});

test('middleware further out still gets the body as an object', async () => {
  const { service } = tracked(() => request.url);
  const envelope = async (ctx, next) => {
    await next();
    ctx.body = { data: ctx.body.url };
  };
  const { get } = await start(
    envelope,
    requestScope(),
    answer(() => service),
  );
  expect((await get('/inner')).body).toBe('{"data":"/inner"}');
});

test.each([
  ['a Buffer', () => Buffer.from('text'), 200],
  ['a Blob', () => new Blob(['text']), 200],
  ['a Response', () => new Response('text', { status: 201 }), 201],
])('%s is sent as it is', async (_, body, status) => {
  expect(await (await start(requestScope(), answer(body))).get()).toMatchObject({ status, body: 'text' });
});
