import { isThenable } from '@di/helpers';
import type { FastifyRequest, RouteOptions } from 'fastify';
import { exchangeOf } from '../transport/node-exchange.js';
import { wrapFunction } from '../util/functions.js';

type SocketHandler = (socket: unknown, request: FastifyRequest) => unknown;

/**
 * Makes the handler of a @fastify/websocket route hold the scope. That plugin does not pass its promise on to Fastify.
 */
export function instrumentWebSocketRoute(route: RouteOptions): void {
  const options = route as unknown as { websocket?: boolean; handler?: SocketHandler; wsHandler?: SocketHandler };
  const name = options.websocket ? 'handler' : 'wsHandler';
  const handler = options[name];
  if (typeof handler === 'function') options[name] = wrapFunction(handler, callInstrumented);
}

function callInstrumented(handler: SocketHandler, self: unknown, args: Parameters<SocketHandler>): unknown {
  const raw = args[1]?.raw;
  const exchange = raw && exchangeOf(raw);
  if (!exchange) return handler.apply(self, args);
  try {
    const result = exchange.runInScope(() => handler.apply(self, args));
    return isThenable(result) ? exchange.holdFor(result) : result;
  } catch (error) {
    exchange.fail(error);
    throw error;
  }
}
