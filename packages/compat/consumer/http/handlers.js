// Fetch handlers for service.js.
import { withRequestScope } from '@di/http/fetch';
import { requestScope } from '@di/http/hono';
import { Hono } from 'hono';
import { respond, signIn } from './service.js';

export const plain = withRequestScope(({ url }) => respond(url), { setup: ({ url }) => signIn(url) });

export const hono = new Hono()
  .use(requestScope({ setup: (c) => signIn(c.req.url) }))
  .get('*', (c) => respond(c.req.url)).fetch;
