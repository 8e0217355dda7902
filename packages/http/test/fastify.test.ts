import { provide } from '@di/core';
import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { request, requestScope } from '../src/fastify.js';

test('a route has a scope of its own, which closes after the reply', async () => {
  const disposed = {};
  const done = new Promise((resolve) => Object.assign(disposed, { resolve }));
  const page = provide(() => ({ url: request.url }), { scope: 'request', dispose: (_, o) => disposed.resolve(o) });
  const app = Fastify().register(requestScope);
  app.get('/a', async () => page.url);
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });
  expect(await (await fetch(`${origin}/a`)).text()).toBe('/a');
  expect(await done).toEqual({ ok: true });
  await app.close();
});
