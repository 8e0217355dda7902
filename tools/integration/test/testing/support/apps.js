// One small application on each framework. It answers with the mail host that the request sees.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { provide } from '@di/core';
import { requestScope as expressScope } from '@di/http/express';
import { requestScope as fastifyScope } from '@di/http/fastify';
import { requestScope as koaScope } from '@di/http/koa';
import { withRequestScope } from '@di/http/node';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';

export const smtp = provide(() => ({ host: 'real' }), { name: 'smtp' });
export const session = provide(() => ({ host: smtp.host }), { name: 'session', scope: 'request' });

/** Calls `read` from the 'end' listener of a request, which Node calls in the context of the socket. */
function afterBody(req, read) {
  return new Promise((resolve, reject) => {
    req.resume().on('end', () => {
      try {
        resolve(read());
      } catch (error) {
        reject(error);
      }
    });
  });
}

const sessionHost = () => session.host;

/** Each gives a server that is not listening yet. */
export const withAdapter = {
  Express: () =>
    createServer(
      express()
        .use(expressScope())
        .use(async (req, res) => res.send(await afterBody(req, sessionHost))),
    ),
  async Fastify() {
    const app = Fastify();
    await app.register(fastifyScope);
    app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', (_request, payload) => afterBody(payload, sessionHost));
    app.all('/', async (request) => request.body ?? sessionHost());
    await app.ready();
    return app.server;
  },
  Koa() {
    const app = new Koa().use(koaScope()).use(async (ctx) => {
      ctx.body = await afterBody(ctx.req, sessionHost);
    });
    app.silent = true;
    return createServer(app.callback());
  },
  Node: () => createServer(withRequestScope(async (req, res) => res.end(await afterBody(req, sessionHost)))),
};

export const plainListener = async (req, res) => res.end(await afterBody(req, () => smtp.host));

export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

export function stop(server) {
  server.close();
  server.closeAllConnections?.();
}

/** Returns a function whose promises all resolve once it has been called `count` times. */
export function barrier(count) {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  let waiting = 0;
  return () => {
    if (++waiting === count) open();
    return opened;
  };
}
