import { provide } from '@di/core';
import type { Instance } from '@di/core/internal';
import { neverFake } from '@di/helpers';
import type { AnyDriver } from './connection.js';
import { ContextStore } from './context.js';
import type { TestTransactions } from './test-transaction.js';

/** The state of a database that each container, and so each test sandbox, has for itself. */
export interface ContainerState {
  /** Set once `rollbackAll` has been called in this container. */
  testTransactions: TestTransactions | undefined;
  /** Whether `fakeTransactions` has been called in this container. */
  areTransactionsFaked: boolean;
  /** For each instance of the client, the object that `db` forwards to outside any call of `transaction`. */
  readonly dbByClient: WeakMap<object, GatedDb>;
}

/** An object from the driver's `createDb`, and the gate that it was given. */
export interface GatedDb {
  readonly db: object;
  readonly gate: GateWithInstance;
}

/** What our own gates have beyond the public `Gate`: outside a transaction, a way to keep their client in use. */
export interface GateWithInstance {
  instance?: Instance | undefined;
}

/** What one call of `provideTransactions` sets up. */
export interface Database {
  /** The handle of the application's client. Its instance may differ by tenant or by container. */
  readonly clientHandle: object;
  /** The handle `db`. It is set just after the rest, from which it is made. */
  dbHandle: object | undefined;
  readonly driver: AnyDriver;
  readonly contexts: ContextStore;
  /** A handle, so it gives the state of the caller's container. */
  readonly containerState: ContainerState;
  /** Passes an error that came after the commit, such as a hook's, to the option `onError`. It never rejects. */
  readonly reportError: (error: unknown) => Promise<void>;
}

export function createDatabase(
  clientHandle: object,
  driver: AnyDriver,
  onError: (error: unknown) => unknown,
): Database {
  const createState = (): ContainerState => ({
    testTransactions: undefined,
    areTransactionsFaked: false,
    dbByClient: new WeakMap(),
  });
  const containerState = provide(neverFake(createState), { name: 'transactions' });
  const reportError = async (error: unknown): Promise<void> => {
    try {
      await onError(error);
    } catch (failure) {
      console.error(error, failure);
    }
  };
  return { clientHandle, dbHandle: undefined, driver, contexts: new ContextStore(), containerState, reportError };
}
