// What the fetch and Hono adapters share: the way from a `Request` to a `Response` whose body is read in the scope.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { isThenable } from '@di/helpers';
import { currentExchange, type Exchange } from '../life-cycle/exchange.js';
import type { Adapter } from '../life-cycle/options.js';
import type { InspectedResponse } from './inspect-body.js';
import { getOrOpenExchange } from './node-exchange.js';
import { discardStream, relayStream } from './web-body.js';
import { type ExecutionContext, WebExchange } from './web-exchange.js';
import { trackHandshake } from './websocket.js';

/** The `env` that `@hono/node-server` passes to a handler. */
type NodeBindings = { incoming?: IncomingMessage; outgoing?: ServerResponse };

/** One call of a fetch-style handler. */
export interface FetchCall {
  /** The standard `Request`. */
  raw: Request;
  /** The value of the adapter's `request` handle, which for Hono is a wrapper of `raw`. */
  request: object;
  /** The arguments that `setup` and `onError` get. */
  args: unknown[];
  /** The second argument that the server passed. With `@hono/node-server`, it holds Node's request and response. */
  env: unknown;
  executionContext(): ExecutionContext | undefined;
  /** Calls the app's handler. */
  handle(exchange: Exchange): Response | undefined | Promise<Response | undefined>;
  /** Finds out whether a response's body is in memory. Without it, every body is treated as a stream. */
  inspectBody?(response: Response): InspectedResponse | Promise<InspectedResponse>;
}

/** Opens a request's scope, runs `setup` and the handler in it, and returns the response for the server to send. */
export async function handleFetch(adapter: Adapter, call: FetchCall): Promise<Response | undefined> {
  // An adapter that is nested in another shares its exchange. The search starts from the async context, and not from
  // the Request object alone, because a test may send the same object many times.
  const outer = currentExchange();
  if (outer?.fetchRequests?.some((each) => each === call.raw || each === call.request)) {
    return outer.holdFor(setUpAndHandle(outer, adapter, call));
  }

  const exchange = openExchange(adapter, call);
  exchange.fetchRequests = [call.raw, call.request];
  // A NodeExchange sees the end of its response in Node's events. A WebExchange has to be told, which is done below.
  const webExchange = exchange instanceof WebExchange ? exchange : undefined;
  let endsWith: 'handler' | 'body' | 'socket' = 'handler';
  const handlerHold = exchange.hold();
  try {
    if (webExchange) keepWorkerAlive(webExchange, call.executionContext());
    const returned = await exchange.innermostScope().run(() => setUpAndHandle(exchange, adapter, call));
    if (!returned) return returned;
    exchange.failIfServerError(returned.status);

    const socket = webExchange && upgradeSocketOf(call);
    if (socket && returned.status < 300 && !returned.body) {
      endsWith = 'socket';
      trackHandshake(exchange, socket);
      return returned;
    }

    const isHead = call.raw.method === 'HEAD';
    const inspected = isHead ? undefined : await exchange.runInScope(() => call.inspectBody?.(returned));
    const response = inspected?.response ?? returned;
    if (inspected?.inMemory || !response.body || response.body.locked) return response;
    if (isHead) {
      discardStream(exchange, response.body);
      return new Response(null, response);
    }
    const relayed = new Response(relayStream(exchange, response.body, webExchange), response);
    endsWith = 'body';
    return relayed;
  } catch (error) {
    exchange.fail(error);
    throw error;
  } finally {
    exchange.appStoppedWriting();
    exchange.release(handlerHold);
    if (endsWith === 'handler') webExchange?.responseSent();
    if (endsWith === 'body' && !exchange.isConnectionLost) webExchange?.startUnreadBodyTimer();
  }
}

async function setUpAndHandle(exchange: Exchange, adapter: Adapter, call: FetchCall): Promise<Response | undefined> {
  const ready = exchange.runSetup(adapter, call.request, call.args);
  if (isThenable(ready)) await ready;
  return call.handle(exchange);
}

/**
 * Uses Node's request and response where the server passes them. Unlike a Request's signal, they show when the last
 * byte has been sent, and when the client of a pipelined request has left.
 */
function openExchange(adapter: Adapter, call: FetchCall): Exchange {
  const { incoming, outgoing } = Object(call.env) as NodeBindings;
  if (typeof incoming?.emit === 'function' && typeof outgoing?.emit === 'function') {
    const exchange = getOrOpenExchange(incoming, outgoing, adapter, call.args);
    // A sub-request may be given the `env` of its parent, whose exchange already belongs to another Request.
    const isSubRequest = exchange.fetchRequests !== undefined;
    if (!isSubRequest) return exchange;
  }
  return new WebExchange(call.raw, adapter, call.args);
}

/** A platform such as Cloudflare Workers would otherwise stop after the response, before the disposers have run. */
function keepWorkerAlive(exchange: Exchange, context: ExecutionContext | undefined): void {
  context?.waitUntil(new Promise<void>((resolve) => exchange.afterScopeClosed(resolve)));
}

/**
 * The socket of an upgrade request. For these, Hono's servers on Node pass Node's request but no response, and do the
 * WebSocket handshake after the handler has returned.
 */
function upgradeSocketOf(call: FetchCall): Socket | undefined {
  const { incoming, outgoing } = Object(call.env) as NodeBindings;
  if (outgoing || !incoming?.headers?.upgrade) return undefined;
  // The Request needs the header too, or it is a sub-request that was given the `env` of its parent.
  return call.raw.headers.has('upgrade') ? incoming.socket : undefined;
}
