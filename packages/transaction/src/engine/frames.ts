// What a scope knows of the transaction around it. Each call of `transaction` opens a scope with a frame.
import { currentScope, isBuilt, resolve, runInScope, type Scope, supply, token } from '@di/core';
import { outlived } from '../errors.js';
import type { TransactionOptions } from '../options.js';
import type { Connection } from './connection.js';
import type { Place } from './turns.js';

export type Hook = () => unknown;

/** A transaction or savepoint of the program: what commits or rolls back as one. */
export interface Unit {
  readonly parent: Unit | undefined;
  readonly options: TransactionOptions;
  /** The hooks of the outermost unit and all within it, in order. They share this list. */
  readonly hooks: { hook: Hook; unit: Unit }[];
  isRolledBack: boolean;
  /** The first statement that failed. The database may have given up the transaction then. */
  failed: { error: unknown } | undefined;
  /** Whether a statement may have failed unseen: in rows that a stream fetched ahead, or in a hook that caught the error. */
  mayHideFailure: boolean;
  /** Under `rollbackAll`, what its statements get after one has failed in the database. */
  refusal: Error | undefined;
  /** Why it must not commit, whatever the database says. */
  doom: Error | undefined;
}

/** Where statements go. */
export interface Seat {
  readonly connection: Connection;
  readonly place: Place;
}

export interface Frame {
  /** None where the program has no transaction. */
  unit: Unit | undefined;
  /** None where statements go through the client. With a seat and no unit, each statement is a savepoint. */
  seat: Seat | undefined;
  /** Set while its function runs, and until all that this started has ended. */
  scope?: Scope | undefined;
  /** For a joined call, the frame that it joined. */
  readonly joined?: Frame;
  /** What `db` is in it, made at first need. */
  db?: object;
}

const COUNT = Symbol.for('@di/transaction/databases');

/** The frames of one database. They live in scopes with a name of their own, so two databases do not meet. */
export class Frames {
  readonly #name: string;
  readonly #token: Frame;

  constructor() {
    // Counted for the process, because a bundler may make several copies of this package.
    const globals = globalThis as { [COUNT]?: number };
    globals[COUNT] = (globals[COUNT] ?? 0) + 1;
    this.#name = `transaction ${globals[COUNT]}`;
    this.#token = token<Frame>(this.#name, { scope: this.#name });
  }

  /** The caller's frame, if it has one that is open. */
  peek(): Frame | undefined {
    return isBuilt(this.#token) ? resolve(this.#token) : undefined;
  }

  /** The caller's frame. Work that has outlived its own never counts as having none. */
  current(): Frame | undefined {
    const frame = this.peek();
    if (!frame && currentScope().outlives(this.#name)) throw outlived();
    return frame;
  }

  /** Runs `fn` in a scope with `frame`, and waits for all that it starts there. It rejects if that scope is aborted. */
  async run<Result>(frame: Frame, fn: () => Result): Promise<Awaited<Result>> {
    let opened!: Scope;
    const body = async (scope: Scope): Promise<Awaited<Result>> => {
      frame.scope = opened = scope;
      supply(this.#token, frame);
      try {
        return await fn();
      } catch (error) {
        // Its other branches must stop, or the rollback would wait for them.
        if (frame.unit) scope.abort(error);
        throw error;
      }
    };
    try {
      const result = await runInScope(this.#name, body);
      if (frame.unit) throwIfAborted(opened);
      return result;
    } finally {
      // Whoever keeps a builder or a method of `db` keeps the frame, and must not keep a request's hooks by that.
      frame.scope = frame.unit = frame.seat = undefined;
    }
  }
}

export function throwIfAborted(scope: Scope | undefined): void {
  if (scope?.wasAborted) throw scope.signal.reason;
}

export function createUnit(parent: Unit | undefined, options: TransactionOptions): Unit {
  const hooks = parent?.hooks ?? [];
  return {
    parent,
    options,
    hooks,
    isRolledBack: false,
    failed: undefined,
    mayHideFailure: false,
    refusal: undefined,
    doom: undefined,
  };
}

export function isCommitted(unit: Unit | undefined): boolean {
  return !unit || (!unit.isRolledBack && isCommitted(unit.parent));
}
