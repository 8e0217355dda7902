import { fileURLToPath } from 'node:url';
import { resolve } from '@di/core';
import { requestScope } from '@di/http/fastify';
import fastifyStatic from '@fastify/static';
import { type FastifyBaseLogger, type FastifyInstance, fastify } from 'fastify';
import { log } from '../log.js';
import { sendError } from './errors.js';
import { refuseBadUtf8 } from './input.js';
import { routes } from './routes.js';
import { streams } from './streams.js';

const DRAIN_MS = 5000;

/** The web server, not yet listening. Its `close` ends the streams and lets other requests finish. */
export function createApp(): FastifyInstance {
  const app = fastify({
    loggerInstance: resolve<FastifyBaseLogger>(log),
    bodyLimit: 32 * 1024,
    // Drops a client that has stopped reading, and so frees what its request holds.
    connectionTimeout: 60_000,
  });
  app.register(requestScope);
  app.setErrorHandler(sendError);
  refuseBadUtf8(app);
  app.addHook('onRequest', async (_request, reply) => {
    reply.headers({ 'content-security-policy': "default-src 'self'", 'x-content-type-options': 'nosniff' });
  });
  app.register(fastifyStatic, { root: fileURLToPath(new URL('../../public', import.meta.url)), wildcard: false });
  app.register(routes);

  app.addHook('preClose', async () => {
    const deadline = Date.now() + DRAIN_MS;
    // Node closes only the connections that are idle now, and would keep the others alive after their replies.
    const sweep = setInterval(() => {
      streams.abortAll();
      if (Date.now() < deadline) app.server.closeIdleConnections();
      else app.server.closeAllConnections();
    }, 50);
    app.server.once('close', () => clearInterval(sweep));
  });
  return app;
}
