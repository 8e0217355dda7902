import type { Exchange } from '../life-cycle/exchange.js';
import type { Hold } from '../life-cycle/hold.js';

/** Is told what the reader of a body does. Without Node's response object, only this shows how the response ends. */
export interface BodyObserver {
  bodyPulled(): void;
  bodyEnded(): void;
  bodyCancelled(): void;
}

export function isWebStream(body: unknown): body is ReadableStream {
  return typeof (body as ReadableStream | undefined)?.getReader === 'function';
}

/**
 * Returns a stream to send in place of `source`. It reads `source` in the scope, and only when the server asks for a
 * chunk. If the response is over before the body has ended, `source` is cancelled, and holds the scope until it has
 * stopped.
 */
export function relayStream(exchange: Exchange, source: ReadableStream, observer?: BodyObserver): ReadableStream {
  // A locked stream cannot be read. It is passed on, so that the server throws its usual error for it.
  if (source.locked) return source;
  const scope = exchange.innermostScope();
  const reader = source.getReader();
  let output!: ReadableStreamDefaultController;
  let isStopped = false;

  const cancelSource = async (reason: unknown): Promise<void> => {
    isStopped = true;
    exchange.appStoppedWriting();
    await scope.run(() => reader.cancel(reason)).catch((error) => exchange.failAndReport(error));
    exchange.release(hold);
  };
  const onSourceEnded = (): void => {
    isStopped = true;
    exchange.release(hold);
    observer?.bodyEnded();
  };
  const hold: Hold = {
    expires: true,
    onResponseOver() {
      if (isStopped) return;
      // With an observer, a response counts as sent before its body has ended only if nobody began to read it in time.
      // The body stays readable, but no longer holds the scope.
      if (observer && !exchange.isConnectionLost) return exchange.release(hold);
      const reason = exchange.isConnectionLost ? exchange.scope.signal.reason : undefined;
      // With an observer, the reader may be code in this process, which must not mistake a cut body for a whole one.
      // Without one, the reader is a Node server that has no use for the rest, and would only log an error.
      if (observer) output.error(reason);
      else output.close();
      void cancelSource(reason);
    },
  };

  const relay = new ReadableStream(
    {
      start(controller) {
        output = controller;
      },
      async pull() {
        observer?.bodyPulled();
        try {
          const { done, value } = await scope.run(() => reader.read());
          if (isStopped) return;
          if (!done) return output.enqueue(value);
          output.close();
        } catch (error) {
          if (isStopped) return;
          exchange.fail(error);
          exchange.appStoppedWriting();
          output.error(error);
        }
        onSourceEnded();
      },
      cancel(reason) {
        isStopped = true;
        observer?.bodyCancelled();
        return cancelSource(reason);
      },
    },
    { highWaterMark: 0 },
  );
  exchange.hold(hold);
  return relay;
}

/** Cancels a body that will not be sent, and keeps the scope open until it has stopped. */
export function discardStream(exchange: Exchange, source: ReadableStream): void {
  if (!source.locked) void relayStream(exchange, source).cancel();
}
