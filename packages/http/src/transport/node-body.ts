import type { Readable } from 'node:stream';
import type { Exchange } from '../life-cycle/exchange.js';
import type { Hold } from '../life-cycle/hold.js';
import { nextTurn } from '../util/timers.js';

const BOUND_TO: unique symbol = Symbol.for('@di/http/follower');

type Source = Readable & { [BOUND_TO]?: Exchange | undefined };

export function isNodeStream(body: unknown): body is Readable {
  return typeof (body as Readable | undefined)?.pipe === 'function';
}

/**
 * Runs a body stream's reads and clean-up in the scope, and keeps the scope open until the stream has stopped.
 * An `owned` stream is destroyed with the response. Any other may feed more responses, and is left to the app.
 */
export function holdForNodeStream(exchange: Exchange, source: Source, owned: boolean): void {
  if (source.closed || typeof source._read !== 'function' || source[BOUND_TO] === exchange) return;
  if (!source[BOUND_TO]) bindSource(exchange, source);

  const hold: Hold = {
    expires: true,
    onResponseOver() {
      if (owned && !source.readableEnded) source.destroy();
      // By the next turn, a pipeline has begun to destroy its streams.
      nextTurn(() => source.destroyed || exchange.release(hold));
    },
  };
  const onClose = (): void => {
    if (source.errored) exchange.fail(source.errored);
    if (!source.readableEnded) exchange.appStoppedWriting();
    exchange.release(hold);
  };
  // The stage before a transform shows itself only when the two part, and may still be cleaning up by then.
  const onUnpipe = (upstream: Readable): void => holdForNodeStream(exchange, upstream, false);
  source.on('close', onClose).on('unpipe', onUnpipe);
  exchange.afterScopeClosed(() => source.off('close', onClose).off('unpipe', onUnpipe));
  exchange.hold(hold);
}

function bindSource(exchange: Exchange, source: Source): void {
  const scope = exchange.innermostScope();
  const { _read, _destroy } = source;
  source[BOUND_TO] = exchange;
  source._read = scope.bind(_read);
  if (_destroy) source._destroy = scope.bind(_destroy);
  exchange.afterScopeClosed(() => {
    // One that is still stopping stays bound, so that it gets DI_CLOSED and never another request's services.
    if (!source.destroyed) Object.assign(source, { _read, _destroy, [BOUND_TO]: undefined });
  });
}
