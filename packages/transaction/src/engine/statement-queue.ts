// A connection runs one statement at a time, and a statement always lands in the innermost open savepoint. So whoever
// wants to send must hold the connection's lock, and only the innermost nesting level may get it. The others wait in
// this queue.
import type { Scope } from '@di/core';
import { IDLE_MS, waitedForSavepoint, waitedForStream } from '../errors.js';

/** Identifies the transaction, or one savepoint in it, among those that are open on a connection. It has no content. */
export type NestingLevel = object;

/** The level for work that must not wait for an open savepoint to end. It runs in whichever level is the innermost. */
export const ANY_LEVEL: NestingLevel = {};

/**
 * Lets a wait for the lock fail: with `DI_TIMEOUT` when the connection has been idle for `IDLE_MS`, and when
 * `abortScope` is aborted. A wait without limits, such as that of a rollback, lasts until it gets the lock.
 */
export interface WaitLimits {
  abortScope: Scope | undefined;
}

interface Waiter {
  level: NestingLevel;
  limits: WaitLimits | undefined;
  resolve(): void;
  reject(error: unknown): void;
}

export class StatementQueue {
  /** The open levels, from the transaction itself to the innermost savepoint. */
  readonly #levels: NestingLevel[];
  readonly #onProgress: () => void;
  readonly #scopesWithListener = new WeakSet<Scope>();
  #waiters: Waiter[] = [];
  #isLocked = false;
  /** Whether a stream holds the lock, and is waiting for its reader to ask for the next row. */
  #isStreamPaused = false;
  /**
   * The number of running statements that released the lock so that their hooks can query. See `pushStatementLevel`.
   */
  #unlockedStatements = 0;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  /** `onProgress` is called whenever the lock is acquired or released, and whenever a stream resumes. */
  constructor(rootLevel: NestingLevel, onProgress: () => void) {
    this.#levels = [rootLevel];
    this.#onProgress = onProgress;
  }

  /** Whether a statement is running. A stream that waits for its reader does not count. */
  get isBusy(): boolean {
    return !this.#isStreamPaused && (this.#isLocked || this.#unlockedStatements > 0);
  }

  /**
   * Acquires the lock for work at `level`. Returns `undefined` if the caller got the lock at once, and otherwise a
   * promise that resolves when it does. The caller must then call `release`.
   */
  acquire(level: NestingLevel, limits?: WaitLimits): Promise<void> | undefined {
    if (!this.#isLocked && this.#maySend(level)) {
      this.#lock();
      return undefined;
    }
    if (limits?.abortScope) this.#rejectWaitersOnAbort(limits.abortScope);
    const acquired = new Promise<void>((resolve, reject) => this.#waiters.push({ level, limits, resolve, reject }));
    this.#startIdleTimer();
    return acquired;
  }

  /** Releases the lock, and gives it to the first waiter whose level may send. */
  release(): void {
    this.#onProgress();
    this.#isLocked = false;
    this.#isStreamPaused = false;
    const next = this.#waiters.find(({ level }) => this.#maySend(level));
    if (!next) {
      this.#startIdleTimer();
      return;
    }
    this.#waiters.splice(this.#waiters.indexOf(next), 1);
    this.#lock();
    next.resolve();
  }

  /**
   * A stream keeps the lock while its reader handles a row. That time counts as idle, because the reader may itself be
   * waiting in this queue with another statement.
   */
  pauseStream(): void {
    this.#isStreamPaused = true;
    this.#startIdleTimer();
  }

  resumeStream(): void {
    this.#lock();
  }

  /** Opens a level inside the innermost one. The caller must hold the lock. */
  pushLevel(level: NestingLevel): void {
    this.#levels.push(level);
  }

  /** Closes the innermost level. The caller must hold the lock. */
  popLevel(): void {
    this.#levels.pop();
  }

  /** Like `pushLevel`, for the hooks of a running statement. The queue counts as busy until `popStatementLevel`. */
  pushStatementLevel(level: NestingLevel): void {
    this.pushLevel(level);
    this.#unlockedStatements++;
  }

  popStatementLevel(): void {
    this.popLevel();
    this.#unlockedStatements--;
  }

  #maySend(level: NestingLevel): boolean {
    if (level === this.#levels.at(-1)) return true;
    // A level that is not open never becomes the innermost, so its work would wait for ever. That is `ANY_LEVEL`, or a
    // savepoint that has ended.
    return !this.#levels.includes(level);
  }

  #lock(): void {
    this.#onProgress();
    this.#isLocked = true;
    this.#isStreamPaused = false;
    this.#stopIdleTimer();
  }

  /** If work is waiting while no statement runs, the waiters and whoever blocks them may be waiting for each other. */
  #startIdleTimer(): void {
    if (this.isBusy || this.#waiters.length === 0) return;
    this.#idleTimer ??= setTimeout(() => {
      this.#idleTimer = undefined;
      const error = this.#isStreamPaused ? waitedForStream() : waitedForSavepoint();
      this.#rejectWaiters(({ limits }) => limits !== undefined, error);
    }, IDLE_MS);
  }

  #stopIdleTimer(): void {
    clearTimeout(this.#idleTimer);
    this.#idleTimer = undefined;
  }

  /** Adds one abort listener to `scope`, however many of its statements wait. */
  #rejectWaitersOnAbort(scope: Scope): void {
    if (this.#scopesWithListener.has(scope)) return;
    this.#scopesWithListener.add(scope);
    const { signal } = scope;
    const onAbort = (): void => {
      // The signal also fires when the scope closes normally.
      if (scope.wasAborted) this.#rejectWaiters(({ limits }) => limits?.abortScope === scope, signal.reason);
    };
    signal.addEventListener('abort', onAbort, { once: true });
  }

  #rejectWaiters(matches: (waiter: Waiter) => boolean, error: unknown): void {
    const rejected = this.#waiters.filter(matches);
    this.#waiters = this.#waiters.filter((waiter) => !matches(waiter));
    for (const { reject } of rejected) reject(error);
    if (this.#waiters.length === 0) this.#stopIdleTimer();
  }
}
