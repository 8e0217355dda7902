// From version 2.3, Express's router reports each call of a middleware, handler or param callback on a tracing channel.
// This file uses that to run the calls in their request's scope. Older routers are patched instead: see
// express-patch.ts.

import { channel } from 'node:diagnostics_channel';
import type { Request, Response } from 'express';
import type { Exchange } from '../life-cycle/exchange.js';
import type { Hold } from '../life-cycle/hold.js';
import { exchangeOf } from '../transport/node-exchange.js';
import { recordHandlerError } from './express-error.js';
import { instrumentLayer, markAsTraced } from './express-patch.js';

/** What the router publishes. Every event of one call has the same object. */
interface Call {
  req: Request;
  res: Response;
  layer: Parameters<typeof instrumentLayer>[0];
  result?: unknown;
  error?: unknown;
}

type Store = Parameters<ReturnType<typeof channel>['bindStore']>[0];

/** The hold of each call whose promise is pending. */
const pendingCalls = new WeakMap<Call, { exchange: Exchange; hold: Hold }>();
/** The channels are kept here, because Node drops a channel and its subscribers once nothing refers to it. */
let channels: object[] | undefined;

/**
 * Makes each call that a router reports run in its request's scope, and hold the scope while its promise is pending.
 */
export function subscribeToRouterChannel(): void {
  if (channels) return;
  channels = [];
  if (!supportsCustomStores()) return;
  const channelFor = (name: string): ReturnType<typeof channel> => {
    const found = channel(`tracing:express.router.request:${name}`);
    channels?.push(found);
    return found;
  };
  // A subscriber only hears of a call, whereas a bound store gets to wrap it in its `run` method.
  channelFor('start').bindStore({ run: runCall } as unknown as Store);
  channelFor('end').subscribe((call) => holdIfPending(call as Call));
  channelFor('asyncEnd').subscribe((call) => releaseHold(call as Call));
  channelFor('error').subscribe((message) => {
    const { req, res, error } = message as Call;
    const exchange = exchangeOf(req);
    if (exchange) recordHandlerError(exchange, res, error);
  });
}

/**
 * Whether this runtime's channels call `run` on a store that is not an AsyncLocalStorage. If not, every router is
 * patched.
 */
function supportsCustomStores(): boolean {
  let entered = false;
  try {
    const probe = channel(Symbol('@di/http probe'));
    const run = (_data: unknown, fn: () => unknown): unknown => {
      entered = true;
      return fn();
    };
    // Some runtimes call `withScope` in place of `run`. Without that method they would throw an uncaught exception.
    probe.bindStore({ run, withScope: () => ({ [Symbol.dispose]() {} }) } as unknown as Store);
    probe.runStores({}, () => {});
  } catch {
    // The runtime has no stores on its channels.
  }
  return entered;
}

function runCall({ req, layer }: Call, invoke: () => unknown): unknown {
  markAsTraced(layer);
  const exchange = exchangeOf(req);
  if (!exchange) return invoke();
  instrumentLayer(layer, req);
  return exchange.runInScope(invoke);
}

function holdIfPending(call: Call): void {
  // At 'end', a call has a result or an error already, unless it returned a promise.
  if ('result' in call || 'error' in call) return;
  const exchange = exchangeOf(call.req);
  if (exchange) pendingCalls.set(call, { exchange, hold: exchange.hold() });
}

function releaseHold(call: Call): void {
  const pending = pendingCalls.get(call);
  pending?.exchange.release(pending.hold);
}
