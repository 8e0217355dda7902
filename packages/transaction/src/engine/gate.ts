// The way of one statement: through the client, in a transaction, or under `rollbackAll` as a savepoint of its own.
import { currentScope, inFactory } from '@di/core';
import type { Gate, Statement, StreamedStatement } from '../driver.js';
import { outlived } from '../errors.js';
import type { Connection } from './connection.js';
import type { Database, Session } from './database.js';
import { type Frame, type Seat, throwIfAborted, type Unit } from './frames.js';
import { outside, withInstances } from './outside.js';
import { inOwnSavepoint } from './own-savepoint.js';
import { poolOf } from './pool-watch.js';
import { readStream } from './stream.js';
import { ANYWHERE, type Turns } from './turns.js';

type Kind = 'plain' | 'in caller' | 'stream';
type Send<Result> = (connection: Connection | undefined, connected?: () => void) => PromiseLike<Result>;

/** The gate of what `db` was where it was read: in `frame`, or with none. */
export class FrameGate implements Gate<unknown> {
  readonly #database: Database;
  readonly #session: Session;
  readonly #client: object;
  readonly #readIn: Frame | undefined;

  constructor(database: Database, session: Session, client: object, frame: Frame | undefined) {
    this.#database = database;
    this.#session = session;
    this.#client = client;
    this.#readIn = frame;
  }

  /** What a joined call leaves behind, such as an entity with a lazy relation, stays in the transaction that it joined. */
  get #frame(): Frame | undefined {
    let frame = this.#readIn;
    while (frame?.joined && !frame.scope) frame = frame.joined;
    return frame;
  }

  get hasTransaction(): boolean {
    const frame = this.#frame;
    if (frame && !frame.scope) return false;
    return (frame?.seat ?? this.#session.rehearsal) !== undefined;
  }

  run<Values, Result>(values: Values, statement: Statement<unknown, Values, Result>): Promise<Result> {
    return this.#route(values, statement, 'plain');
  }

  runInCaller<Values, Result>(values: Values, statement: Statement<unknown, Values, Result>): Promise<Result> {
    return this.#route(values, statement, 'in caller');
  }

  stream<Values, Row>(values: Values, statement: StreamedStatement<unknown, Values, Row>): AsyncIterableIterator<Row> {
    const caller = currentScope();
    const owner = this.#frame?.scope ?? caller;
    const rows = readStream<Row>((read) => {
      let turns: Turns | undefined;
      const send: Statement<unknown, Values, unknown> = (...args) =>
        statement(...args, (opened) => read(opened, turns && { turns, owner }));
      return this.#route(values, send, 'stream', (connection) => {
        turns = connection.turns;
      });
    });
    // It starts at the first read, which may come from any context.
    return caller.bindIterable(rows);
  }

  async #route<Values, Result>(
    given: Values,
    statement: Statement<unknown, Values, Result>,
    kind: Kind,
    onTurn?: (connection: Connection) => void,
  ): Promise<Result> {
    const frame = this.#frame;
    if (frame && !frame.scope) throw outlived();
    const values = withInstances(given);
    const send: Send<Result> = (connection, connected) => {
      if (connection) onTurn?.(connection);
      const tx = connection?.tx;
      return kind === 'in caller' ? statement(tx, values, connected) : outside(() => statement(tx, values, connected));
    };
    if (frame?.seat) return await this.#inSeat(frame.seat, send, kind);

    const { rehearsal } = this.#session;
    if (rehearsal) {
      const mustNotWait = inFactory();
      return rehearsal.withSeat(this.#client, (seat) =>
        this.#inSeat(mustNotWait ? { ...seat, place: ANYWHERE } : seat, send, kind),
      );
    }
    const pool = poolOf(this.#client);
    if (pool.transactions === 0 || !(frame || inFactory())) return await send(undefined);
    return pool.watch(!frame, async (connected) => send(undefined, connected));
  }

  async #inSeat<Result>(seat: Seat, send: Send<Result>, kind: Kind): Promise<Result> {
    const { connection, place } = seat;
    const unit = this.#frame?.unit;
    // Both count: the builder belongs to its transaction, and the wait to the caller.
    const scope = this.#frame?.scope;
    const caller = unit && currentScope();
    const checkAbort = (): void => {
      if (unit) for (const each of [scope, caller]) throwIfAborted(each);
    };
    checkAbort();
    const turn = connection.turns.take(place, { scope: caller });
    if (turn) await turn;
    const run = async (): Promise<Result> => {
      if (unit && kind !== 'plain') unit.mayHideFailure = true;
      try {
        return await (kind === 'in caller' ? this.#lendTurn(connection, unit, send) : send(connection));
      } catch (error) {
        if (unit) unit.failed ??= { error };
        throw error;
      }
    };
    try {
      checkAbort();
      return await (connection.isShared ? inOwnSavepoint(connection, unit, run) : run());
    } finally {
      connection.turns.pass();
    }
  }

  /** The application's hooks may use `db` inside the statement. They get a place of their own, or they would wait for it. */
  async #lendTurn<Result>(connection: Connection, unit: Unit | undefined, send: Send<Result>): Promise<Result> {
    const { turns } = connection;
    const place = {};
    turns.push(place, true);
    turns.pass();
    try {
      return await this.#database.frames.run({ unit, seat: { connection, place } }, () => send(connection));
    } finally {
      await turns.take(place);
      turns.pop(true);
    }
  }
}
