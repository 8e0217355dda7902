// The handle `db`. Its instance is the same everywhere, and finds the caller's transaction at each use.
import { provide, resolve } from '@di/core';
import type { Database } from './engine/database.js';
import { FrameGate } from './engine/gate.js';
import { requireSameClient } from './engine/same-client.js';
import { ownTransaction } from './errors.js';

type Callable = (...args: unknown[]) => unknown;

export function provideDb(database: Database): object {
  const { driver, client } = database;
  const options = { name: 'db', uses: [client], dispose: false, kind: driver.kind };
  return provide<object>(() => switchboard(database), options);
}

/** What `db` is for the caller. */
function currentDb(database: Database): object {
  const { driver, frames } = database;
  const frame = frames.current();
  if (frame) requireSameClient(database, frame);
  if (frame?.db) return frame.db;
  const session = resolve(database.session);
  const client = (frame?.unit && frame.seat?.connection.client) || resolve(database.client);
  const known = frame ? undefined : session.dbs.get(client);
  if (known) return known;
  // With no transaction the client may change, as when a scope inside supplies another tenant.
  const isOwn = !frame?.seat || frame.seat.connection.client === client;
  const db = driver.createDb(client, new FrameGate(database, session, client, isOwn ? frame : undefined));
  if (!frame) session.dbs.set(client, db);
  else if (frame.unit) frame.db = db;
  return db;
}

function switchboard(database: Database): object {
  const { kind, refused } = database.driver;
  const current = (): object => currentDb(database);
  /** Members that were written, as by a spy. They hold in every transaction, until the original is written back. */
  const standIns = new Map<PropertyKey, { value: unknown; original: unknown }>();
  /** Weak in the method too, because a getter such as Kysely's `fn` makes a new one at each read. */
  const ties = new WeakMap<object, WeakMap<Callable, Callable>>();

  /** A method stays with the transaction in which it was read. It is a proxy, since some have members of their own. */
  const tied = (db: object, key: PropertyKey, method: Callable): Callable => {
    const known = ties.get(db) ?? new WeakMap<Callable, Callable>();
    const found = known.get(method);
    if (found) return found;
    const tie: Callable = new Proxy(method, {
      apply(_, __, args) {
        if (standIns.get(key)?.original !== tie) return Reflect.apply(method, db, args);
        // A spy read it once, and calls it for every caller.
        const callers = current();
        return Reflect.apply(Reflect.get(callers, key), callers, args);
      },
    });
    ties.set(db, known.set(method, tie));
    return tie;
  };

  const read = (key: PropertyKey): unknown => {
    // Core asks these when it checks the instance, which is no use of the client.
    if (key === 'then' || key === 'catch') return undefined;
    if (standIns.has(key)) return standIns.get(key)?.value;
    if (refused.includes(key)) return () => refuse(key);
    const db = current();
    const member = Reflect.get(db, key);
    return typeof member === 'function' && key !== 'constructor' ? tied(db, key, member) : member;
  };

  const write = (key: PropertyKey, value: unknown): boolean => {
    const original = standIns.has(key) ? standIns.get(key)?.original : read(key);
    if (value === original) standIns.delete(key);
    else standIns.set(key, { value, original });
    return true;
  };

  const has = (key: PropertyKey): boolean => standIns.has(key) || key in current();
  return new Proxy(kind ? () => {} : {}, {
    get: (_, key) => read(key),
    has: (_, key) => has(key),
    set: (_, key, value) => write(key, value),
    defineProperty: (_, key, descriptor) => 'value' in descriptor && write(key, descriptor.value),
    deleteProperty: (_, key) => standIns.delete(key) || true,
    // All count as its own, or a spy would take a method from the prototype, which knows no transaction.
    getOwnPropertyDescriptor: (_, key) =>
      has(key) ? { value: read(key), writable: true, configurable: true } : undefined,
    getPrototypeOf: () => Object.getPrototypeOf(current()),
    apply: (_, self, args) => Reflect.apply(current() as Callable, self, args),
  });
}

function refuse(key: PropertyKey): never {
  throw ownTransaction(`db.${String(key)}`);
}
