import { aBoolean, type Rule } from '@di/helpers';
import { check } from './checks.js';

/** The isolation levels, from the weakest to the strictest. */
const ISOLATIONS = ['read committed', 'repeatable read', 'serializable'] as const;
const PROPAGATIONS = ['join', 'savepoint', 'new', 'none'] as const;

export type Isolation = 'read committed' | 'repeatable read' | 'serializable';

/** Options of `transaction` and `@transactional`. */
export interface TransactionOptions {
  /**
   * What happens when the call is inside another transaction:
   * - `'join'` (default) shares that transaction. If this call fails, the outer one cannot commit.
   * - `'savepoint'` can roll back without failing the outer one.
   * - `'new'` commits by itself, on a second connection.
   * - `'none'` runs without a transaction, on a second connection.
   */
  propagation?: 'join' | 'savepoint' | 'new' | 'none' | undefined;
  /** The isolation level. Defaults to the database's. A joined call or savepoint cannot be stricter than the outer one. */
  isolation?: Isolation | undefined;
  /** Makes the database reject writes. */
  readOnly?: boolean | undefined;
  /**
   * How many times to run the whole callback again after a serialisation failure or a deadlock. Defaults to 0. A joined call
   * or savepoint ignores it.
   */
  retries?: number | undefined;
}

const oneOf = (names: readonly string[]): Rule => [
  `one of ${names.map((name) => `'${name}'`).join(', ')}`,
  (value) => names.includes(value as string),
];

const RULES: Record<string, Rule> = {
  propagation: oneOf(PROPAGATIONS),
  isolation: oneOf(ISOLATIONS),
  readOnly: aBoolean,
  retries: ['a whole number, 0 or more', (value) => Number.isInteger(value) && (value as number) >= 0],
};

export function checkTransactionOptions(caller: string, options: TransactionOptions): void {
  check.checkOptions(caller, options, RULES);
  if (options.propagation === 'none' && (options.isolation || options.readOnly || options.retries)) {
    throw check.usage(
      `${caller}() cannot combine propagation: 'none' with isolation, readOnly or retries, because it runs without a transaction. Remove those options, or change propagation.`,
    );
  }
}

/** Throws if a joined call or a savepoint asks for options that the transaction around it cannot give. */
export function checkNestedOptions(inner: TransactionOptions, outer: TransactionOptions): void {
  const { isolation = 'read committed', readOnly = false } = outer;
  const useNew = "or pass { propagation: 'new' } to the nested one";
  if (inner.isolation && ISOLATIONS.indexOf(inner.isolation) > ISOLATIONS.indexOf(isolation)) {
    throw check.usage(
      `A '${inner.isolation}' transaction cannot run inside a '${isolation}' one. Set that isolation on the outer transaction, ${useNew}.`,
    );
  }
  if (inner.readOnly === false && readOnly) {
    throw check.usage(
      `A transaction with readOnly: false cannot run inside a read-only one. Remove readOnly from the outer transaction, ${useNew}.`,
    );
  }
  if (inner.readOnly && !readOnly && inner.propagation !== 'savepoint') {
    throw check.usage(
      "A read-only transaction cannot join one that allows writes. Pass { propagation: 'savepoint' } to the nested one, or remove its readOnly.",
    );
  }
}
