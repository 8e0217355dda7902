import { usage } from './errors.js';

/** From the weakest to the strictest. */
const ISOLATIONS = ['read committed', 'repeatable read', 'serializable'] as const;
const PROPAGATIONS = ['join', 'savepoint', 'new', 'none'] as const;

export type Isolation = 'read committed' | 'repeatable read' | 'serializable';

/** Options of `transaction` and `@transactional`. */
export interface TransactionOptions {
  /**
   * What to do inside another transaction: share it (`'join'`, the default), be able to roll back alone (`'savepoint'`),
   * commit on a connection of its own (`'new'`), or run with no transaction (`'none'`).
   */
  propagation?: 'join' | 'savepoint' | 'new' | 'none' | undefined;
  /** Default: the database's. */
  isolation?: Isolation | undefined;
  readOnly?: boolean | undefined;
  /** Extra attempts after a serialisation failure or a deadlock. Each runs the function again. Default: 0. */
  retries?: number | undefined;
}

type Rule = [expected: string, test: (value: unknown) => boolean];

const oneOf = (names: readonly string[]): Rule => [
  `one of ${names.map((name) => `'${name}'`).join(', ')}`,
  (value) => names.includes(value as string),
];

const RULES: Record<string, Rule> = {
  propagation: oneOf(PROPAGATIONS),
  isolation: oneOf(ISOLATIONS),
  readOnly: ['true or false', (value) => typeof value === 'boolean'],
  retries: ['a whole number, 0 or more', (value) => Number.isInteger(value) && (value as number) >= 0],
};

export function checkOptions(caller: string, options: unknown, rules: Record<string, Rule>): void {
  if (typeof options !== 'object' || !options) throw usage(`The options of ${caller} must be an object.`);
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) && rules[name];
    if (!rule) throw usage(`${caller} has no option "${name}". It takes: ${Object.keys(rules).join(', ')}.`);
    if (value !== undefined && !rule[1](value)) throw usage(`The option "${name}" of ${caller} must be ${rule[0]}.`);
  }
}

export function checkTransactionOptions(caller: string, options: TransactionOptions): void {
  checkOptions(caller, options, RULES);
  if (options.propagation === 'none' && (options.isolation || options.readOnly || options.retries)) {
    throw usage(
      `With propagation: 'none', ${caller} has no transaction for isolation, readOnly or retries to apply to.`,
    );
  }
}

/** Refuses what a call cannot have inside a transaction that was begun with `outer`. */
export function checkInner(inner: TransactionOptions, outer: TransactionOptions): void {
  const { isolation = 'read committed', readOnly = false } = outer;
  const own = "or give this one propagation: 'new'";
  if (inner.isolation && ISOLATIONS.indexOf(inner.isolation) > ISOLATIONS.indexOf(isolation)) {
    throw usage(
      `A '${inner.isolation}' transaction cannot run inside a '${isolation}' one. Set isolation on the outer one, ${own}.`,
    );
  }
  if (inner.readOnly === false && readOnly) {
    throw usage(`A transaction cannot write inside a read-only one. Take readOnly off the outer one, ${own}.`);
  }
  if (inner.readOnly && !readOnly && inner.propagation !== 'savepoint') {
    throw usage("A read-only transaction cannot join one that writes. Give it propagation: 'savepoint'.");
  }
}
