import { isNonArrayObject } from '../options.js';
import type { Branch } from '../tree.js';
import { toPrefix } from './names.js';

/** A place that settings come from. `fromEnv`, `fromFile` and `fromDirectory` each return one. */
export interface ConfigSource {
  readonly [Symbol.toStringTag]: 'ConfigSource';
}

/** Options that map variable names to the keys of the schema. */
export interface NameOptions {
  /** Reads only the names that start with this prefix. With `'APP'` or `'APP_'`, `APP_PORT` sets `port`. */
  prefix?: string | undefined;
  /** Maps variable names to keys, regardless of `prefix`: `{ DATABASE_URL: 'db.url' }`. */
  names?: Readonly<Record<string, string>> | undefined;
}

/** Options for both environment variables and .env files. */
export interface VariableOptions extends NameOptions {
  /**
   * Lets a variable point to a file. With `'_FILE'`, `PASSWORD_FILE` is the path of a file that contains the value of
   * `PASSWORD`.
   */
  fileSuffix?: string | undefined;
  /** Replaces `${NAME}` in values with that variable. A variable that is not set is an error. Default: `false`. */
  expand?: boolean | undefined;
}

export interface Naming {
  /** Empty, or ending in an underscore. */
  prefix: string;
  names: Map<string, string>;
  fileSuffix: string | undefined;
}

export function namingOf({ prefix, names = {}, fileSuffix }: VariableOptions): Naming {
  return { prefix: toPrefix(prefix), names: new Map(Object.entries(names)), fileSuffix };
}

export interface Variable {
  name: string;
  text: string;
  source: string;
  /** `text` is the path of a file that holds the value. */
  isPath?: boolean;
  /** It was in single quotes, so nothing in it is replaced. */
  isLiteral?: boolean;
}

export interface Variables {
  variables: Variable[];
  /** Other programs' variables are among them, as in an environment with no prefix. */
  shared: boolean;
}

export interface Reader {
  label: string;
  /** Set for a source of variables. */
  naming: Naming | undefined;
  /** Set if `${NAME}` is replaced: where to look for a name that the source lacks. */
  outer?: (() => Record<string, string | undefined>) | undefined;
  /** Gives nothing for an optional file that is absent. Throws `Unreadable`. */
  read(): Branch | Variables | undefined;
}

// Registered, so that a source from an imported copy of this package works in a required one.
const READER = Symbol.for('@di/config/reader');

export function createSource(reader: Reader): ConfigSource {
  return Object.defineProperty({ [Symbol.toStringTag]: 'ConfigSource' } as const, READER, { value: reader });
}

export function isSource(value: unknown): boolean {
  return isNonArrayObject(value) && READER in value;
}

export function readerOf(source: ConfigSource): Reader {
  return Reflect.get(source, READER);
}
