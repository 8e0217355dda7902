import { isObject } from '../options.js';
import type { Branch } from '../tree.js';

/** A place that settings come from. `fromEnv` and `fromFile` make one. */
export interface ConfigSource {
  readonly [Symbol.toStringTag]: 'ConfigSource';
}

export interface Variable {
  name: string;
  text: string;
  source: string;
}

export interface Variables {
  variables: Variable[];
  prefix: string;
  /** Other programs' variables are among them, as in an environment with no prefix. */
  shared: boolean;
}

export interface Reader {
  label: string;
  /** Set for a source of variables: empty, or ending in an underscore. */
  prefix: string | undefined;
  /** Gives nothing for an optional file that is absent. Throws `Unreadable`. */
  read(): Branch | Variables | undefined;
}

// Registered, so that a source from an imported copy of this package works in a required one.
const READER = Symbol.for('@di/config/reader');

export function createSource(reader: Reader): ConfigSource {
  return Object.defineProperty({ [Symbol.toStringTag]: 'ConfigSource' } as const, READER, { value: reader });
}

export function isSource(value: unknown): boolean {
  return isObject(value) && READER in value;
}

export function readerOf(source: ConfigSource): Reader {
  return Reflect.get(source, READER);
}
