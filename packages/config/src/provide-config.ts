import { provide } from '@di/core';
import { neverFake } from '@di/helpers';
import type { $ZodType, output } from 'zod/v4/core';
import { check } from './checks.js';
import { type Frozen, frozenCopy } from './freeze.js';
import { load } from './load.js';
import { aString, checkOptionsObject, isNonArrayObject } from './options.js';
import { alternativesOf } from './schema/structure.js';
import { fromEnv } from './sources/from-env.js';
import { type ConfigSource, isSource } from './sources/source.js';

/** Options of `provideConfig`. */
export interface ProvideConfigOptions {
  /** Where the settings come from. Later sources win, and objects merge deeply. Default: `[fromEnv()]`. */
  sources?: readonly ConfigSource[] | undefined;
  /** The name in errors and graphs. Default: `'config'`. */
  name?: string | undefined;
  /** The sources are read once per scope of this name. Default: `'singleton'`, which reads them once per container. */
  scope?: string | undefined;
}

/**
 * Defines settings from a zod 4 schema and returns their handle. The sources, by default the environment, are read and
 * validated on first use, which throws one `DI_CONFIG` error that lists every problem. The settings are deeply frozen.
 *
 * @example
 * const schema = z.object({ port: z.number().default(3000) });
 * export const config = provideConfig(schema, { sources: [fromFile('app.yaml'), fromEnv()] });
 * console.log(config.port); // PORT wins over the file
 */
export function provideConfig<Schema extends $ZodType<object>>(
  schema: Schema,
  options: ProvideConfigOptions = {},
): Frozen<output<Schema>> {
  if (!isNonArrayObject(schema) || !('_zod' in schema)) {
    throw check.usage('The first argument of provideConfig() must be a zod 4 schema, such as z.object({ … }).');
  }
  checkOptionsObject('provideConfig', options, {
    sources: [
      'a list of fromEnv(), fromFile() and fromDirectory() results',
      (list) => Array.isArray(list) && list.every(isSource),
    ],
    name: aString,
    scope: aString,
  });
  const { name = 'config', scope } = options;
  const sources = [...(options.sources ?? [fromEnv()])];

  function build(): object {
    // Checked here, because z.lazy() may refer to a schema that is defined later.
    if (!alternativesOf([schema]).some(({ type }) => ['object', 'record', 'unknown'].includes(type))) {
      throw check.usage(`The schema of "${name}" must describe an object. Wrap it: z.object({ value: … }).`);
    }
    return frozenCopy(load(name, schema, sources)) as object;
  }

  return provide(neverFake(build), { name, scope }) as Frozen<output<Schema>>;
}
