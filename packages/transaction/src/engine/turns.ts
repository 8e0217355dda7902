// Whose turn it is on one connection. Savepoints nest, so only the innermost open one may send, one statement at a time.
import type { Scope } from '@di/core';
import { IDLE_MS, waitedForSavepoint, waitedForStream } from '../errors.js';

/** A transaction or savepoint, as a place in the nest. */
export type Place = object;

/** For work that must not wait for a savepoint: it goes into whichever is the innermost. */
export const ANYWHERE: Place = {};

/** How a wait may end without a turn: when its scope is aborted, and when nothing happens for too long. */
export interface Patience {
  scope: Scope | undefined;
}

interface Waiter {
  place: Place;
  patience: Patience | undefined;
  resolve(): void;
  reject(error: unknown): void;
}

export class Turns {
  readonly #places: Place[];
  readonly #onMove: () => void;
  readonly #watched = new WeakSet<Scope>();
  #waiters: Waiter[] = [];
  #isTaken = false;
  /** Whether a stream has the turn, and is waiting for its reader. */
  #isResting = false;
  /** Statements that are running with a place of their own, and so without the turn. */
  #running = 0;
  #idle: ReturnType<typeof setTimeout> | undefined;

  /** `onMove` hears of each turn that begins or ends. */
  constructor(outermost: Place, onMove: () => void) {
    this.#places = [outermost];
    this.#onMove = onMove;
  }

  /** Whether a statement is running. A stream that waits for its reader is not. */
  get isBusy(): boolean {
    return !this.#isResting && (this.#isTaken || this.#running > 0);
  }

  /** Takes the turn, at once if this returns nothing. It must be given back with `pass`. */
  take(place: Place, patience?: Patience): Promise<void> | undefined {
    if (!this.#isTaken && this.#mayGo(place)) return this.#grant();
    if (patience?.scope) this.#watch(patience.scope);
    const turn = new Promise<void>((resolve, reject) => this.#waiters.push({ place, patience, resolve, reject }));
    this.#timeIdleness();
    return turn;
  }

  pass(): void {
    this.#onMove();
    this.#isTaken = this.#isResting = false;
    const index = this.#waiters.findIndex(({ place }) => this.#mayGo(place));
    const [next] = index < 0 ? [] : this.#waiters.splice(index, 1);
    if (next) this.#grant();
    else this.#timeIdleness();
    next?.resolve();
  }

  /** A stream keeps the turn while its reader is away. That counts as idle, since the reader may be among the waiters. */
  rest(): void {
    this.#isResting = true;
    this.#timeIdleness();
  }

  resume(): void {
    this.#grant();
  }

  /** Opens a place inside the innermost one, or closes that. The caller must have the turn. */
  push(place: Place, isStatement = false): void {
    this.#places.push(place);
    if (isStatement) this.#running++;
  }

  pop(isStatement = false): void {
    this.#places.pop();
    if (isStatement) this.#running--;
  }

  #mayGo(place: Place): boolean {
    // One whose place has closed must find that out, rather than wait for ever.
    return place === this.#places.at(-1) || !this.#places.includes(place);
  }

  #grant(): undefined {
    this.#onMove();
    this.#isTaken = true;
    this.#isResting = false;
    clearTimeout(this.#idle);
    this.#idle = undefined;
  }

  #timeIdleness(): void {
    if (this.isBusy || this.#waiters.length === 0) return;
    this.#idle ??= setTimeout(() => {
      this.#idle = undefined;
      this.#dismiss(
        ({ patience }) => patience !== undefined,
        this.#isResting ? waitedForStream() : waitedForSavepoint(),
      );
    }, IDLE_MS);
  }

  /** One listener for each scope, however many of its statements wait. */
  #watch(scope: Scope): void {
    if (this.#watched.has(scope)) return;
    this.#watched.add(scope);
    const { signal } = scope;
    const onAbort = (): void => {
      if (scope.wasAborted) this.#dismiss(({ patience }) => patience?.scope === scope, signal.reason);
    };
    signal.addEventListener('abort', onAbort, { once: true });
  }

  #dismiss(test: (waiter: Waiter) => boolean, error: unknown): void {
    const dismissed = this.#waiters.filter(test);
    this.#waiters = this.#waiters.filter((waiter) => !test(waiter));
    for (const { reject } of dismissed) reject(error);
    if (this.#waiters.length > 0) return;
    clearTimeout(this.#idle);
    this.#idle = undefined;
  }
}
