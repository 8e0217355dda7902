import { check } from '../checks.js';
import { aString, checkOptionsObject, isNonArrayObject, variableRules } from '../options.js';
import { type ConfigSource, createSource, namingOf, type Variable, type VariableOptions } from './source.js';

/** Options of `fromEnv`. */
export interface FromEnvOptions extends VariableOptions {
  /** The variables to read. Default: `process.env`, as it is at first use. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
}

/**
 * Returns a source that reads environment variables. `DB__POOL_SIZE` sets `db.poolSize`, and its text is converted to
 * the type in the schema.
 */
export function fromEnv(options: FromEnvOptions = {}): ConfigSource {
  checkOptionsObject('fromEnv', options, { prefix: aString, env: ['an object', isNonArrayObject], ...variableRules });
  const { env } = options;
  const naming = namingOf(options);
  return createSource({
    label: 'the environment',
    naming,
    outer: options.expand ? () => ({}) : undefined,
    read: () => ({ variables: Object.entries(env ?? process.env).flatMap(toVariable), shared: naming.prefix === '' }),
  });
}

function toVariable([name, text]: [string, unknown]): Variable[] {
  if (text === undefined) return [];
  if (typeof text !== 'string')
    throw check.usage(`The variable ${name} in the option "env" of fromEnv() must be a string.`);
  return [{ name, text, source: `environment variable ${name}` }];
}
