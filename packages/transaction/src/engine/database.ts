import { provide } from '@di/core';
import type { AnyDriver } from './connection.js';
import { Frames } from './frames.js';
import type { Rehearsal } from './rehearsal.js';

/** What a container knows of a database. */
export interface Session {
  rehearsal: Rehearsal | undefined;
  /** What `db` is outside a transaction, for each instance of the client. */
  readonly dbs: WeakMap<object, object>;
}

/** One call of `provideTransactions`. */
export interface Database {
  /** The handle. */
  readonly client: object;
  readonly driver: AnyDriver;
  readonly frames: Frames;
  readonly session: Session;
  /** Takes the failure of a hook, and never throws. */
  readonly report: (error: unknown) => Promise<void>;
}

export function createDatabase(client: object, driver: AnyDriver, onError: (error: unknown) => unknown): Database {
  const session = provide((): Session => ({ rehearsal: undefined, dbs: new WeakMap() }), { name: 'transactions' });
  const report = async (error: unknown): Promise<void> => {
    try {
      await onError(error);
    } catch (failure) {
      console.error(error, failure);
    }
  };
  return { client, driver, frames: new Frames(), session, report };
}
