// The handle `db`. Its instance is one proxy for all callers. At each use, the proxy forwards to an object from the
// driver's `createDb` whose gate belongs to the caller's transaction.
import { provide, resolve } from '@di/core';
import { core } from './core.js';
import type { TransactionContext } from './engine/context.js';
import type { Database, GatedDb } from './engine/database.js';
import { areTransactionsFaked, requireRealTransactions } from './engine/fake-transactions.js';
import { StatementGate } from './engine/gate.js';
import { requireSameClient } from './engine/same-client.js';
import { bypassesTransaction } from './errors.js';

type Callable = (...args: unknown[]) => unknown;

export function provideDb(database: Database): object {
  const { driver, clientHandle } = database;
  // Readying a service that uses `db` must not connect while transactions are faked. Only in tests does this look at the
  // caller, so elsewhere core keeps the list.
  const uses = (): object[] => (core.isTesting() && areTransactionsFaked(database) ? [] : [clientHandle]);
  const db = provide<object>(() => createDbProxy(database), { name: 'db', uses, dispose: false, kind: driver.kind });
  database.dbHandle = db;
  core.keepRealWith(db, clientHandle);
  return db;
}

/** Finds or creates the object that `db` forwards to for the caller. */
function currentDb(database: Database): object {
  const context = database.contexts.current();
  requireRealTransactions(database, context);
  if (context) requireSameClient(database, context);
  if (context?.db) return context.db;

  const containerState = resolve(database.containerState);
  const create = (client: object, gateContext: TransactionContext | undefined): GatedDb => {
    const gate = new StatementGate(database, containerState, client, gateContext);
    return { gate, db: database.driver.createDb(client, gate) };
  };

  // A transaction stays on the client on which it began.
  if (context?.transaction && context.position) {
    context.db = create(context.position.connection.client, context).db;
    return context.db;
  }

  const instance = core.instanceOf(database.clientHandle);
  const client = instance.value;
  let gated: GatedDb;
  if (context) {
    // A context without a transaction caches nothing, because a scope inside it may supply another tenant. That
    // tenant's statements must not go to the context's connection.
    const isOtherClient = context.position !== undefined && context.position.connection.client !== client;
    gated = create(client, isOtherClient ? undefined : context);
  } else {
    gated = containerState.dbByClient.get(client) ?? create(client, undefined);
    containerState.dbByClient.set(client, gated);
  }
  // Set at each use, because a factory may return the same client for a later instance.
  gated.gate.instance = instance;
  return gated.db;
}

function createDbProxy(database: Database): object {
  const { kind, refused } = database.driver;
  /**
   * Members that were assigned to `db`, as by a test's spy. They apply in every transaction, until they are restored.
   */
  const replacedMembers = new Map<PropertyKey, { value: unknown; original: unknown }>();
  /**
   * The results of `bindMethod`, by object and method. The inner map is weak too, because a getter such as Kysely's
   * `fn` returns a new function at each read.
   */
  const boundMethods = new WeakMap<object, WeakMap<Callable, Callable>>();

  /**
   * Binds a method to `db`, so that it stays with the transaction in which it was read. The result is a proxy rather
   * than that of `Function.bind`, because some methods have properties.
   */
  const bindMethod = (db: object, key: PropertyKey, method: Callable): Callable => {
    const methodsOfDb = boundMethods.get(db) ?? new WeakMap<Callable, Callable>();
    const cached = methodsOfDb.get(method);
    if (cached) return cached;
    const bound: Callable = new Proxy(method, {
      apply(_, __, args) {
        const isWrappedBySpy = replacedMembers.get(key)?.original === bound;
        if (!isWrappedBySpy) return Reflect.apply(method, db, args);
        // A spy reads the original method once and calls it for every caller, so each call must find its own
        // transaction.
        const callersDb = currentDb(database);
        return Reflect.apply(Reflect.get(callersDb, key), callersDb, args);
      },
    });
    methodsOfDb.set(method, bound);
    boundMethods.set(db, methodsOfDb);
    return bound;
  };

  const read = (key: PropertyKey): unknown => {
    // Core reads these to see whether the instance is a promise. That must not build the client.
    if (key === 'then' || key === 'catch') return undefined;
    const replaced = replacedMembers.get(key);
    if (replaced) return replaced.value;
    if (refused.includes(key)) return () => refuse(key);
    const db = currentDb(database);
    const member = Reflect.get(db, key);
    return typeof member === 'function' && key !== 'constructor' ? bindMethod(db, key, member) : member;
  };

  const write = (key: PropertyKey, value: unknown): boolean => {
    const replaced = replacedMembers.get(key);
    const original = replaced ? replaced.original : read(key);
    if (value === original) replacedMembers.delete(key);
    else replacedMembers.set(key, { value, original });
    return true;
  };

  const has = (key: PropertyKey): boolean => replacedMembers.has(key) || key in currentDb(database);

  return new Proxy(kind ? () => {} : {}, {
    get: (_, key) => read(key),
    has: (_, key) => has(key),
    set: (_, key, value) => write(key, value),
    defineProperty: (_, key, descriptor) => 'value' in descriptor && write(key, descriptor.value),
    deleteProperty(_, key) {
      replacedMembers.delete(key);
      return true;
    },
    // Every member is reported as an own property. Otherwise a spy would take the original method from the prototype,
    // where it is bound to no transaction.
    getOwnPropertyDescriptor: (_, key) =>
      has(key) ? { value: read(key), writable: true, configurable: true } : undefined,
    getPrototypeOf: () => Object.getPrototypeOf(currentDb(database)),
    apply: (_, self, args) => Reflect.apply(currentDb(database) as Callable, self, args),
  });
}

function refuse(key: PropertyKey): never {
  throw bypassesTransaction(`db.${String(key)}`);
}
