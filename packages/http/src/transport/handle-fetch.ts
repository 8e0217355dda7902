// What the two fetch-style adapters share: from a `Request` to a `Response` whose body is sent in the scope.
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

type Bindings = { incoming?: IncomingMessage; outgoing?: ServerResponse };

/** One call of a fetch-style handler. */
export interface Call {
  raw: Request;
  /** The value of the adapter's `request` handle. */
  request: object;
  /** What `setup` and `onError` get. */
  args: unknown[];
  /** The server's second argument. That of `@hono/node-server` holds Node's request and response. */
  env: unknown;
  executionContext(): ExecutionContext | undefined;
  handle(exchange: Exchange): Response | undefined | Promise<Response | undefined>;
  /** Looks at the response in the scope. It gives the one to send, and whether its body is in memory. */
  inspectBody?(response: Response): InspectedResponse | Promise<InspectedResponse>;
}

export async function handleFetch(adapter: Adapter, call: Call): Promise<Response | undefined> {
  const run = async (exchange: Exchange): Promise<Response | undefined> => {
    const ready = exchange.runSetup(adapter, call.request, call.args);
    if (isThenable(ready)) await ready;
    return call.handle(exchange);
  };
  // Known by context as well as identity, because a test may send one Request object many times.
  const outer = currentExchange();
  if (outer?.fetchRequests?.some((each) => each === call.raw || each === call.request)) {
    return outer.holdFor(run(outer));
  }

  const exchange = open(adapter, call);
  exchange.fetchRequests = [call.raw, call.request];
  const web = exchange instanceof WebExchange ? exchange : undefined;
  let streaming = false;
  let upgrading = false;
  const handlerHold = exchange.hold();
  try {
    if (web) call.executionContext()?.waitUntil(new Promise<void>((resolve) => web.afterScopeClosed(resolve)));
    const given = await exchange.innermostScope().run(() => run(exchange));
    if (!given) return given;
    exchange.failIfServerError(given.status);
    const socket = web && upgradeSocketOf(call);
    if (socket && given.status < 300 && !given.body) {
      upgrading = true;
      trackHandshake(exchange, socket);
      return given;
    }
    const isHead = call.raw.method === 'HEAD';
    const inspected = isHead ? undefined : await exchange.runInScope(() => call.inspectBody?.(given));
    const response = inspected?.response ?? given;
    if (inspected?.inMemory || !response.body || response.body.locked) return response;
    if (isHead) {
      discardStream(exchange, response.body);
      return new Response(null, response);
    }
    const relayed = new Response(relayStream(exchange, response.body, web), response);
    streaming = true;
    return relayed;
  } catch (error) {
    exchange.fail(error);
    throw error;
  } finally {
    exchange.appStoppedWriting();
    exchange.release(handlerHold);
    if (!streaming && !upgrading) web?.responseSent();
    else if (streaming && !exchange.isConnectionLost) web?.startUnreadBodyTimer();
  }
}

/** For an upgrade, Hono's servers on Node pass Node's request and no response, and shake hands after the handler. */
function upgradeSocketOf(call: Call): Socket | undefined {
  const { incoming, outgoing } = Object(call.env) as Bindings;
  // A sub-request may have been handed its parent's `env`.
  return !outgoing && incoming?.headers?.upgrade && call.raw.headers.has('upgrade') ? incoming.socket : undefined;
}

/** Node's objects tell more than a Request's signal: when the last byte has left, and of pipelined requests. */
function open(adapter: Adapter, call: Call): Exchange {
  const { incoming, outgoing } = Object(call.env) as Bindings;
  if (typeof incoming?.emit === 'function' && typeof outgoing?.emit === 'function') {
    const exchange = getOrOpenExchange(incoming, outgoing, adapter, call.args);
    // Otherwise this is a sub-request that was handed its parent's `env`.
    if (!exchange.fetchRequests) return exchange;
  }
  return new WebExchange(call.raw, adapter, call.args);
}
