import { aString, isObject, usage, validateOptions } from '../options.js';
import { toPrefix } from './names.js';
import { type ConfigSource, createSource, type Variable } from './source.js';

/** Options of `fromEnv`. */
export interface FromEnvOptions {
  /** Reads only the variables that start with it: with `'APP'` or `'APP_'`, `APP_PORT` fills `port`. */
  prefix?: string | undefined;
  /** The variables to read. Default: `process.env`, as it is at first use. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
}

/** Environment variables as a source: `DB__POOL_SIZE` fills `db.poolSize`, with the type that the schema gives it. */
export function fromEnv(options: FromEnvOptions = {}): ConfigSource {
  validateOptions('fromEnv', options, { prefix: aString, env: ['an object', isObject] });
  const { env } = options;
  const prefix = toPrefix(options.prefix);
  return createSource({
    label: 'the environment',
    prefix,
    read: () => ({ variables: Object.entries(env ?? process.env).flatMap(toVariable), prefix, shared: prefix === '' }),
  });
}

function toVariable([name, text]: [string, unknown]): Variable[] {
  if (text === undefined) return [];
  if (typeof text !== 'string') throw usage(`The variable ${name} in the option "env" of fromEnv() must be a string.`);
  return [{ name, text, source: `environment variable ${name}` }];
}
