import * as express from '@di/http/express';
import * as fastify from '@di/http/fastify';
import * as fetch from '@di/http/fetch';
import * as hono from '@di/http/hono';
import * as koa from '@di/http/koa';
import * as node from '@di/http/node';
import { sandbox } from '@di/testing';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { describe, expect, test } from 'vitest';

const usage = (text) => ({ code: 'DI_USAGE', message: expect.stringContaining(text) });

describe.each([
  ['node', async (options) => node.withRequestScope(() => {}, options)],
  ['fetch', async (options) => fetch.withRequestScope(() => {}, options)],
  ['express', async (options) => express.requestScope(options)],
  ['koa', async (options) => koa.requestScope(options)],
  ['hono', async (options) => hono.requestScope(options)],
  ['fastify', async (options) => void (await Fastify().register(fastify.requestScope, options).ready())],
])('/%s', (_, mount) => {
  test.each([
    [{ graceMS: 1 }, 'no option "graceMS"'],
    [{ graceMs: -1 }, '"graceMs"'],
    [{ graceMs: '5000' }, '"graceMs"'],
    [{ graceMs: Number.POSITIVE_INFINITY }, '"graceMs"'],
    [{ setup: true }, '"setup"'],
    [{ onError: null }, '"onError"'],
  ])('refuses %o when it is mounted', async (options, text) => {
    await expect(mount(options)).rejects.toMatchObject(usage(text));
  });
});

test.each([node, fetch])('withRequestScope refuses a handler that is no function', ({ withRequestScope }) => {
  expect(() => withRequestScope({ fetch() {} })).toThrow(expect.objectContaining(usage('must be a function')));
});

test('middleware that is mounted without being called says so', async () => {
  const app = new Hono().use(hono.requestScope).onError((error, c) => c.text(error.message));
  expect(await (await app.request('/')).text()).toContain('write requestScope()');
});

test.each([
  ['/node', () => node.withRequestScope(() => {})(new Request('http://localhost'))],
  ['/fetch', () => fetch.withRequestScope(() => {})()],
  ['/fetch', () => fetch.withRequestScope(() => {})({ url: '/', headers: {} })],
  ['/express', () => express.requestScope()({ app: {} }, () => {})],
  ['/fastify', () => fastify.requestScope({ method: 'GET' }, {})],
  ['/koa', () => koa.requestScope()({}, () => {})],
])("%s refuses another framework's arguments, and leaves no scope open", async (_, call) => {
  await sandbox(() => expect((async () => call())()).rejects.toMatchObject(usage('for your framework')));
});

test('a host whose waitUntil throws leaves no scope open', async () => {
  const error = new Error('Too late');
  const waitUntil = () => {
    throw error;
  };
  const handler = fetch.withRequestScope(() => new Response(null));
  await sandbox(() => expect(handler(new Request('http://localhost'), { waitUntil })).rejects.toBe(error));
});
