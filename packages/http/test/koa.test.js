import { createServer } from 'node:http';
import { lazyText } from '@di/core';
import { request, requestScope } from '@di/http/koa';
import express from 'express';
import Koa from 'koa';
import connect from 'koa-connect';
import { expect, test } from 'vitest';
import { gate, NEVER_MS, serve, tracked } from './support/harness.js';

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

test.each([
  ['a tracer has wrapped the adapter', (scoped) => [async (ctx, next) => await scoped(ctx, next)]],
  ['other middleware comes first', (scoped) => [(_ctx, next) => next(), scoped]],
])('JSON is serialised in the scope when %s, from the first request on', async (_, mount) => {
  const { service } = tracked(() => request.url);
  const { get } = await start(...mount(requestScope()), (ctx) => {
    ctx.body = Object.freeze({ toJSON: () => (ctx.url === '/b' ? service.url : [service.url]) });
    ctx.type = 'application/problem+json';
  });
  const headers = { 'content-type': 'application/problem+json', 'content-length': '6' };
  expect(await get('/a')).toMatchObject({ headers, body: '["/a"]' });
  expect((await get('/b')).body).toBe('"/b"');
  expect(await get('/c')).toMatchObject({ headers, body: '["/c"]' });
});

test('middleware further out that reads ctx.respond still gets an object', async () => {
  const envelope = async (ctx, next) => {
    await next();
    if (ctx.respond !== false && ctx.writable) ctx.body = { data: ctx.body, path: lazyText(() => request.url) };
  };
  const { get } = await start(
    envelope,
    requestScope(),
    answer(() => ({ id: 1 })),
  );
  for (const path of ['/a', '/b']) expect(JSON.parse((await get(path)).body)).toEqual({ data: { id: 1 }, path });
});

test('a body that cannot be serialised is the outcome', async () => {
  const { service, outcomes } = tracked();
  const { get } = await start(
    requestScope({ setup: () => service.url }),
    answer(() => ({ id: 1n })),
  );
  expect([(await get()).status, (await get()).status]).toEqual([500, 500]);
  expect(await outcomes(2)).toMatchObject(Array(2).fill({ ok: false, error: { name: 'TypeError' } }));
});

test('koa-connect around express.static closes the scope, whether it answers or goes on', async () => {
  const { service, outcomes } = tracked(() => request.url);
  const { get } = await start(
    requestScope({ graceMs: NEVER_MS, setup: () => service.url }),
    async (ctx, next) => {
      ctx.status = 200;
      await next();
    },
    connect(express.static(import.meta.dirname)),
    answer(() => service.url),
  );
  expect((await get('/koa.test.js')).body).toContain('this very text');
  expect((await get('/other')).body).toBe('/other');
  expect(await outcomes(2)).toEqual([{ ok: true }, { ok: true }]);
});

test("onError hears of other middleware that answers behind Koa's back and does not settle", async () => {
  const { service, outcomes, expectStillOpen } = tracked();
  const [reported, resume] = [gate(), gate()];
  const { get } = await start(requestScope({ graceMs: 1, setup: () => service.url, onError: reported.open }), (ctx) => {
    ctx.res.end();
    return resume;
  });
  await get();
  expect(await reported).toMatchObject({ code: 'DI_TIMEOUT', message: expect.stringContaining('has not settled') });
  await expectStillOpen();
  resume.open();
  await outcomes();
});
