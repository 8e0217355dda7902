import { provide, provideAsync, resolveAsync } from '@di/core';
import { Hono } from 'hono';
import { upgradeWebSocket } from 'hono/cloudflare-workers';
import { honoHandler, plain } from '../http/handlers.js';
import core from '../packages/core.js';
import decorators from '../packages/decorators.js';
import inspect from '../packages/inspect.js';
import jobs from '../packages/jobs.js';
import testing from '../packages/testing.js';
import { report } from '../report.js';

const stream = provide(() => new Response('text'));
let starts = 0;
const slow = provideAsync(() => new Promise((done) => setTimeout(done, 200, { start: ++starts })));
const attempt = async (action) => {
  try {
    return new Response(String(await action()));
  } catch (error) {
    return new Response(error.message);
  }
};
const routes = {
  '/packages': () => report({ ...core, ...testing, ...decorators, ...inspect, ...jobs }),
  '/start-slow': () => void resolveAsync(slow),
  // As when the worker's extra time has run out.
  '/start-slow-and-end': () => {
    const { getBuiltinModule } = process;
    process.getBuiltinModule = undefined;
    resolveAsync(slow);
    process.getBuiltinModule = getBuiltinModule;
  },
  '/slow': async () => (await Promise.all([slow, slow].map(resolveAsync))).map(({ start }) => start),
  '/io-singleton': () => stream.clone().text(),
};

export default { fetch: ({ url }) => attempt(routes[new URL(url).pathname]) };
export const honoApp = { fetch: honoHandler(Hono, upgradeWebSocket) };
export const plainApp = { fetch: plain };
