import type { Readable } from 'node:stream';
import type { Exchange } from '../life-cycle/exchange.js';
import type { Hold } from '../life-cycle/hold.js';
import { nextTurn } from '../util/timers.js';

// Each copy of this package in a process must see the same mark, so the symbol is a registered one.
const BOUND_TO: unique symbol = Symbol.for('@di/http/follower');

/** A body stream, marked with the exchange to whose scope its `_read` and `_destroy` are bound. */
type Source = Readable & { [BOUND_TO]?: Exchange | undefined };

export function isNodeStream(body: unknown): body is Readable {
  return typeof (body as Readable | undefined)?.pipe === 'function';
}

/**
 * Runs a body stream's reads and clean-up in the scope, and keeps the scope open until the stream has stopped.
 *
 * `afterResponse` says what to do with the stream once the response is over. A stream that the app gave its framework
 * as the body is destroyed. One that the app pipes by itself may feed other responses too, and is left to the app.
 */
export function holdForNodeStream(exchange: Exchange, source: Source, afterResponse: 'destroy' | 'leave'): void {
  if (source.closed || typeof source._read !== 'function' || source[BOUND_TO] === exchange) return;
  if (!source[BOUND_TO]) bindToScope(exchange, source);

  const hold: Hold = {
    expires: true,
    onResponseOver() {
      if (afterResponse === 'destroy' && !source.readableEnded) source.destroy();
      // By the next turn of the event loop, `pipeline` has begun to destroy its streams. A destroyed stream keeps the
      // hold until its 'close' event. Any other lives on without this request.
      nextTurn(() => {
        if (!source.destroyed) exchange.release(hold);
      });
    },
  };
  const onClose = (): void => {
    if (source.errored) exchange.fail(source.errored);
    if (!source.readableEnded) exchange.appStoppedWriting();
    exchange.release(hold);
  };
  // If `source` is a transform, the stream that feeds it needs the scope for its clean-up too. The 'unpipe' event is
  // the first to reveal that stream.
  const onUnpipe = (upstream: Readable): void => holdForNodeStream(exchange, upstream, 'leave');
  source.on('close', onClose).on('unpipe', onUnpipe);
  exchange.afterScopeClosed(() => source.off('close', onClose).off('unpipe', onUnpipe));
  exchange.hold(hold);
}

function bindToScope(exchange: Exchange, source: Source): void {
  const scope = exchange.innermostScope();
  const { _read, _destroy } = source;
  source[BOUND_TO] = exchange;
  source._read = scope.bind(_read);
  if (_destroy) source._destroy = scope.bind(_destroy);
  exchange.afterScopeClosed(() => {
    // A stream that lives on gets its own methods back. A destroyed one may still be cleaning up, and stays bound, so
    // that it gets DI_CLOSED and never another request's services.
    if (!source.destroyed) Object.assign(source, { _read, _destroy, [BOUND_TO]: undefined });
  });
}
