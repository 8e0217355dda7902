// An exchange on a `Request` and a `Response` alone, as on workerd, Bun and Deno, or with no server at all.

import { wrongFramework } from '../life-cycle/errors.js';
import { Exchange } from '../life-cycle/exchange.js';
import type { Mount } from '../life-cycle/options.js';
import { startTimer, stopTimer, type Timer } from '../life-cycle/timers.js';
import type { BodyObserver } from './web-body.js';

/** The part of an execution context, as on Cloudflare Workers, that keeps a worker alive after its response. */
export interface Host {
  waitUntil(work: Promise<unknown>): void;
}

export class WebExchange extends Exchange implements BodyObserver {
  readonly #signal: AbortSignal;
  readonly #onAbort = (): void => this.disconnected();
  #unread: Timer | undefined;

  constructor(request: Request, mount: Mount, args: unknown[]) {
    const signal = request?.signal;
    if (typeof request?.headers?.get !== 'function' || !signal) throw wrongFramework('a Request');
    super(mount, args);
    this.#signal = signal;
    if (this.#signal.aborted) this.disconnected();
    else if (!isUpgradeOnDeno(request)) this.#signal.addEventListener('abort', this.#onAbort);
  }

  override delivered(): void {
    this.#stopWatching();
    super.delivered();
  }

  override disconnected(cause?: unknown): void {
    this.#stopWatching();
    super.disconnected(cause);
  }

  /** Stops waiting for a body that nobody starts to read: after `graceMs`, or at shutdown. It stays readable. */
  expectReader(): void {
    // A server reads at once, and so never pays for the scope's signal.
    this.#unread = startTimer(() => {
      const giveUp = (): void => {
        if (this.#unread !== undefined) this.delivered();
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
    this.delivered();
  }

  bodyCancelled(): void {
    this.disconnected();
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
