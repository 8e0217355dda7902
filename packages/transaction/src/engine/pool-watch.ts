// Work that needs a second connection while its caller holds one can wait for ever: each holder waits for the others.
import { IDLE_MS, poolExhausted } from '../errors.js';
import type { Turns } from './turns.js';

/** What is known of the pool of one client. */
export class PoolWatch {
  /** Transactions that hold a connection, or are waiting for one. Work that queues behind them may never get its own. */
  transactions = 0;
  /** The turns of those that hold one. */
  readonly holders: Set<Turns> = new Set();
  /** Grows with each statement or streamed row in those, and whenever one begins or ends. */
  progress = 0;

  /**
   * Gives up on `work` if it has no connection after a while in which no transaction moved. `connected` then throws, so
   * that nothing is sent when the connection comes after all.
   */
  watch<Result>(isFactory: boolean, work: (connected: () => void) => Promise<Result>): Promise<Result> {
    let failure: Error | undefined;
    let seen = this.progress;
    let timer: ReturnType<typeof setInterval> | undefined;
    return new Promise<Result>((resolve, reject) => {
      timer = setInterval(() => {
        const hasMoved = seen !== this.progress || !this.#areAllIdle();
        seen = this.progress;
        if (hasMoved) return;
        failure = poolExhausted(isFactory);
        reject(failure);
      }, IDLE_MS);
      const connected = (): void => {
        clearInterval(timer);
        if (failure) throw failure;
      };
      work(connected).then(resolve, reject);
    }).finally(() => clearInterval(timer));
  }

  #areAllIdle(): boolean {
    return this.holders.size > 0 && ![...this.holders].some((turns) => turns.isBusy);
  }
}

const watches = new WeakMap<object, PoolWatch>();

export function poolOf(client: object): PoolWatch {
  const pool = watches.get(client) ?? new PoolWatch();
  watches.set(client, pool);
  return pool;
}
