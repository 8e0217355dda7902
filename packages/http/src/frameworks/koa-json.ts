// Koa serialises a JSON body after all middleware has ended, outside the scope, where a handle or lazy text in the body
// would fail. A middleware cannot do it earlier, because one further out may still change the body. So this file wraps
// `app.handleRequest`, to serialise the body after the last middleware has ended and before Koa responds.

import { resolve } from '@di/core';
import type { Context } from 'koa';
import { unknownInternalsError } from '../life-cycle/errors.js';
import type { Exchange } from '../life-cycle/exchange.js';
import { isNodeStream } from '../transport/node-body.js';
import { exchangeOf } from '../transport/node-exchange.js';
import { isWebStream } from '../transport/web-body.js';
import { INSTRUMENTED } from './instrumented.js';

type Chain = (ctx: Context) => Promise<unknown>;
type App = { handleRequest(ctx: Context, chain: Chain): unknown; [INSTRUMENTED]?: true };
type Marked = Context & { [INSTRUMENTED]?: true };

/** Arranges for the response's body to be serialised in the scope, if it is JSON once all middleware has ended. */
export function serialiseJsonInScope(ctx: Marked, exchange: Exchange): void {
  // A context has the mark already if its request came through the wrapped `handleRequest`.
  if (ctx[INSTRUMENTED]) return;
  ctx[INSTRUMENTED] = true;
  instrumentApp(ctx.app as unknown as App);
  instrumentRequestInProgress(ctx, exchange);
}

function instrumentApp(app: App): void {
  if (app[INSTRUMENTED]) return;
  const { handleRequest } = app;
  if (typeof handleRequest !== 'function') throw unknownInternalsError("find Koa's handleRequest()");
  app[INSTRUMENTED] = true;
  app.handleRequest = function (ctx: Marked, chain) {
    ctx[INSTRUMENTED] = true;
    return handleRequest.call(this, ctx, async () => {
      await chain(ctx);
      const exchange = exchangeOf(ctx.req);
      if (exchange && ctx.respond !== false) serialise(ctx, exchange, (text) => text);
    });
  };
}

/**
 * For a request that had begun before `handleRequest` was wrapped, such as the app's first. Koa reads `ctx.respond`
 * just before it responds, so a getter there serialises the body. Middleware may read `ctx.respond` too, and then still
 * expects the body to be an object, so the JSON is parsed back into plain data.
 */
function instrumentRequestInProgress(ctx: Context, exchange: Exchange): void {
  let { respond } = ctx;
  let copy: unknown;
  const toData = (text: string): unknown => {
    copy = /^[[{]/.test(text) ? JSON.parse(text) : text;
    return copy;
  };
  Object.defineProperty(ctx, 'respond', {
    configurable: true,
    get() {
      if (respond !== false && ctx.body !== copy) serialise(ctx, exchange, toData);
      return respond;
    },
    set(value) {
      respond = value;
    },
  });
}

function serialise(ctx: Context, exchange: Exchange, toBody: (text: string) => unknown): void {
  if (typeof ctx.body !== 'object' || ctx.body === null || !ctx.writable) return;
  try {
    const text = exchange.runInScope(() => (isJson(resolve(ctx.body)) ? JSON.stringify(ctx.body) : undefined));
    if (text === undefined) return;
    const type = ctx.response.get('content-type');
    ctx.body = toBody(text);
    if (type) ctx.set('content-type', type);
  } catch (error) {
    exchange.fail(error);
    throw error;
  }
}

function isJson(body: unknown): boolean {
  if (isNodeStream(body) || isWebStream(body)) return false;
  return !(Buffer.isBuffer(body) || body instanceof Blob || body instanceof Response);
}
