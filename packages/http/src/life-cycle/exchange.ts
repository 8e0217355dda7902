// The life cycle that every adapter shares. It knows no framework and no transport: they report to it what happens.
import { currentScope, type Outcome, openScope, type Scope, supply, token, tryResolve } from '@di/core';
import { listOf } from './list.js';
import type { Mount } from './options.js';

/** Something that may go on after the connection is done with the response, such as a body stream. */
export interface Tail {
  /** Called once nothing more can be sent. The tail then has `graceMs` to finish. */
  stop(): void;
}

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
  identity: readonly object[] | undefined;
  readonly #mount: Mount;
  readonly #args: unknown[];
  #prepared: Mount[] | undefined;
  #outcome = OK;
  #handlers = 0;
  #parked = 0;
  #connection: 'open' | 'delivered' | 'lost' = 'open';
  #appIsDone = false;
  #tails: Set<Tail> | undefined;
  #grace: ReturnType<typeof setTimeout> | undefined;
  #endings: (() => void)[] | undefined;
  #closed = false;

  constructor(mount: Mount, args: unknown[]) {
    const here = currentScope();
    // A request may arrive in another one's context: from a queue, or as a sub-request. It must not become its child.
    const other = here.name === 'singleton' ? undefined : currentExchange();
    this.outer = other ? other.outer : here;
    this.scope = other ? other.outer.run(openRequestScope) : openRequestScope();
    this.#mount = mount;
    this.#args = args;
  }

  /** Whether the response was cut short. */
  get lost(): boolean {
    return this.#connection === 'lost';
  }

  /** The caller's scope if it lies within this request, as a transaction's does, or else the request's own. */
  innermost(): Scope {
    const here = currentScope();
    return here === this.scope || (this.#prepared && currentExchange() === this) ? here : this.scope;
  }

  /** Calls a step of the request in its scope. The step before may have gone on from another request's callback. */
  resume<Result>(step: () => Result): Result {
    return currentScope() === this.scope ? step() : this.innermost().run(step);
  }

  /** Supplies the request and runs `setup`, each once however often it is mounted. Call it inside the scope. */
  prepare(mount: Mount, request: object, args: unknown[]): unknown {
    const earlier = this.#prepared;
    this.#prepared = earlier ? [...earlier, mount] : [mount];
    if (!earlier) supply(current, this);
    if (!earlier?.some((each) => each.token === mount.token)) supply(mount.token, request);
    const { setup } = mount;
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

  /** Says that a handler only waits for the response, and so for ever if the connection is lost. */
  park(): void {
    this.#parked++;
    this.#closeSoon();
  }

  unpark(): void {
    this.#parked--;
  }

  /** Holds the scope while a handler's promise is pending. A rejection spoils the outcome and goes to `onRejected`. */
  holdFor<T>(result: PromiseLike<T>, onRejected?: (error: unknown) => void): Promise<T> {
    // Made a promise first, because a query builder runs its query at each call of `then`.
    const promise = Promise.resolve(result);
    this.hold();
    promise.then(
      () => this.release(),
      (error) => {
        this.fail(error);
        this.release();
        onRejected?.(error);
      },
    );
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
    if (this.#outcome.ok) this.#outcome = { ok: false, error };
  }

  /** Takes an error that only the adapter has seen. One that merely echoes the disconnect is not reported. */
  failUnseen(error: unknown): void {
    this.fail(error);
    const { name, code } = Object(error) as { name?: unknown; code?: unknown };
    const isEcho = name === 'AbortError' || DISCONNECT_CODES.includes(code);
    if (!(this.lost && isEcho)) void this.#report(error);
  }

  noteStatus(status: number): void {
    if (status >= 500 && this.#outcome.ok) this.fail(new Error(`The response had the status ${status}.`));
  }

  /** Says that the app will write no more, so that a lost connection need not wait for it. */
  appDone(): void {
    this.#appIsDone = true;
    this.#closeSoon();
  }

  /** The whole response has left. */
  delivered(): void {
    if (this.#connection !== 'open') return;
    this.#connection = 'delivered';
    this.#appIsDone = true;
    if (this.#tails?.size) this.#stopTails();
    else this.#closeIfIdle();
  }

  /** The connection ended before the response did. */
  disconnected(cause?: unknown): void {
    if (this.#connection !== 'open') return;
    this.#connection = 'lost';
    const reason = cause ?? new DOMException('The connection closed before the response was over.', 'AbortError');
    this.fail(reason);
    this.scope.abort(reason);
    this.#stopTails();
    this.#closeSoon();
  }

  /** Calls `callback` when the scope has closed, to take listeners off what outlives the request. */
  onEnd(callback: () => void): void {
    if (this.#closed) return;
    if (this.#endings) this.#endings.push(callback);
    else this.#endings = listOf(callback);
  }

  /** Hands `onError` a failure that no response can carry. It never throws. */
  async #report(error: unknown): Promise<void> {
    const { onError } = this.#mount;
    if (!onError) return console.error(error);
    try {
      await onError(error, ...this.#args);
    } catch (failure) {
      console.error(error, failure);
    }
  }

  #stopTails(): void {
    this.#startGrace();
    for (const tail of [...(this.#tails ?? [])]) tail.stop();
  }

  #startGrace(): void {
    if (this.#closed) return;
    this.#grace ??= setTimeout(() => {
      this.#grace = this.#tails = undefined;
      this.#appIsDone = true;
      this.#closeIfIdle();
    }, this.#mount.graceMs);
  }

  #isIdle(): boolean {
    if (this.#connection === 'open' || !this.#appIsDone || this.#tails?.size) return false;
    return this.#handlers <= (this.lost ? this.#parked : 0);
  }

  /** Waits a turn, in which the framework reacts to what has just ended: it may start the next hook, say. */
  #closeSoon(): void {
    if (this.#isIdle()) setTimeout(() => this.#closeIfIdle());
  }

  #closeIfIdle(): void {
    if (this.#closed || !this.#isIdle()) return;
    this.#closed = true;
    clearTimeout(this.#grace);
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
