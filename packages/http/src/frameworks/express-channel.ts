// From version 2.3, Express's router reports each middleware, handler and param callback on a tracing channel.

import { channel } from 'node:diagnostics_channel';
import type { Request, Response } from 'express';
import type { Exchange } from '../life-cycle/exchange.js';
import type { Hold } from '../life-cycle/hold.js';
import { exchangeOf } from '../transport/node-exchange.js';
import { recordHandlerError } from './express-error.js';
import { instrumentLayer, markAsTraced } from './express-patch.js';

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
/** Kept, because Node forgets a channel that nothing refers to. */
let channels: object[] | undefined;

/** Makes each call that a router reports run in its request's scope, and hold it while its promise is pending. */
export function subscribeToRouterChannel(): void {
  if (channels) return;
  channels = [];
  if (!supportsCustomStores()) return;
  const part = (name: string): ReturnType<typeof channel> => {
    const found = channel(`tracing:express.router.request:${name}`);
    channels?.push(found);
    return found;
  };
  part('start').bindStore({ run: enter } as unknown as Store);
  part('end').subscribe((call) => holdIfPending(call as Call));
  part('asyncEnd').subscribe((call) => releaseHold(call as Call));
  part('error').subscribe((message) => {
    const { req, res, error } = message as Call;
    const exchange = exchangeOf(req);
    if (exchange) recordHandlerError(exchange, res, error);
  });
}

/** Whether a channel calls `run` of a store that is no AsyncLocalStorage. If not, every router is patched. */
function supportsCustomStores(): boolean {
  let entered = false;
  try {
    const probe = channel(Symbol('@di/http probe'));
    const run = (_data: unknown, fn: () => unknown): unknown => {
      entered = true;
      return fn();
    };
    // A runtime that wants `withScope` would otherwise throw where nothing can catch it.
    probe.bindStore({ run, withScope: () => ({ [Symbol.dispose]() {} }) } as unknown as Store);
    probe.runStores({}, () => {});
  } catch {
    // The runtime has no stores on its channels.
  }
  return entered;
}

function enter({ req, layer }: Call, step: () => unknown): unknown {
  markAsTraced(layer);
  const exchange = exchangeOf(req);
  if (!exchange) return step();
  instrumentLayer(layer, req);
  return exchange.runInScope(step);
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
