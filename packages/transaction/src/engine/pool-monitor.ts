// Detects a deadlock on the client's pool. It happens when transactions hold all the connections, and each of them
// waits for work that needs one more: a factory's query, or a call with propagation 'new' or 'none'.
import { inFactory } from '@di/core';
import { IDLE_MS, poolExhausted, type SecondConnectionCause } from '../errors.js';
import type { StatementQueue } from './statement-queue.js';

/** Tracks the transactions on the pool of one client. */
export class PoolMonitor {
  /** The number of transactions that hold a connection or are waiting for one. */
  transactionCount = 0;
  /** The statement queues of the transactions that hold a connection. */
  readonly activeQueues: Set<StatementQueue> = new Set();
  /** A counter that grows whenever a transaction begins, ends, sends a statement or streams a row. */
  progress = 0;

  /**
   * Why the caller could deadlock if it asked the pool for a connection now, or `undefined` if it could not. `isNested`
   * says whether the caller is inside a call of `transaction`. A factory never is, but a transaction may be waiting for
   * it.
   */
  deadlockRisk({ isNested }: { isNested: boolean }): SecondConnectionCause | undefined {
    if (this.transactionCount === 0) return undefined;
    if (isNested) return 'nested call';
    return inFactory() ? 'factory' : undefined;
  }

  /**
   * Runs `work`, which must call `connected` once it has its connection. Until then, this rejects if the transactions
   * make no progress for `IDLE_MS`. If a connection arrives after that, `connected` throws, so that `work` sends
   * nothing.
   */
  failOnDeadlock<Result>(
    cause: SecondConnectionCause,
    work: (connected: () => void) => Promise<Result>,
  ): Promise<Result> {
    let timeoutError: Error | undefined;
    let lastProgress = this.progress;
    let timer: ReturnType<typeof setInterval> | undefined;
    return new Promise<Result>((resolve, reject) => {
      timer = setInterval(() => {
        const isStuck = lastProgress === this.progress && this.#areAllTransactionsIdle();
        lastProgress = this.progress;
        if (!isStuck) return;
        timeoutError = poolExhausted(cause);
        reject(timeoutError);
      }, IDLE_MS);
      const connected = (): void => {
        clearInterval(timer);
        if (timeoutError) throw timeoutError;
      };
      work(connected).then(resolve, reject);
    }).finally(() => clearInterval(timer));
  }

  #areAllTransactionsIdle(): boolean {
    return this.activeQueues.size > 0 && [...this.activeQueues].every((queue) => !queue.isBusy);
  }
}

const monitors = new WeakMap<object, PoolMonitor>();

export function poolMonitorOf(client: object): PoolMonitor {
  const monitor = monitors.get(client) ?? new PoolMonitor();
  monitors.set(client, monitor);
  return monitor;
}
