// The places where each framework's source calls a user's function for a request.
//
// `create(options, before, addSite)` makes a server whose first middleware hands its `next` to `before`. A site puts the
// async function `work` in its place. `when` marks one that is called only if the client has left, or the socket timed out.
import { createServer } from 'node:http';
import * as forExpress from '@di/http/express';
import * as forFastify from '@di/http/fastify';
import * as forHono from '@di/http/hono';
import * as forKoa from '@di/http/koa';
import { getRequestListener } from '@hono/node-server';
import KoaRouter from '@koa/router';
import express5 from 'express';
import express4 from 'express4';
import express4Copy from 'express4-copy';
import express5Copy from 'express5-copy';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';

const boom = () => {
  throw new Error('Boom');
};

function expressFramework(name, express) {
  const answer = (work) => (_req, res) => work(res.end());
  const routes = (router, work) => router.get('/:id', answer(work));
  const param = (router, work) => router.param('id', answer(work)).get('/:id', () => {});
  const sites = {
    middleware: (app, work) => app.use(answer(work)),
    'a handler': routes,
    'an error handler': (app, work) => app.use(boom, (_error, _req, res, _next) => work(res.end())),
    "a route's error handler": (app, work) => app.get('/:id', boom, (_error, _req, res, _next) => work(res.end())),
    'a param callback': param,
    "a router's param callback": (app, work) => app.use(param(express.Router(), work)),
    'the param callback of a router behind a function'(app, work) {
      const router = param(express.Router(), work);
      app.use((req, res, next) => router(req, res, next));
    },
    'a handler of a sub-app': (app, work) => app.use(routes(express(), work)),
  };
  for (const [copy, other] of Object.entries({ 4: express4Copy, 5: express5Copy })) {
    // The sub-app comes first, as it is the harder to find, and a copy is found once.
    sites[`a handler of a sub-app from another Express ${copy}`] = (app, work) => app.use(routes(other(), work));
    sites[`a handler of a router from another Express ${copy}`] = (app, work) => app.use(routes(other.Router(), work));
    sites[`a param callback from another Express ${copy}`] = (app, work) => app.use(param(other.Router(), work));
  }
  function create(options, before, addSite) {
    const app = express().set('env', 'test');
    app.use(forExpress.requestScope(options), (_req, _res, next) => before(next));
    addSite(app);
    return createServer(app);
  }
  return { name, url: () => forExpress.request.originalUrl, create, sites };
}

const hook =
  (name, handler = () => ({})) =>
  (app, work) =>
    app.addHook(name, () => work()).all('/:id', handler);
const never = () => {};
const parser = (options) => ({
  method: 'POST',
  add(app, work) {
    app.addContentTypeParser('application/x-test', options, async () => work());
    app.post('/:id', () => 'x');
  },
});

const fastify = {
  name: 'fastify',
  url: () => forFastify.request.url,
  async create(options, before, addSite) {
    const app = Fastify();
    await app.register(forFastify.requestScope, options);
    app.addHook('onRequest', (_request, _reply, done) => before(done));
    addSite(app);
    return (await app.ready()).server;
  },
  sites: {
    ...Object.fromEntries(
      ['onRequest', 'preParsing', 'preValidation', 'preHandler', 'preSerialization', 'onSend', 'onResponse'].map(
        (name) => [name, hook(name)],
      ),
    ),
    onError: hook('onError', boom),
    onRequestAbort: { when: 'left', add: hook('onRequestAbort', never) },
    onTimeout: { when: 'timed out', add: hook('onTimeout', (request) => void request.socket.setTimeout(1)) },
    "a route's hook": (app, work) => app.get('/:id', { preHandler: () => work() }, () => 'x'),
    'a handler': (app, work) => app.get('/:id', (_request, reply) => work(reply.send())),
    'an error handler'(app, work) {
      app.setErrorHandler((_error, _request, reply) => work(reply.send())).get('/:id', boom);
    },
    'a 404 handler': (app, work) => app.setNotFoundHandler((_request, reply) => work(reply.send())),
    'a 404 handler behind callNotFound'(app, work) {
      app.setNotFoundHandler((_request, reply) => work(reply.send()));
      app.get('/:id', (_request, reply) => void reply.callNotFound());
    },
    "a 404 handler's hook behind callNotFound"(app, work) {
      app.setNotFoundHandler({ preHandler: () => work() }, () => 'x');
      app.get('/:id', (_request, reply) => void reply.callNotFound());
    },
    'a parser of a stream': parser({}),
    'a parser of a string': parser({ parseAs: 'string' }),
    'an async validator'(app, work) {
      app.get('/:id', { schema: { params: {} }, validatorCompiler: () => async () => work() }, () => 'x');
    },
    'a trailer': (app, work) => app.get('/:id', (_request, reply) => void reply.trailer('sum', () => work()).send('x')),
  },
};

/** Stands for timeout middleware: it answers, and leaves what follows it running. */
const koaImpatient = (ctx, next) => {
  next();
  ctx.status = 504;
};

const koa = {
  name: 'koa',
  url: () => forKoa.request.url,
  create(options, before, addSite) {
    const app = new Koa().use(forKoa.requestScope(options));
    app.use((_ctx, next) => new Promise((resolve) => before(() => resolve(next()))));
    addSite(app);
    return createServer(app.callback());
  },
  sites: {
    middleware: (app, work) => app.use(work),
    'middleware that nothing waits for': (app, work) => app.use(koaImpatient).use(work),
    'a route that nothing waits for': (app, work) => app.use(new KoaRouter().get('/:id', koaImpatient, work).routes()),
    'a param callback': (app, work) => app.use(new KoaRouter().param('id', work).get('/:id', never).routes()),
  },
};

const honoImpatient = (c, next) => {
  next();
  return c.text('Late', 504);
};
const honoAnswer = (work) => (c) => work().then(() => c.text('x'));
const honoSites = {
  middleware: (app, work) => app.use(honoAnswer(work)),
  'a handler': (app, work) => app.get('/:id', honoAnswer(work)),
  'a handler of a sub-app': (app, work) => app.route('/', new Hono().onError(boom).get('/:id', honoAnswer(work))),
  // Hono 5 has no `mount`.
  ...(new Hono().mount && {
    'a mounted application': (app, work) => app.mount('/', () => work().then(() => new Response('x'))),
  }),
  onError: (app, work) => app.onError((_error, c) => honoAnswer(work)(c)).get('/:id', boom),
  notFound: (app, work) => app.notFound(honoAnswer(work)),
};

const hono = {
  name: 'hono',
  url: () => forHono.request.path,
  create(options, before, addSite) {
    const app = new Hono().use(forHono.requestScope(options));
    // Hono before 4.8 hides its handlers, so there the manual asks for `await` before `next()`.
    if (process.env.VERSIONS === 'oldest') app.use((_c, next) => new Promise(before).then(next));
    else app.use((_c, next) => new Promise((resolve) => before(() => resolve(next()))));
    addSite(app);
    return createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  },
  sites:
    process.env.VERSIONS === 'oldest'
      ? honoSites
      : {
          ...honoSites,
          'a handler that nothing waits for': (app, work) => app.get('/:id', honoImpatient, honoAnswer(work)),
          'onError for a handler that nothing waits for'(app, work) {
            app.onError((_error, c) => honoAnswer(work)(c)).get('/:id', honoImpatient, boom);
          },
        },
};

export const frameworks = [
  expressFramework('express 4', express4),
  expressFramework('express 5', express5),
  fastify,
  koa,
  hono,
];
