// The exchange for a server that has only `Request` and `Response`, as on workerd, Bun and Deno, or for a handler that
// is called directly. The response counts as sent when its body has been read to the end. The connection counts as lost
// when the request's signal aborts or the body is cancelled.

import { wrongFrameworkError } from '../life-cycle/errors.js';
import { Exchange } from '../life-cycle/exchange.js';
import { requestLabel } from '../life-cycle/label.js';
import type { Adapter } from '../life-cycle/options.js';
import { startTimer, stopTimer, type Timer } from '../util/timers.js';
import type { BodyObserver } from './web-body.js';

/** The part of an execution context, as on Cloudflare Workers, that keeps a worker alive after its response. */
export interface ExecutionContext {
  waitUntil(work: Promise<unknown>): void;
}

export class WebExchange extends Exchange implements BodyObserver {
  readonly #signal: AbortSignal;
  readonly #onAbort = (): void => this.connectionLost();
  #unreadBodyTimer: Timer | undefined;

  constructor(request: Request, adapter: Adapter, args: unknown[]) {
    const signal = request?.signal;
    if (typeof request?.headers?.get !== 'function' || !signal) throw wrongFrameworkError('a Request');
    super(adapter, args, requestLabel(request.method, request.url));
    this.#signal = signal;
    if (this.#signal.aborted) this.connectionLost();
    else if (!isUpgradeOnDeno(request)) this.#signal.addEventListener('abort', this.#onAbort);
  }

  override responseSent(): void {
    this.#stopListening();
    super.responseSent();
  }

  override connectionLost(cause?: unknown): void {
    this.#stopListening();
    super.connectionLost(cause);
  }

  /**
   * Ends the response after `graceMs`, or at shutdown, if nobody has started to read its body. The body stays readable.
   */
  startUnreadBodyTimer(): void {
    // The first timer has no delay. A server starts to read before it fires, which saves creating the scope's signal.
    this.#unreadBodyTimer = startTimer(() => {
      const giveUp = (): void => {
        if (this.#unreadBodyTimer !== undefined) this.responseSent();
      };
      this.#unreadBodyTimer = startTimer(giveUp, this.graceMs);
      if (this.scope.signal.aborted) giveUp();
      else this.scope.signal.addEventListener('abort', giveUp);
    });
  }

  bodyPulled(): void {
    this.#stopUnreadBodyTimer();
  }

  bodyEnded(): void {
    this.responseSent();
  }

  bodyCancelled(): void {
    this.connectionLost();
  }

  #stopUnreadBodyTimer(): void {
    stopTimer(this.#unreadBodyTimer);
    this.#unreadBodyTimer = undefined;
  }

  #stopListening(): void {
    this.#stopUnreadBodyTimer();
    this.#signal.removeEventListener('abort', this.#onAbort);
  }
}

/** Deno aborts the signal of a request when it becomes a WebSocket, which must not be taken for a disconnect. */
function isUpgradeOnDeno(request: Request): boolean {
  return 'Deno' in globalThis && request.headers.get('upgrade')?.toLowerCase() === 'websocket';
}
