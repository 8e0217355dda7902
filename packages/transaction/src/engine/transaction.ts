// `transaction(fn)`: which kind of unit a call gets, and how each kind begins and ends.
import { inFactory, isBuilt, resolve, resolveAsync, runInScope, type Scope } from '@di/core';
import { innerFailed, outcomeUnknown, outlived, statementFailed, usage } from '../errors.js';
import { checkInner, type TransactionOptions } from '../options.js';
import { isConflict, isRefusal } from '../sql-state.js';
import { Connection } from './connection.js';
import type { Database } from './database.js';
import { createUnit, type Frame, isCommitted, type Seat, throwIfAborted, type Unit } from './frames.js';
import { outside } from './outside.js';
import { poolOf } from './pool-watch.js';
import { requireSameClient } from './same-client.js';
import { ANYWHERE } from './turns.js';

/** One call of `transaction`. `scope` is around all of it, so the caller's scope waits for the commit and the hooks. */
interface Call<Result> {
  database: Database;
  outer: Frame | undefined;
  scope: Scope;
  options: TransactionOptions;
  fn: () => Result;
}

export function transact<Result>(
  database: Database,
  fn: () => Result,
  options: TransactionOptions,
): Promise<Awaited<Result>> {
  const { frames } = database;
  const outer = frames.current();
  const { propagation = 'join' } = options;
  if (propagation === 'none') {
    return outer ? frames.run(withoutTransaction(outer), fn) : runInScope('thread', () => fn());
  }
  if (!outer?.unit || propagation === 'new') {
    return runInScope('thread', (scope) => outermost({ database, outer, scope, options, fn }));
  }
  const { unit, seat } = outer;
  requireSameClient(database, outer);
  checkInner(options, unit.options);
  if (propagation === 'savepoint') {
    const inner = createUnit(unit, { ...unit.options, readOnly: unit.options.readOnly || options.readOnly });
    return runInScope('thread', (scope) => inSavepoint({ database, outer, scope, options, fn }, inner, seat as Seat));
  }
  // Caught inside a scope, or the outer one could commit before it has heard of the failure.
  return runInScope('thread', () =>
    frames.run({ unit, seat, joined: outer }, fn).catch((error) => {
      unit.doom ??= innerFailed(error);
      throw error;
    }),
  );
}

/** Under `rollbackAll` there is one connection, on which the outer transaction has the turn. */
function withoutTransaction({ seat }: Frame): Frame {
  return { unit: undefined, seat: seat?.connection.isShared ? seat : undefined };
}

/** A transaction that commits by itself, with its retries and hooks. */
async function outermost<Result>(call: Call<Result>): Promise<Awaited<Result>> {
  const { database, outer, scope, options } = call;
  const client = isBuilt(database.client) ? resolve(database.client) : await resolveAsync(database.client);
  for (let attempt = 0; ; attempt++) {
    const unit = createUnit(undefined, options);
    let result: Awaited<Result>;
    try {
      throwIfAborted(scope);
      result = await begin(call, unit, client);
    } catch (error) {
      if (attempt < (options.retries ?? 0) && isConflict(error)) continue;
      throw error;
    }
    if (unit.hooks.length === 0) return result;
    const runAll = async (): Promise<void> => {
      for (const { hook } of unit.hooks.filter((each) => isCommitted(each.unit)))
        await (async () => hook())().catch(database.report);
    };
    // In a scope of their own, or the failure of their `waitUntil` work would reject a transaction that has committed.
    const done = outer ? database.frames.run(withoutTransaction(outer), runAll) : runInScope('thread', runAll);
    await done.catch(database.report);
    return result;
  }
}

function begin<Result>(call: Call<Result>, unit: Unit, client: object): Promise<Awaited<Result>> {
  const { outer, database } = call;
  const { rehearsal } = database.session;
  if (rehearsal) {
    const seat = outer?.seat;
    if (seat?.connection.isShared && seat.connection.client === client) return inSavepoint(call, unit, seat);
    const mustNotWait = inFactory();
    return rehearsal.withSeat(client, (shared) =>
      inSavepoint(call, unit, mustNotWait ? { ...shared, place: ANYWHERE } : shared),
    );
  }
  const pool = poolOf(client);
  if (pool.transactions === 0 || !(outer || inFactory())) return onConnection(call, unit, client);
  return pool.watch(!outer, (connected) => onConnection(call, unit, client, connected));
}

async function onConnection<Result>(
  call: Call<Result>,
  unit: Unit,
  client: object,
  connected?: () => void,
): Promise<Awaited<Result>> {
  const { database, scope, options } = call;
  const pool = poolOf(client);
  let connection: Connection | undefined;
  let working: Promise<Awaited<Result>> | undefined;
  let isRunning = false;
  let hasSettled = false;
  let mayHaveCommitted = false;
  let told: 'committed' | 'rolled back' | undefined;

  const body = async (tx: unknown): Promise<void> => {
    // Whatever a driver does, the function neither starts after its transaction has ended nor sends anything then.
    if (hasSettled) throw outlived();
    connected?.();
    throwIfAborted(scope);
    connection = new Connection(database.driver, client, tx);
    const seat = { connection, place: connection.outermost };
    pool.holders.add(connection.turns);
    pool.progress++;
    try {
      isRunning = true;
      working = scope.run(() => runUnit(call, unit, seat));
      await working;
    } finally {
      isRunning = false;
      pool.holders.delete(connection.turns);
      pool.progress++;
    }
    mayHaveCommitted = !hasSettled;
  };
  const { isolation, readOnly } = options;
  const setOutcome = (known: typeof told): void => {
    told = known;
  };

  let failure: { error: unknown } | undefined;
  pool.transactions++;
  try {
    await outside(() => database.driver.transaction(client, { isolation, readOnly, untimed: false, setOutcome }, body));
  } catch (error) {
    failure = { error };
  }
  pool.transactions--;
  hasSettled = true;
  connection?.end();
  // The function's own error comes first, as a rollback on a broken connection fails too, unless the driver ended it.
  const result = await (isRunning ? working?.catch(() => {}) : working);
  const outcome = told ?? (mayHaveCommitted ? 'unknown' : 'rolled back');
  if (outcome === 'rolled back') {
    throw failure
      ? failure.error
      : usage(
          "The driver's transaction() resolved before its body did. A driver must await body(tx), and then commit.",
        );
  }
  if (failure && outcome === 'unknown') throw isRefusal(failure.error) ? failure.error : outcomeUnknown(failure.error);
  if (failure) await database.report(failure.error);
  return result as Awaited<Result>;
}

/** Runs the function, and then makes sure that the unit may commit. Statements that nobody awaited have ended by then. */
async function runUnit<Result>(
  { database, scope, fn }: Call<Result>,
  unit: Unit,
  seat: Seat,
): Promise<Awaited<Result>> {
  const { connection, place } = seat;
  let result: Awaited<Result>;
  try {
    result = await database.frames.run({ unit, seat }, fn);
  } finally {
    const turn = connection.turns.take(place);
    if (turn) await turn;
    connection.turns.pass();
  }
  const doom = unit.doom ?? unit.refusal;
  if (doom) throw doom;
  // After a failed statement PostgreSQL refuses all others, and answers COMMIT with a rollback and no error.
  const { failed } = unit;
  if (failed || unit.mayHideFailure)
    await connection
      .inTurn(place, undefined, () => connection.send('select 1'))
      .catch((error) => Promise.reject(statementFailed(failed ? failed.error : error)));
  throwIfAborted(scope);
  return result;
}

async function inSavepoint<Result>(call: Call<Result>, unit: Unit, around: Seat): Promise<Awaited<Result>> {
  const { connection } = around;
  const { scope, options } = call;
  const place = {};
  const noteFailure = (error: unknown): never => {
    if (unit.parent) unit.parent.failed ??= { error };
    throw error;
  };
  throwIfAborted(scope);
  const savepoint = await connection.inTurn(around.place, { scope }, async () => {
    throwIfAborted(scope);
    const set = await connection.savepoint().catch(noteFailure);
    // PostgreSQL undoes this when the savepoint ends, in either way. On a shared connection each statement sets it.
    if (options.readOnly && !connection.isShared) await connection.send('set transaction read only').catch(noteFailure);
    connection.turns.push(place);
    return set;
  });
  const end = (how: () => Promise<unknown>): Promise<unknown> =>
    connection.inTurn(place, undefined, () => how().finally(() => connection.turns.pop()));

  let result: Awaited<Result>;
  try {
    result = await runUnit(call, unit, { connection, place });
  } catch (error) {
    unit.isRolledBack = true;
    await end(savepoint.rollback).catch((failure) => {
      // What it wrote may still be there.
      if (unit.parent) unit.parent.doom ??= statementFailed(failure);
    });
    throw error;
  }
  await end(savepoint.release).catch((failure) => {
    if (unit.parent) unit.parent.doom ??= statementFailed(failure);
    throw failure;
  });
  return result;
}
