// One open transaction of the database, and the savepoints in it.
import type { Driver } from '../driver.js';
import { outlived } from '../errors.js';
import { outside } from './outside.js';
import { poolOf } from './pool-watch.js';
import { type Patience, type Place, Turns } from './turns.js';

export type AnyDriver = Driver<object, object, unknown>;

export class Connection {
  readonly client: object;
  /** The place of the transaction itself. */
  readonly outermost: Place = {};
  readonly turns: Turns;
  /** Whether it is that of `rollbackAll`, which all the transactions of a sandbox share. */
  readonly isShared: boolean;
  readonly #driver: AnyDriver;
  readonly #tx: unknown;
  #hasEnded = false;
  #savepoints = 0;

  constructor(driver: AnyDriver, client: object, tx: unknown, isShared = false) {
    const pool = poolOf(client);
    this.turns = new Turns(this.outermost, () => pool.progress++);
    this.isShared = isShared;
    this.#driver = driver;
    this.client = client;
    this.#tx = tx;
  }

  /** The driver's transaction. After its end the connection may be somebody else's, so nothing can be sent. */
  get tx(): unknown {
    if (this.#hasEnded) throw outlived();
    return this.#tx;
  }

  end(): void {
    this.#hasEnded = true;
  }

  /** Sends SQL. The caller must have the turn. */
  async send(sql: string): Promise<unknown> {
    return await outside(() => this.#driver.execute(this.tx, sql));
  }

  /** Runs `work` when it is the turn of `place`. */
  async inTurn<Result>(place: Place, patience: Patience | undefined, work: () => Result): Promise<Awaited<Result>> {
    const turn = this.turns.take(place, patience);
    if (turn) await turn;
    try {
      return await work();
    } finally {
      this.turns.pass();
    }
  }

  /** Sets a savepoint. The caller must have the turn, as for ending it. */
  async savepoint(): Promise<Savepoint> {
    const name = `di_${++this.#savepoints}`;
    await this.send(`savepoint ${name}`);
    const release = (): Promise<unknown> => this.send(`release savepoint ${name}`);
    return { release, rollback: () => this.send(`rollback to savepoint ${name}`).then(release) };
  }
}

export interface Savepoint {
  release(): Promise<unknown>;
  rollback(): Promise<unknown>;
}
