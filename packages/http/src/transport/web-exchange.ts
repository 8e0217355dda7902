// An exchange on a `Request` and a `Response` alone, as on workerd, Bun and Deno, or with no server at all.

import { wrongFrameworkError } from '../life-cycle/errors.js';
import { Exchange } from '../life-cycle/exchange.js';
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
  #unread: Timer | undefined;

  constructor(request: Request, adapter: Adapter, args: unknown[]) {
    const signal = request?.signal;
    if (typeof request?.headers?.get !== 'function' || !signal) throw wrongFrameworkError('a Request');
    super(adapter, args);
    this.#signal = signal;
    if (this.#signal.aborted) this.connectionLost();
    else if (!isUpgradeOnDeno(request)) this.#signal.addEventListener('abort', this.#onAbort);
  }

  override responseSent(): void {
    this.#stopWatching();
    super.responseSent();
  }

  override connectionLost(cause?: unknown): void {
    this.#stopWatching();
    super.connectionLost(cause);
  }

  /** Stops waiting for a body that nobody starts to read: after `graceMs`, or at shutdown. It stays readable. */
  startUnreadBodyTimer(): void {
    // A server reads at once, and so never pays for the scope's signal.
    this.#unread = startTimer(() => {
      const giveUp = (): void => {
        if (this.#unread !== undefined) this.responseSent();
      };
      this.#unread = startTimer(giveUp, this.graceMs);
      if (this.scope.signal.aborted) giveUp();
      else this.scope.signal.addEventListener('abort', giveUp);
    });
  }

  bodyPulled(): void {
    stopTimer(this.#unread);
    this.#unread = undefined;
  }

  bodyEnded(): void {
    this.responseSent();
  }

  bodyCancelled(): void {
    this.connectionLost();
  }

  #stopWatching(): void {
    this.bodyPulled();
    this.#signal.removeEventListener('abort', this.#onAbort);
  }
}

/** Deno aborts the signal of a request when it becomes a WebSocket. */
function isUpgradeOnDeno(request: Request): boolean {
  return 'Deno' in globalThis && request.headers.get('upgrade')?.toLowerCase() === 'websocket';
}
