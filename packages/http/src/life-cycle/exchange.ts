// The life cycle that every adapter shares. This file knows no framework and no transport. The subclasses of `Exchange`
// in transport/ tell it how the response ends, and the files in frameworks/ tell it which handlers are running.
import { currentScope, type Outcome, openScope, type Scope, supply, token, tryResolve } from '@di/core';
import { listOf } from '../util/list.js';
import { startTimer, stopTimer, type Timer } from '../util/timers.js';
import { disconnectError, isDisconnectError, statusError, stuckHandlerError } from './errors.js';
import type { Hold } from './hold.js';
import type { Adapter } from './options.js';

/** How long a handler may run on after its response before it is reported to `onError`. */
const STUCK_HANDLER_MS = 60_000;
const OK: Outcome = Object.freeze({ ok: true });
const NO_ADAPTERS: readonly Adapter[] = [];
/** Every exchange starts with this hold. After a disconnect, it gives the app `graceMs` to end the response. */
const APP_IS_WRITING: Hold = { expires: true };

const exchangeToken = token<Exchange>('HTTP exchange', { scope: 'request', key: '@di/http/exchange' });

/** The exchange of the request in whose scope the caller runs, if that scope is still open. */
export function currentExchange(): Exchange | undefined {
  return tryResolve(exchangeToken);
}

/**
 * One request and its response. The constructor opens the request's scope, and the exchange closes it once both of
 * these are true:
 *
 * 1. The response is over: the transport has called `responseSent` or `connectionLost`.
 * 2. No hold is left.
 */
export class Exchange {
  readonly scope: Scope;
  /** The scope in which the server runs, which is usually the container. */
  readonly serverScope: Scope;
  /**
   * The request objects that a fetch-style adapter was called with. A nested adapter recognises the request by them.
   */
  fetchRequests: readonly object[] | undefined;
  /** Set while the listeners of a WebSocket message run. It is called with each promise of work that they start. */
  onMessageWork: ((work: Promise<unknown>) => void) | undefined;

  /** The adapter that opened the exchange. Its `onError` and `graceMs` apply, even if more adapters are mounted. */
  readonly #adapter: Adapter;
  /** The framework's arguments, which `onError` gets after the error. */
  readonly #args: unknown[];
  #adaptersSetUp = NO_ADAPTERS;

  #response: 'open' | 'sent' | 'lost' = 'open';
  #outcome = OK;
  /** The reason with which the scope was aborted after a WebSocket's clean close. */
  #closeReason: Error | undefined;

  readonly #holds = new Set<Hold>().add(APP_IS_WRITING);
  /** The number of `suspendHandlerHolds` calls that are in effect. */
  #suspensions = 0;
  #graceTimer: Timer | undefined;
  #stuckTimer: Timer | undefined;
  #stuckTimeoutMs: number | undefined;

  #afterCloseCallbacks: (() => void)[] | undefined;
  #isClosed = false;

  constructor(adapter: Adapter, args: unknown[], label: string | undefined) {
    // A request may arrive in the async context of another, from a queue or as a sub-request. Its scope must open
    // beside the other request's scope, and not inside it.
    const callerScope = currentScope();
    const otherExchange = callerScope.name === 'singleton' ? undefined : currentExchange();
    if (otherExchange) {
      this.serverScope = otherExchange.serverScope;
      this.scope = this.serverScope.run(() => openScope('request', { label }));
    } else {
      this.serverScope = callerScope;
      this.scope = openScope('request', { label });
    }
    this.#adapter = adapter;
    this.#args = args;
  }

  get graceMs(): number {
    return this.#adapter.graceMs;
  }

  /** Whether the connection ended before the response did. */
  get isConnectionLost(): boolean {
    return this.#response === 'lost';
  }

  // Running code in the scope

  /**
   * The caller's scope if that lies within this request, as a transaction's does. Otherwise the request's own scope.
   */
  innermostScope(): Scope {
    const callerScope = currentScope();
    if (callerScope === this.scope) return callerScope;
    const isSetUp = this.#adaptersSetUp.length > 0;
    return isSetUp && currentExchange() === this ? callerScope : this.scope;
  }

  /**
   * Calls `fn` in this request's scope. A framework cannot be relied on for that, because the previous middleware may
   * have called `next` from a callback that another request set off.
   */
  runInScope<Result>(fn: () => Result): Result {
    return currentScope() === this.scope ? fn() : this.innermostScope().run(fn);
  }

  /**
   * Supplies the adapter's `request` token, and returns the result of its `setup`. Call it inside the scope. If a
   * request passes several adapters, each token is supplied once and each `setup` runs once.
   */
  runSetup(adapter: Adapter, request: object, args: unknown[]): unknown {
    const { token, setup } = adapter;
    const earlier = this.#adaptersSetUp;
    if (earlier.length === 0) {
      this.#adaptersSetUp = listOf(adapter);
      supply(exchangeToken, this);
      supply(token, request);
      return setup?.(...args);
    }
    this.#adaptersSetUp = [...earlier, adapter];
    if (!earlier.some((each) => each.token === token)) supply(token, request);
    if (earlier.some((each) => each.setup === setup)) return undefined;
    return setup?.(...args);
  }

  // Holding the scope open

  /** Keeps the scope open until the returned hold is released. Passing a hold that is already held does nothing. */
  hold(hold: Hold = { expires: false }): Hold {
    if (this.#holds.has(hold)) return hold;
    this.#holds.add(hold);
    if (this.#response !== 'open') this.#notifyResponseOver(hold);
    return hold;
  }

  /** Ends a hold. Passing one that has been released already, or has expired, does nothing. */
  release(hold: Hold): void {
    if (this.#holds.delete(hold)) this.#closeSoonIfDone();
  }

  /** Holds the scope while a handler's promise is pending. A rejection fails the request, and goes to `onRejected`. */
  holdFor<T>(result: PromiseLike<T>, onRejected?: (error: unknown) => void): Promise<T> {
    // A query builder runs its query at each call of `then`, so the caller must go on with this promise instead.
    const promise = Promise.resolve(result);
    const hold = this.hold();
    promise.then(
      () => this.release(hold),
      (error) => {
        this.fail(error);
        this.release(hold);
        onRejected?.(error);
      },
    );
    return promise;
  }

  /**
   * Runs the rest of a middleware chain in the scope, and holds the scope even if the caller of `next` stops waiting.
   */
  holdNext<T>(next: () => Promise<T>): Promise<T> {
    const rest = Promise.resolve(this.runInScope(next));
    const hold = this.hold();
    return rest.finally(() => this.release(hold));
  }

  /**
   * Ignores the holds that never expire, which are those of handlers, until `resumeHandlerHolds`. It is for a time in
   * which every handler awaits a promise that may never settle, so that their holds might keep the scope open for good.
   */
  suspendHandlerHolds(): void {
    this.#suspensions++;
    this.#closeSoonIfDone();
  }

  resumeHandlerHolds(): void {
    this.#suspensions--;
  }

  /** Records that the app will write no more, so that the scope need not wait `graceMs` for it after a disconnect. */
  appStoppedWriting(): void {
    this.release(APP_IS_WRITING);
  }

  // The outcome that disposers get

  /** Makes the request's outcome `{ ok: false, error }`, unless it has failed before. */
  fail(error: unknown): void {
    if (this.#outcome.ok && !this.#isCloseReason(error)) this.#outcome = { ok: false, error };
  }

  /**
   * Like `fail`, for an error that the framework will never see. It also goes to `onError`, unless a disconnect caused
   * it.
   */
  failAndReport(error: unknown): void {
    if (this.#isCloseReason(error)) return;
    this.fail(error);
    if (this.isConnectionLost && isDisconnectError(error)) return;
    void this.#report(error);
  }

  failIfServerError(status: number): void {
    if (status >= 500 && this.#outcome.ok) this.fail(statusError(status));
  }

  /** Aborts the scope's signal after a WebSocket's clean close. Work that throws the abort reason has not failed. */
  abortAfterCleanClose(): void {
    if (this.#isClosed) return;
    this.#closeReason ??= new DOMException('The WebSocket has closed.', 'AbortError');
    this.scope.abort(this.#closeReason);
  }

  #isCloseReason(error: unknown): boolean {
    if (!this.#closeReason) return false;
    return error === this.#closeReason || (error as Error | undefined)?.cause === this.#closeReason;
  }

  /** Passes `onError` a failure that no response can carry. The returned promise never rejects. */
  async #report(error: unknown): Promise<void> {
    const { onError } = this.#adapter;
    if (!onError) return console.error(error);
    try {
      await onError(error, ...this.#args);
    } catch (failure) {
      console.error(error, failure);
    }
  }

  // The end of the response

  /** Called by the transport when the whole response has been sent. */
  responseSent(): void {
    if (this.#response !== 'open') return;
    this.#response = 'sent';
    this.#holds.delete(APP_IS_WRITING);
    // Most requests end here, with no timer.
    if (this.#isDone()) {
      this.#close();
      return;
    }
    this.#notifyAllHolds();
    this.reportStuckHandlersAfter(STUCK_HANDLER_MS);
  }

  /** Called by the transport when the connection ends before the response does. */
  connectionLost(cause?: unknown): void {
    if (this.#response !== 'open') return;
    this.#response = 'lost';
    const reason = cause ?? disconnectError();
    this.fail(reason);
    this.scope.abort(reason);
    this.#startGracePeriod();
    this.#notifyAllHolds();
    this.#closeSoonIfDone();
    this.reportStuckHandlersAfter(STUCK_HANDLER_MS);
  }

  #notifyAllHolds(): void {
    // A copy, because a hold that is taken during the loop is notified by `hold`.
    for (const hold of [...this.#holds]) this.#notifyResponseOver(hold);
  }

  #notifyResponseOver(hold: Hold): void {
    if (hold.expires) this.#startGracePeriod();
    hold.onResponseOver?.();
  }

  #startGracePeriod(): void {
    if (this.#isClosed || this.#graceTimer !== undefined) return;
    this.#graceTimer = startTimer(() => {
      this.#graceTimer = undefined;
      for (const hold of this.#holds) {
        if (hold.expires) this.#holds.delete(hold);
      }
      if (this.#isDone()) this.#close();
    }, this.graceMs);
  }

  /**
   * Reports to `onError` if a handler still holds the scope after `ms`, or after `graceMs` if that is longer. The scope
   * stays open, because the handler may still be using its services. Of several calls, the shortest time applies.
   */
  reportStuckHandlersAfter(ms: number): void {
    if (this.#isClosed) return;
    const timeoutMs = Math.max(ms, this.graceMs);
    if (this.#stuckTimeoutMs !== undefined && this.#stuckTimeoutMs <= timeoutMs) return;
    this.#stuckTimeoutMs = timeoutMs;
    stopTimer(this.#stuckTimer);
    this.#stuckTimer = startTimer(() => {
      const isHeldByHandler = this.#suspensions === 0 && [...this.#holds].some((hold) => !hold.expires);
      if (isHeldByHandler) void this.#report(stuckHandlerError(timeoutMs));
    }, timeoutMs);
    this.#stuckTimer.unref?.();
  }

  // Closing the scope

  /** Calls `callback` once the scope has closed. It is for removing listeners from things that outlive the request. */
  afterScopeClosed(callback: () => void): void {
    if (this.#isClosed) return;
    if (this.#afterCloseCallbacks) this.#afterCloseCallbacks.push(callback);
    else this.#afterCloseCallbacks = listOf(callback);
  }

  /** Whether the response is over and nothing holds the scope. */
  #isDone(): boolean {
    if (this.#response === 'open') return false;
    if (this.#suspensions > 0) return ![...this.#holds].some((hold) => hold.expires);
    return this.#holds.size === 0;
  }

  /** Closes after a timer, because the framework may react to the end of one hook by starting the next. */
  #closeSoonIfDone(): void {
    if (this.#isClosed || !this.#isDone()) return;
    startTimer(() => {
      if (this.#isDone()) this.#close();
    });
  }

  #close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    if (this.#graceTimer !== undefined) stopTimer(this.#graceTimer);
    if (this.#stuckTimer !== undefined) stopTimer(this.#stuckTimer);
    const runCallbacks = (): void => {
      if (!this.#afterCloseCallbacks) return;
      for (const callback of this.#afterCloseCallbacks) callback();
    };
    // If `close` is called from inside the scope, it may resolve before the disposers end, and without their errors.
    this.serverScope.run(() => {
      this.scope.close(this.#outcome).then(runCallbacks, (error) => this.#report(error).then(runCallbacks));
    });
  }
}
