import type { Readable } from 'node:stream';
import type { Exchange, Tail } from '../life-cycle/exchange.js';
import { nextTurn } from '../life-cycle/timers.js';

const FOLLOWER: unique symbol = Symbol.for('@di/http/follower');

type Source = Readable & { [FOLLOWER]?: Exchange | undefined };

export function isNodeStream(body: unknown): body is Readable {
  return typeof (body as Readable | undefined)?.pipe === 'function';
}

/**
 * Runs a body stream's reads and clean-up in the scope, and keeps the scope open until the stream has stopped.
 * An `owned` stream is destroyed with the response. Any other may feed more responses, and is left to the app.
 */
export function followStream(exchange: Exchange, source: Source, owned: boolean): void {
  if (source.closed || typeof source._read !== 'function' || source[FOLLOWER] === exchange) return;
  if (!source[FOLLOWER]) bindSource(exchange, source);

  const tail: Tail = {
    stop() {
      if (owned && !source.readableEnded) source.destroy();
      // By the next turn, a pipeline has begun to destroy its streams.
      nextTurn(() => source.destroyed || exchange.removeTail(tail));
    },
  };
  const onClose = (): void => {
    if (source.errored) exchange.fail(source.errored);
    if (!source.readableEnded) exchange.appDone();
    exchange.removeTail(tail);
  };
  // The stage before a transform shows itself only when the two part, and may still be cleaning up by then.
  const onUnpipe = (upstream: Readable): void => followStream(exchange, upstream, false);
  source.on('close', onClose).on('unpipe', onUnpipe);
  exchange.onEnd(() => source.off('close', onClose).off('unpipe', onUnpipe));
  exchange.addTail(tail);
}

function bindSource(exchange: Exchange, source: Source): void {
  const scope = exchange.innermost();
  const { _read, _destroy } = source;
  source[FOLLOWER] = exchange;
  source._read = scope.bind(_read);
  if (_destroy) source._destroy = scope.bind(_destroy);
  exchange.onEnd(() => {
    // One that is still stopping stays bound, so that it gets DI_CLOSED and never another request's services.
    if (!source.destroyed) Object.assign(source, { _read, _destroy, [FOLLOWER]: undefined });
  });
}
