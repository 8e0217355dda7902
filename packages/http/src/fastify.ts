import { token } from '@di/core';
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { instrumentRoute } from './frameworks/fastify-route.js';
import { instrumentWebSocketRoute } from './frameworks/fastify-websocket.js';
import { wrongFrameworkError } from './life-cycle/errors.js';
import { createAdapter, type Options } from './life-cycle/options.js';
import { holdForNodeStream, isNodeStream } from './transport/node-body.js';
import { exchangeOf, getOrOpenExchange, type NodeExchange } from './transport/node-exchange.js';
import { isWebStream, relayStream } from './transport/web-body.js';
import { listOf } from './util/list.js';

/** Options of `requestScope`. */
export type RequestScopeOptions = Options<[request: FastifyRequest, reply: FastifyReply]>;

/** A handle to the current Fastify request. Using it outside the `requestScope` plugin throws `DI_NO_SCOPE`. */
export const request: FastifyRequest = token<FastifyRequest>('request', { scope: 'request', key: '@di/http/fastify' });

/**
 * A Fastify plugin that runs each request in a `'request'` scope. Register it before the hooks that use request
 * services. They are disposed once the handler has settled and the response is over.
 *
 * @example
 * await app.register(requestScope, { setup: async (request) => supply(user, await authenticate(request)) });
 * app.get('/me', async () => ({ name: user.name }));
 */
export const requestScope: FastifyPluginAsync<RequestScopeOptions> = Object.assign(plugin, {
  // As with fastify-plugin: the hooks apply to the instance that registers the plugin, not to an encapsulated child.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: '@di/http',
  [Symbol.for('plugin-meta')]: { name: '@di/http', fastify: '5.x' },
});

async function plugin(app: FastifyInstance, options: RequestScopeOptions): Promise<void> {
  if (typeof app?.addHook !== 'function') throw wrongFrameworkError('a Fastify instance');
  const adapter = createAdapter('requestScope', request, options);
  app.addHook('onRoute', instrumentWebSocketRoute);
  // Keep the names `openRequestScope` and `sendInRequestScope`: by them, `instrumentRoute` knows not to wrap these
  // hooks.
  app.addHook('onRequest', function openRequestScope(request, reply, done) {
    instrumentRoute(request, reply);
    const args = listOf<unknown>(request, reply);
    const exchange = getOrOpenExchange(request.raw, reply.raw, adapter, args);
    exchange.setUpAndContinue(adapter, request, args, done);
  });
  app.addHook('onError', (request, _reply, error, done) => {
    exchangeOf(request.raw)?.fail(error);
    done();
  });
  app.addHook('onSend', function sendInRequestScope(request, _reply, payload, done) {
    const exchange = exchangeOf(request.raw);
    if (!exchange) return done(null, payload);
    exchange.runInScope(() => done(null, holdForPayload(exchange, payload)));
  });
}

/** Makes a streamed payload run in the scope and hold it open. Returns the payload that Fastify should send. */
function holdForPayload(exchange: NodeExchange, payload: unknown): unknown {
  if (typeof payload !== 'object') return payload;
  if (isWebStream(payload)) return relayStream(exchange, payload);
  if (isNodeStream(payload)) holdForNodeStream(exchange, payload, 'destroy');
  if (payload instanceof Response && !payload.bodyUsed && payload.body) {
    return new Response(relayStream(exchange, payload.body), payload);
  }
  return payload;
}
