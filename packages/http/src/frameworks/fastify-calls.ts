// Decides whether the hooks and the handler of one Fastify request hold its scope.
//
// As a rule they do while one of their promises is pending. The exception is `await reply`, or `return reply`: Fastify
// never settles that after a disconnect, so a call that is waiting for the reply would keep the scope open for good.
import type { Exchange } from '../life-cycle/exchange.js';
import type { Hold } from '../life-cycle/hold.js';

const CALLS: unique symbol = Symbol.for('@di/http/fastify-calls');

/** One call of a hook, handler, error handler or body parser. */
export interface Call {
  /** Whether the call returned a promise that has not settled. */
  isPending: boolean;
  /** The call of the same request that started before this one. */
  readonly previous: Call | undefined;
}

/** One `await reply`. Nothing shows for certain which call made it, so it lists the calls that may have. */
export interface ReplyWait {
  readonly candidates: readonly Call[];
}

export function callsOf(exchange: Exchange & { [CALLS]?: RouteCalls }): RouteCalls {
  exchange[CALLS] ??= new RouteCalls(exchange);
  return exchange[CALLS];
}

/** The calls that Fastify has made for one request. Together they are one hold on its exchange. */
export class RouteCalls implements Hold {
  readonly expires = false;
  /** The call that is on the stack, which means that it has not yet reached its first `await`. */
  running: Call | undefined;
  readonly #exchange: Exchange;
  #latest: Call | undefined;
  #pendingCount = 0;
  #replyWaits: Set<ReplyWait> | undefined;

  constructor(exchange: Exchange) {
    this.#exchange = exchange;
  }

  /** Records a new call, and makes it the running one. */
  start(): Call {
    const call: Call = { isPending: false, previous: this.#latest };
    this.#latest = call;
    this.running = call;
    return call;
  }

  markPending(call: Call): void {
    call.isPending = true;
    this.#pendingCount++;
    this.#updateHold();
  }

  markSettled(call: Call): void {
    call.isPending = false;
    this.#pendingCount--;
    this.#updateHold();
  }

  /** The calls to which the code that is now executing may belong. After an `await`, that is any pending call. */
  possibleCallers(): Call[] {
    if (this.running) return [this.running];
    const pending: Call[] = [];
    for (let call = this.#latest; call; call = call.previous) {
      if (call.isPending) pending.push(call);
    }
    return pending;
  }

  addReplyWait(wait: ReplyWait): void {
    this.#replyWaits ??= new Set();
    this.#replyWaits.add(wait);
    this.#updateHold();
  }

  removeReplyWait(wait: ReplyWait): void {
    this.#replyWaits?.delete(wait);
    this.#updateHold();
  }

  onResponseOver(): void {
    this.#updateHold();
  }

  #updateHold(): void {
    if (this.#pendingCount > this.#countBlockedCalls()) this.#exchange.hold(this);
    else this.#exchange.release(this);
  }

  /** The number of pending calls that will never settle, because they wait for a reply whose connection is lost. */
  #countBlockedCalls(): number {
    if (!this.#replyWaits || !this.#exchange.isConnectionLost) return 0;
    let count = 0;
    for (const { candidates } of this.#replyWaits) {
      if (candidates.some((call) => call.isPending)) count++;
    }
    return count;
  }
}
