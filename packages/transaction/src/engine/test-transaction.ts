// `rollbackAll`: all the work of a sandbox runs in one database transaction for each client, which never commits. The
// application's own transactions become savepoints in it (top-level.ts), and so does each statement (gate.ts).

import { inFactory } from '@di/core';
import { withResolvers } from '@di/helpers';
import { callClient } from '../core.js';
import { type AnyDriver, Connection, type QueuePosition } from './connection.js';
import { ANY_LEVEL } from './statement-queue.js';

/** A driver rolls back when the body of its transaction rejects. This is the rejection, which no caller sees. */
const ROLL_BACK = new Error('The sandbox has closed.');

interface TestTransaction {
  /** Resolves once the transaction has begun. */
  connection: Promise<Connection>;
  rollBack(): Promise<void>;
}

/**
 * The test transactions of one sandbox. There is one for each instance of the client, as when tenants have their own.
 */
export class TestTransactions {
  readonly #driver: AnyDriver;
  readonly #byClient = new Map<object, TestTransaction>();
  #hasEnded = false;

  constructor(driver: AnyDriver) {
    this.#driver = driver;
  }

  /** Calls `work` with the caller's position in the test transaction of `client`, which begins at its first use. */
  async withPosition<Result>(client: object, work: (position: QueuePosition) => Promise<Result>): Promise<Result> {
    // A factory must not wait for the application's open transaction to end, as that may be waiting for the factory.
    const isFactory = inFactory();
    const runOn = (connection: Connection): Promise<Result> =>
      work({ connection, level: isFactory ? ANY_LEVEL : connection.rootLevel });

    if (this.#hasEnded) {
      // The sandbox's disposers run after `end`. Their writes must not stay either, so each use gets a short
      // transaction.
      const { connection, rollBack } = this.#begin(client);
      return connection.then(runOn).finally(rollBack);
    }
    const transaction = this.#byClient.get(client) ?? this.#begin(client);
    this.#byClient.set(client, transaction);
    return runOn(await transaction.connection);
  }

  /** Rolls everything back. It is called when the sandbox closes. */
  async end(): Promise<void> {
    this.#hasEnded = true;
    await Promise.all([...this.#byClient.values()].map(({ rollBack }) => rollBack()));
  }

  #begin(client: object): TestTransaction {
    const bodyResult = withResolvers();
    let driverSettled: Promise<unknown> | undefined;
    const begun = new Promise<Connection>((resolve, reject) => {
      // The driver keeps the transaction open for as long as the promise of this body is pending.
      const body = (tx: unknown): Promise<void> => {
        resolve(new Connection(this.#driver, client, tx, { isTestTransaction: true }));
        return bodyResult.promise;
      };
      const options = { isolation: undefined, readOnly: undefined, untimed: true, setOutcome() {} };
      driverSettled = callClient(() => this.#driver.transaction(client, options, body)).catch((error) => {
        // If BEGIN failed, the waiting callers get the error, and the next use tries again. Any later error can be
        // ignored, because nothing was committed.
        this.#byClient.delete(client);
        reject(error);
      });
    });
    const rollBack = async (): Promise<void> => {
      const connection = await begun.catch(() => undefined);
      // At any level, because a sandbox that gave up on a stuck request closes with that request's savepoint still
      // open.
      await connection?.withLock(ANY_LEVEL, () => {
        connection.end();
        bodyResult.reject(ROLL_BACK);
      });
      await driverSettled;
    };
    return { connection: begun, rollBack };
  }
}
