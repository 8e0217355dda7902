// What the two fetch-style adapters share: from a `Request` to a `Response` whose body is sent in the scope.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { currentExchange, type Exchange } from '../life-cycle/exchange.js';
import type { Mount } from '../life-cycle/options.js';
import { isThenable } from '../life-cycle/thenable.js';
import { exchangeFor } from './node-exchange.js';
import { discardStream, relayStream } from './web-body.js';
import { type Host, WebExchange } from './web-exchange.js';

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
  /** Whether the body is known to be in memory already, so that sending it needs no scope. */
  isBuffered?(response: Response): boolean;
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
  exchange.hold();
  try {
    if (web) call.host()?.waitUntil(new Promise<void>((resolve) => web.onEnd(resolve)));
    const response = await exchange.innermost().run(() => run(exchange));
    if (!response) return response;
    exchange.noteStatus(response.status);
    if (call.isBuffered?.(response) || !response.body || response.body.locked) return response;
    if (call.raw.method === 'HEAD') {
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
    if (!streaming) web?.delivered();
    else if (!exchange.lost) web?.expectReader();
  }
}

/** Node's objects tell more than a Request's signal: when the last byte has left, and of pipelined requests. */
function open(mount: Mount, call: Call): Exchange {
  const { incoming, outgoing } = Object(call.env) as { incoming?: IncomingMessage; outgoing?: ServerResponse };
  if (typeof incoming?.emit === 'function' && typeof outgoing?.emit === 'function') {
    const exchange = exchangeFor(incoming, outgoing, mount, call.args);
    // Otherwise this is a sub-request that was handed its parent's `env`.
    if (!exchange.identity) return exchange;
  }
  return new WebExchange(call.raw, mount, call.args);
}
