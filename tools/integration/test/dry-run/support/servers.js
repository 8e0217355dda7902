// Each server answers GET /?id=… with what `handle(id)` returns, which may be a stream. `setup` gets the query.
import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import * as forExpress from '@di/http/express';
import * as forFastify from '@di/http/fastify';
import express from 'express';
import Fastify from 'fastify';
import { onTestFinished } from 'vitest';

async function listen(server) {
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

export const servers = {
  Express(setup, handle) {
    const app = express();
    app.use(forExpress.requestScope({ setup: (req) => setup(req.query) }));
    app.get('/', async (req, res) => {
      const body = await handle(req.query.id);
      if (body) await pipeline(body, res);
      else res.end();
    });
    return listen(app.listen(0, '127.0.0.1'));
  },

  async Fastify(setup, handle) {
    const app = Fastify();
    app.register(forFastify.requestScope, { setup: (request) => setup(request.query) });
    app.get('/', async (request) => (await handle(request.query.id)) ?? '');
    await app.ready();
    return listen(app.server.listen(0, '127.0.0.1'));
  },
};
