import type { TransactionOptions } from '../options.js';

export type Hook = () => unknown;

/** A transaction or a savepoint as the application sees it: work that commits or rolls back together. */
export interface TransactionState {
  /** For a savepoint, the transaction or savepoint around it. */
  readonly parent: TransactionState | undefined;
  readonly options: TransactionOptions;
  /** Stands for what `scope.override` had replaced when the top-level transaction began. */
  readonly overrides: object | undefined;
  /**
   * The `afterCommit` hooks, each with the transaction or savepoint in which it was registered. A top-level transaction
   * and its savepoints share one list, which keeps the hooks in order.
   */
  readonly hooks: { hook: Hook; registeredIn: TransactionState }[];
  /** Set when a savepoint is rolled back, so that its hooks are skipped. */
  isRolledBack: boolean;
  /**
   * The error of the first statement that failed. If it failed in the database, the transaction can no longer commit.
   */
  firstFailure: { error: unknown } | undefined;
  /**
   * Whether a statement may have failed without the gate seeing it: in rows that a stream fetched ahead, or in an ORM
   * hook that caught the error.
   */
  mayHaveHiddenFailure: boolean;
  /**
   * Only under `rollbackAll`: the error that further statements get after one has failed in the database. It imitates
   * PostgreSQL's "current transaction is aborted".
   */
  abortedError: Error | undefined;
  /** Why this must roll back even though the database would commit it, as when a joined call has failed. */
  rollbackCause: Error | undefined;
}

export function createTransactionState(
  parent: TransactionState | undefined,
  options: TransactionOptions,
  overrides: object | undefined = parent?.overrides,
): TransactionState {
  return {
    parent,
    options,
    overrides,
    hooks: parent?.hooks ?? [],
    isRolledBack: false,
    firstFailure: undefined,
    mayHaveHiddenFailure: false,
    abortedError: undefined,
    rollbackCause: undefined,
  };
}

/** Whether `transaction`, or a savepoint around it, was rolled back. */
export function wasRolledBack(transaction: TransactionState): boolean {
  if (transaction.isRolledBack) return true;
  return transaction.parent !== undefined && wasRolledBack(transaction.parent);
}
