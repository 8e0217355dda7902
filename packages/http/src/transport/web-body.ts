import type { Exchange } from '../life-cycle/exchange.js';
import type { Hold } from '../life-cycle/hold.js';

/** Learns what the reader of a body does, where nothing else shows how the response fares. */
export interface BodyObserver {
  bodyPulled(): void;
  bodyEnded(): void;
  bodyCancelled(): void;
}

export function isWebStream(body: unknown): body is ReadableStream {
  return typeof (body as ReadableStream | undefined)?.getReader === 'function';
}

/**
 * Gives a stream that reads `source` in the scope, one chunk for each that is asked of it. The source is cancelled when
 * nothing more can be sent, and the scope stays open until it has stopped.
 */
export function relayStream(exchange: Exchange, source: ReadableStream, observer?: BodyObserver): ReadableStream {
  // The server refuses such a body in its own words.
  if (source.locked) return source;
  const scope = exchange.innermostScope();
  const reader = source.getReader();
  let output!: ReadableStreamDefaultController;
  let stopped = false;

  const cancel = async (reason: unknown): Promise<void> => {
    stopped = true;
    exchange.appStoppedWriting();
    await scope.run(() => reader.cancel(reason)).catch((error) => exchange.failAndReport(error));
    exchange.release(hold);
  };
  const end = (): void => {
    stopped = true;
    exchange.release(hold);
    observer?.bodyEnded();
  };
  const hold: Hold = {
    expires: true,
    onResponseOver() {
      if (stopped) return;
      if (observer && !exchange.isConnectionLost) return exchange.release(hold);
      const reason = exchange.isConnectionLost ? exchange.scope.signal.reason : undefined;
      // A caller in this process must not take the body for whole. A server whose socket is gone would log the error.
      if (observer) output.error(reason);
      else output.close();
      void cancel(reason);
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
          if (stopped) return;
          if (!done) return output.enqueue(value);
          output.close();
        } catch (error) {
          if (stopped) return;
          exchange.fail(error);
          exchange.appStoppedWriting();
          output.error(error);
        }
        end();
      },
      cancel(reason) {
        stopped = true;
        observer?.bodyCancelled();
        return cancel(reason);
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
