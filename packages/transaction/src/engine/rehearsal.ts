// What `rollbackAll` sets up: for each client, one transaction that holds all the work of a sandbox and never commits.
import { type AnyDriver, Connection } from './connection.js';
import type { Seat } from './frames.js';
import { outside } from './outside.js';
import { ANYWHERE } from './turns.js';

const ROLL_BACK = new Error('The sandbox has closed.');

interface Opened {
  seat: Promise<Seat>;
  end(): Promise<void>;
}

export class Rehearsal {
  readonly #driver: AnyDriver;
  readonly #opened = new Map<object, Opened>();
  #hasEnded = false;

  constructor(driver: AnyDriver) {
    this.#driver = driver;
  }

  /** Runs `work` with the seat of `client`, which is opened at first use. */
  async withSeat<Result>(client: object, work: (seat: Seat) => Promise<Result>): Promise<Result> {
    if (!this.#hasEnded) {
      const opened = this.#opened.get(client) ?? this.#open(client);
      this.#opened.set(client, opened);
      return work(await opened.seat);
    }
    // The sandbox's disposers come after the end, and must leave nothing either.
    const { seat, end } = this.#open(client);
    return seat.then(work).finally(end);
  }

  async end(): Promise<void> {
    this.#hasEnded = true;
    await Promise.all([...this.#opened.values()].map(({ end }) => end()));
  }

  #open(client: object): Opened {
    let rollBack = (): void => {};
    let ended!: Promise<void>;
    const seat = new Promise<Seat>((resolve, reject) => {
      const hold = (tx: unknown): Promise<void> => {
        const connection = new Connection(this.#driver, client, tx, true);
        resolve({ connection, place: connection.outermost });
        return new Promise((_, fail) => {
          rollBack = () => {
            connection.end();
            fail(ROLL_BACK);
          };
        });
      };
      const options = { isolation: undefined, readOnly: undefined, untimed: true, setOutcome() {} };
      // However it ends, nothing was committed. If it could not begin, the next use tries again.
      ended = outside(() => this.#driver.transaction(client, options, hold)).then(undefined, (error) => {
        this.#opened.delete(client);
        reject(error);
      }) as Promise<void>;
    });
    const end = async (): Promise<void> => {
      const opened = await seat.catch(() => undefined);
      // A sandbox that gave up on a stuck request closes with that request's savepoint still open.
      await opened?.connection.inTurn(ANYWHERE, undefined, rollBack);
      await ended;
    };
    return { seat, end };
  }
}
