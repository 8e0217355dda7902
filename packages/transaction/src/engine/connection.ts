import { callClient } from '../core.js';
import type { Driver } from '../driver.js';
import { outlivedTransaction } from '../errors.js';
import { poolMonitorOf } from './pool-monitor.js';
import { type NestingLevel, StatementQueue, type WaitLimits } from './statement-queue.js';

export type AnyDriver = Driver<object, object, unknown>;

/** Where a statement is queued: on which connection, and at which nesting level of its transaction. */
export interface QueuePosition {
  readonly connection: Connection;
  readonly level: NestingLevel;
}

/** The two ways to end a savepoint. The caller must hold the connection's lock. */
export interface Savepoint {
  release(): Promise<unknown>;
  rollback(): Promise<unknown>;
}

/** A database connection from BEGIN until COMMIT or ROLLBACK. It wraps the driver's `tx`, and queues the statements. */
export class Connection {
  /** The instance of the client that the connection came from. */
  readonly client: object;
  /** The nesting level of the transaction itself, outside every savepoint. */
  readonly rootLevel: NestingLevel = {};
  readonly queue: StatementQueue;
  /** Whether `rollbackAll` opened this connection. All the transactions and statements of its sandbox then share it. */
  readonly isTestTransaction: boolean;
  readonly #driver: Pick<AnyDriver, 'execute'>;
  readonly #tx: unknown;
  #hasEnded = false;
  #savepointCount = 0;

  constructor(
    driver: Pick<AnyDriver, 'execute'>,
    client: object,
    tx: unknown,
    options: { isTestTransaction: boolean },
  ) {
    const pool = poolMonitorOf(client);
    this.queue = new StatementQueue(this.rootLevel, () => pool.progress++);
    this.isTestTransaction = options.isTestTransaction;
    this.#driver = driver;
    this.client = client;
    this.#tx = tx;
  }

  /**
   * The driver's transaction object. This throws after `end`, when the pool may have given the connection to others.
   */
  get tx(): unknown {
    if (this.#hasEnded) throw outlivedTransaction();
    return this.#tx;
  }

  end(): void {
    this.#hasEnded = true;
  }

  /** Sends SQL of this package's own, such as SAVEPOINT. The caller must hold the lock. */
  async send(sql: string): Promise<unknown> {
    return await callClient(() => this.#driver.execute(this.tx, sql));
  }

  /** Waits in the queue at `level`, and holds the lock while `work` runs. */
  async withLock<Result>(level: NestingLevel, work: () => Result, limits?: WaitLimits): Promise<Awaited<Result>> {
    const waiting = this.queue.acquire(level, limits);
    if (waiting) await waiting;
    try {
      return await work();
    } finally {
      this.queue.release();
    }
  }

  /** Sends SAVEPOINT. The caller must hold the lock. */
  async createSavepoint(): Promise<Savepoint> {
    const name = `di_${++this.#savepointCount}`;
    await this.send(`savepoint ${name}`);
    const release = (): Promise<unknown> => this.send(`release savepoint ${name}`);
    // ROLLBACK TO leaves the savepoint in place, so a RELEASE follows it.
    const rollback = (): Promise<unknown> => this.send(`rollback to savepoint ${name}`).then(release);
    return { release, rollback };
  }
}
