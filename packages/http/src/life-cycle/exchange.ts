// The life cycle that every adapter shares. It knows no framework and no transport: they report to it what happens.
import { currentScope, type Outcome, openScope, type Scope, supply, token, tryResolve } from '@di/core';
import { listOf } from '../util/list.js';
import { startTimer, stopTimer, type Timer } from '../util/timers.js';
import { disconnectError, statusError, stuckHandlerError } from './errors.js';
import type { Adapter } from './options.js';

/** Something that may go on after the connection is done with the response, such as a body stream. */
export interface Tail {
  /** Called once nothing more can be sent. The tail then has `graceMs` to finish. */
  stop(): void;
}

/** One call of a handler or hook. */
export interface Step {
  /** Whether it holds the scope. */
  pending: boolean;
}

/** How long a handler may outlast its response before `onError` hears of it. */
const PATIENCE_MS = 60_000;
const OK: Outcome = Object.freeze({ ok: true });
const DISCONNECT_CODES: unknown[] = ['ECONNRESET', 'ERR_STREAM_PREMATURE_CLOSE', 'ERR_STREAM_UNABLE_TO_PIPE'];
const current = token<Exchange>('HTTP exchange', { scope: 'request', key: '@di/http/exchange' });

/** The exchange that the caller works for, if it is still open. */
export function currentExchange(): Exchange | undefined {
  return tryResolve(current);
}

/** One request and its response. Its scope closes when no handler runs, the response is over and no tail is left. */
export class Exchange {
  readonly scope: Scope;
  /** Where the server runs: the container, as a rule. */
  readonly outer: Scope;
  /** What a fetch-style adapter knows this request by. */
  fetchRequests: readonly object[] | undefined;
  /** Set while a WebSocket's message is delivered, to learn of the work that it starts. */
  onMessageWork: ((work: Promise<unknown>) => void) | undefined;
  readonly #adapter: Adapter;
  readonly #args: unknown[];
  #prepared: Adapter[] | undefined;
  #outcome = OK;
  #handlers = 0;
  #parked: Set<readonly Step[]> | undefined;
  #handedOver = 0;
  #connection: 'open' | 'delivered' | 'lost' = 'open';
  #appIsDone = false;
  #tails: Set<Tail> | undefined;
  #grace: Timer | undefined;
  #patience: Timer | undefined;
  #patienceMs: number | undefined;
  #farewell: Error | undefined;
  #endings: (() => void)[] | undefined;
  #closed = false;

  constructor(adapter: Adapter, args: unknown[]) {
    const here = currentScope();
    // A request may arrive in another one's context: from a queue, or as a sub-request. It must not become its child.
    const other = here.name === 'singleton' ? undefined : currentExchange();
    this.outer = other ? other.outer : here;
    this.scope = other ? other.outer.run(openRequestScope) : openRequestScope();
    this.#adapter = adapter;
    this.#args = args;
  }

  get graceMs(): number {
    return this.#adapter.graceMs;
  }

  /** Whether the response was cut short. */
  get isConnectionLost(): boolean {
    return this.#connection === 'lost';
  }

  /** The caller's scope if it lies within this request, as a transaction's does, or else the request's own. */
  innermostScope(): Scope {
    const here = currentScope();
    return here === this.scope || (this.#prepared && currentExchange() === this) ? here : this.scope;
  }

  /** Calls a step of the request in its scope. The step before may have gone on from another request's callback. */
  runInScope<Result>(step: () => Result): Result {
    return currentScope() === this.scope ? step() : this.innermostScope().run(step);
  }

  /** Supplies the request and runs `setup`, each once however often it is mounted. Call it inside the scope. */
  runSetup(adapter: Adapter, request: object, args: unknown[]): unknown {
    const earlier = this.#prepared;
    this.#prepared = earlier ? [...earlier, adapter] : [adapter];
    if (!earlier) supply(current, this);
    if (!earlier?.some((each) => each.token === adapter.token)) supply(adapter.token, request);
    const { setup } = adapter;
    return earlier?.some((each) => each.setup === setup) ? undefined : setup?.(...args);
  }

  /** Keeps the scope open, with no time limit, until `release`. */
  hold(): void {
    this.#handlers++;
  }

  release(): void {
    this.#handlers--;
    this.#closeSoon();
  }

  /** Says that one of `steps` only waits for the response, and so for ever if the connection is lost. */
  park(steps: readonly Step[]): void {
    this.#parked ??= new Set();
    this.#parked.add(steps);
    this.#closeSoon();
  }

  unpark(steps: readonly Step[]): void {
    this.#parked?.delete(steps);
  }

  /** Says that all handlers wait for callback-style code, which never calls back if it answers by itself. */
  handOver(): void {
    this.#handedOver++;
    this.#closeSoon();
  }

  takeBack(): void {
    this.#handedOver--;
  }

  /** Runs the rest of a middleware chain in the scope, and holds it even if the caller of `next` stops waiting. */
  holdNext<T>(next: () => Promise<T>): Promise<T> {
    const rest = Promise.resolve(this.runInScope(next));
    this.hold();
    return rest.finally(() => this.release());
  }

  /** Holds the scope while a handler's promise is pending. A rejection spoils the outcome and goes to `onRejected`. */
  holdFor<T>(result: PromiseLike<T>, onRejected?: (error: unknown) => void, step?: Step): Promise<T> {
    // Made a promise first, because a query builder runs its query at each call of `then`.
    const promise = Promise.resolve(result);
    this.hold();
    if (step) step.pending = true;
    const settle = (): void => {
      if (step) step.pending = false;
      this.release();
    };
    promise.then(settle, (error) => {
      this.fail(error);
      settle();
      onRejected?.(error);
    });
    return promise;
  }

  addTail(tail: Tail): void {
    this.#tails ??= new Set();
    this.#tails.add(tail);
    if (this.#connection === 'open') return;
    this.#startGrace();
    tail.stop();
  }

  removeTail(tail: Tail): void {
    if (this.#tails?.delete(tail)) this.#closeSoon();
  }

  /** Makes the outcome not ok. The first error stands. */
  fail(error: unknown): void {
    if (this.#outcome.ok && !this.#echoesFarewell(error)) this.#outcome = { ok: false, error };
  }

  /** Takes an error that only the adapter has seen. One that merely echoes the disconnect is not reported. */
  failAndReport(error: unknown): void {
    if (this.#echoesFarewell(error)) return;
    this.fail(error);
    const { name, code } = Object(error) as { name?: unknown; code?: unknown };
    const isEcho = name === 'AbortError' || DISCONNECT_CODES.includes(code);
    if (!(this.isConnectionLost && isEcho)) void this.#report(error);
  }

  failIfServerError(status: number): void {
    if (status >= 500 && this.#outcome.ok) this.fail(statusError(status));
  }

  /** Says that the app will write no more, so that a lost connection need not wait for it. */
  appStoppedWriting(): void {
    this.#appIsDone = true;
    this.#closeSoon();
  }

  /** The whole response has left. */
  responseSent(): void {
    if (this.#connection !== 'open') return;
    this.#connection = 'delivered';
    this.#appIsDone = true;
    if (this.#tails?.size) this.#stopTails();
    else this.#closeIfIdle();
    this.reportStuckHandlersAfter(PATIENCE_MS);
  }

  /** Aborts the signal after a WebSocket's clean close. Work that stops with the reason has not failed. */
  abortAfterCleanClose(): void {
    if (this.#closed) return;
    this.#farewell ??= new DOMException('The WebSocket has closed.', 'AbortError');
    this.scope.abort(this.#farewell);
  }

  /** The connection ended before the response did. */
  connectionLost(cause?: unknown): void {
    if (this.#connection !== 'open') return;
    this.#connection = 'lost';
    const reason = cause ?? disconnectError();
    this.fail(reason);
    this.scope.abort(reason);
    this.#stopTails();
    this.#closeSoon();
    this.reportStuckHandlersAfter(PATIENCE_MS);
  }

  /** Tells `onError` if a handler still holds the scope after `ms` and `graceMs`. It may be at work, so it keeps it. */
  reportStuckHandlersAfter(ms: number): void {
    if (this.#closed) return;
    const limit = Math.max(ms, this.graceMs);
    if (this.#patienceMs !== undefined && this.#patienceMs <= limit) return;
    this.#patienceMs = limit;
    stopTimer(this.#patience);
    this.#patience = startTimer(() => this.#isHeld() && this.#report(stuckHandlerError(limit)), limit);
    this.#patience.unref?.();
  }

  /** Calls `callback` when the scope has closed, to take listeners off what outlives the request. */
  afterScopeClosed(callback: () => void): void {
    if (this.#closed) return;
    if (this.#endings) this.#endings.push(callback);
    else this.#endings = listOf(callback);
  }

  /** Hands `onError` a failure that no response can carry. It never throws. */
  async #report(error: unknown): Promise<void> {
    const { onError } = this.#adapter;
    if (!onError) return console.error(error);
    try {
      await onError(error, ...this.#args);
    } catch (failure) {
      console.error(error, failure);
    }
  }

  #echoesFarewell(error: unknown): boolean {
    return this.#farewell !== undefined && [error, Object(error).cause].includes(this.#farewell);
  }

  #stopTails(): void {
    this.#startGrace();
    for (const tail of [...(this.#tails ?? [])]) tail.stop();
  }

  #startGrace(): void {
    if (this.#closed) return;
    this.#grace ??= startTimer(() => {
      this.#grace = this.#tails = undefined;
      this.#appIsDone = true;
      this.#closeIfIdle();
    }, this.#adapter.graceMs);
  }

  #isIdle(): boolean {
    if (this.#connection === 'open' || !this.#appIsDone || this.#tails?.size) return false;
    return !this.#isHeld();
  }

  #isHeld(): boolean {
    if (this.#handlers === 0 || this.#handedOver > 0) return false;
    if (!this.isConnectionLost || !this.#parked) return true;
    return this.#handlers > [...this.#parked].filter((steps) => steps.some((step) => step.pending)).length;
  }

  /** Waits a turn, in which the framework reacts to what has just ended: it may start the next hook, say. */
  #closeSoon(): void {
    if (this.#isIdle()) startTimer(() => this.#closeIfIdle());
  }

  #closeIfIdle(): void {
    if (this.#closed || !this.#isIdle()) return;
    this.#closed = true;
    if (this.#grace !== undefined) stopTimer(this.#grace);
    if (this.#patience !== undefined) stopTimer(this.#patience);
    // From inside the scope, `close` might resolve early and keep its failures to itself.
    this.outer.run(() => {
      const end = (): void => {
        for (const callback of this.#endings ?? []) callback();
      };
      this.scope.close(this.#outcome).then(end, (error) => this.#report(error).then(end));
    });
  }
}

function openRequestScope(): Scope {
  return openScope('request');
}
