// What the two fetch-style adapters share: from a `Request` to a `Response` whose body is sent in the scope.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { isThenable } from '@di/helpers';
import { currentExchange, type Exchange } from '../life-cycle/exchange.js';
import type { Mount } from '../life-cycle/options.js';
import type { Examined } from './in-memory.js';
import { exchangeFor } from './node-exchange.js';
import { discardStream, relayStream } from './web-body.js';
import { type Host, WebExchange } from './web-exchange.js';
import { awaitHandshake } from './websocket.js';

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
  host(): Host | undefined;
  handle(exchange: Exchange): Response | undefined | Promise<Response | undefined>;
  /** Looks at the response in the scope. It gives the one to send, and whether its body is in memory. */
  examine?(response: Response): Examined | Promise<Examined>;
}

export async function respond(mount: Mount, call: Call): Promise<Response | undefined> {
  const run = async (exchange: Exchange): Promise<Response | undefined> => {
    const ready = exchange.prepare(mount, call.request, call.args);
    if (isThenable(ready)) await ready;
    return call.handle(exchange);
  };
  // Known by context as well as identity, because a test may send one Request object many times.
  const outer = currentExchange();
  if (outer?.identity?.some((each) => each === call.raw || each === call.request)) {
    return outer.holdFor(run(outer));
  }

  const exchange = open(mount, call);
  exchange.identity = [call.raw, call.request];
  const web = exchange instanceof WebExchange ? exchange : undefined;
  let streaming = false;
  let upgrading = false;
  exchange.hold();
  try {
    if (web) call.host()?.waitUntil(new Promise<void>((resolve) => web.onEnd(resolve)));
    const given = await exchange.innermost().run(() => run(exchange));
    if (!given) return given;
    exchange.noteStatus(given.status);
    const socket = web && upgradeSocketOf(call);
    if (socket && given.status < 300 && !given.body) {
      upgrading = true;
      awaitHandshake(exchange, socket);
      return given;
    }
    const isHead = call.raw.method === 'HEAD';
    const examined = isHead ? undefined : await exchange.resume(() => call.examine?.(given));
    const response = examined?.response ?? given;
    if (examined?.inMemory || !response.body || response.body.locked) return response;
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
    exchange.appDone();
    exchange.release();
    if (!streaming && !upgrading) web?.delivered();
    else if (streaming && !exchange.lost) web?.expectReader();
  }
}

/** For an upgrade, Hono's servers on Node pass Node's request and no response, and shake hands after the handler. */
function upgradeSocketOf(call: Call): Socket | undefined {
  const { incoming, outgoing } = Object(call.env) as Bindings;
  // A sub-request may have been handed its parent's `env`.
  return !outgoing && incoming?.headers?.upgrade && call.raw.headers.has('upgrade') ? incoming.socket : undefined;
}

/** Node's objects tell more than a Request's signal: when the last byte has left, and of pipelined requests. */
function open(mount: Mount, call: Call): Exchange {
  const { incoming, outgoing } = Object(call.env) as Bindings;
  if (typeof incoming?.emit === 'function' && typeof outgoing?.emit === 'function') {
    const exchange = exchangeFor(incoming, outgoing, mount, call.args);
    // Otherwise this is a sub-request that was handed its parent's `env`.
    if (!exchange.identity) return exchange;
  }
  return new WebExchange(call.raw, mount, call.args);
}
