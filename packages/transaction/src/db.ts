// The handle `db`. Its instance is the same everywhere, and finds the caller's transaction at each use.
import { provide, resolve } from '@di/core';
import type { Database } from './engine/database.js';
import { FrameGate } from './engine/gate.js';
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
  return new Proxy(kind ? () => {} : {}, {
    get(_, key) {
      // Core asks these when it checks the instance, which is no use of the client.
      if (key === 'then' || key === 'catch') return undefined;
      if (refused.includes(key)) return () => refuse(key);
      const db = current();
      const member = Reflect.get(db, key);
      return typeof member === 'function' && key !== 'constructor' ? tied(member, db) : member;
    },
    has: (_, key) => key in current(),
    set: (_, key, value) => Reflect.set(current(), key, value),
    getPrototypeOf: () => Object.getPrototypeOf(current()),
    apply: (_, self, args) => Reflect.apply(current() as Callable, self, args),
  });
}

const methods = new WeakMap<object, Map<Callable, Callable>>();

/** A method stays with the transaction in which it was read. Some, such as Kysely's `fn`, have members of their own. */
function tied(method: Callable, db: object): Callable {
  const known = methods.get(db) ?? new Map<Callable, Callable>();
  const tie = known.get(method) ?? new Proxy(method, { apply: (_, __, args) => Reflect.apply(method, db, args) });
  methods.set(db, known.set(method, tie));
  return tie;
}

function refuse(key: PropertyKey): never {
  throw ownTransaction(`db.${String(key)}`);
}
