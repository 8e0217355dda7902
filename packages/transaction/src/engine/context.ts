// How code finds the transaction around it. `transaction` runs its callback in a new scope, and supplies a
// `TransactionContext` to that scope through a token.
import { currentScope, runInScope, type Scope, supply, token } from '@di/core';
import { core } from '../core.js';
import { outlivedTransaction } from '../errors.js';
import type { QueuePosition } from './connection.js';
import type { TransactionState } from './transaction-state.js';

/** Says which transaction the code in a scope belongs to, and where its statements go. */
export interface TransactionContext {
  /** `undefined` where the code runs without a transaction, as in a call with `propagation: 'none'`. */
  transaction: TransactionState | undefined;
  /**
   * Where statements are queued, or `undefined` if they go through the client's pool. A transaction always has a
   * position. Code without a transaction has one only under `rollbackAll`.
   */
  position: QueuePosition | undefined;
  /** The scope of the callback. It is cleared when the callback and all the work that it started have ended. */
  scope?: Scope | undefined;
  /** For a call with `propagation: 'join'`, the context of the outer call. */
  readonly joined?: TransactionContext;
  /** The object that `db` forwards to in this context. It is created at first use. */
  db?: object;
}

const DATABASE_COUNT = Symbol.for('@di/transaction/databases');

/** Keeps the contexts of one database. Each database has its own scope name, so their transactions are independent. */
export class ContextStore {
  readonly #scopeName: string;
  readonly #token: TransactionContext;

  constructor() {
    // The counter is global, because a bundler may put several copies of this package in one process.
    const globals = globalThis as { [DATABASE_COUNT]?: number };
    globals[DATABASE_COUNT] = (globals[DATABASE_COUNT] ?? 0) + 1;
    this.#scopeName = `transaction ${globals[DATABASE_COUNT]}`;
    this.#token = token<TransactionContext>(this.#scopeName, { scope: this.#scopeName });
  }

  /** The caller's context, or `undefined` if it has none or that has ended. */
  currentIfOpen(): TransactionContext | undefined {
    return core.peekInEnteredScope(this.#token);
  }

  /**
   * The caller's context, or `undefined` if it has none. Throws if the context has ended, because the caller's
   * statements would otherwise run silently outside their transaction.
   */
  current(): TransactionContext | undefined {
    const context = this.currentIfOpen();
    if (!context && currentScope().outlives(this.#scopeName)) throw outlivedTransaction();
    return context;
  }

  /**
   * Runs `fn` in a new scope that has `context`, and waits for that scope to close. If the context has a transaction,
   * an abort of the scope makes this reject.
   */
  async run<Result>(context: TransactionContext, fn: () => Result): Promise<Awaited<Result>> {
    const body = async (scope: Scope): Promise<Awaited<Result>> => {
      context.scope = scope;
      supply(this.#token, context);
      try {
        return await fn();
      } catch (error) {
        // Stops the other work that `fn` started, which the rollback would otherwise have to wait for.
        if (context.transaction) scope.abort(error);
        throw error;
      }
    };
    try {
      const result = await runInScope(this.#scopeName, body);
      if (context.transaction) throwIfAborted(context.scope);
      return result;
    } finally {
      // A query builder or a method that the application keeps from `db` still refers to this context. Emptying the
      // context marks it as ended, and lets the request's scope and hooks be garbage-collected.
      context.scope = undefined;
      context.transaction = undefined;
      context.position = undefined;
    }
  }
}

export function hasEnded(context: TransactionContext): boolean {
  return context.scope === undefined;
}

/**
 * A context for code that runs inside `outer` but without its transaction. Its statements normally go through the pool.
 * Under `rollbackAll` there is only one connection, so they are queued at the outer transaction's position.
 */
export function contextWithoutTransaction({ position }: TransactionContext): TransactionContext {
  return { transaction: undefined, position: position?.connection.isTestTransaction ? position : undefined };
}

export function throwIfAborted(scope: Scope | undefined): void {
  if (scope?.wasAborted) throw scope.signal.reason;
}
