import { basename } from 'node:path';
import { aBoolean } from '@di/helpers';
import { check } from '../checks.js';
import { parseDotenv } from '../formats/dotenv.js';
import { parseJson } from '../formats/json.js';
import { readText } from '../formats/read-text.js';
import { parseYaml } from '../formats/yaml.js';
import { checkOptionsObject, toPath, variableRules } from '../options.js';
import { Unreadable } from '../problems.js';
import { type ConfigSource, createSource, namingOf, type Reader, type VariableOptions } from './source.js';

/** Options of `fromFile`. `prefix`, `names` and `fileSuffix` are for .env files. */
export interface FromFileOptions extends VariableOptions {
  /**
   * Set `true` if the file may be missing. A file that exists but cannot be read is still an error. Default: `false`.
   */
  optional?: boolean | undefined;
  /** The format, for a file name that does not show it, such as `.env-production`. Default: taken from the name. */
  format?: 'json' | 'yaml' | 'env' | undefined;
}

/**
 * Returns a source that reads a JSON, YAML or .env file. The file name decides the format: `*.json`, `*.yaml`, `*.yml`,
 * `*.env` or `.env.*`. The file is read on first use of the settings, and a relative path starts from the working
 * directory.
 */
export function fromFile(path: string | URL, options: FromFileOptions = {}): ConfigSource {
  const file = toPath('fromFile', path);
  checkOptionsObject('fromFile', options, {
    optional: aBoolean,
    format: ["'json', 'yaml' or 'env'", (value) => value === 'json' || value === 'yaml' || value === 'env'],
    ...variableRules,
  });
  const { optional = false, format = formatOf(file) } = options;
  const misplaced = (['prefix', 'names', 'fileSuffix'] as const).find((name) => options[name] !== undefined);
  if (format !== 'env' && misplaced) {
    throw check.usage(`The option "${misplaced}" of fromFile() is for .env files, and "${file}" is not one.`);
  }
  const sourceAt = (line: number): string => `${file}:${line}`;

  const read: Reader['read'] = () => {
    const text = readText(file, optional);
    if (text === undefined) return undefined;
    if (format === 'env') return { variables: parseDotenv(text, file), shared: false };
    const content = format === 'json' ? parseJson(text, sourceAt) : parseYaml(text, sourceAt);
    if (content === undefined || content.type === 'object') return content;
    throw new Unreadable('must hold keys and their values, not a list or a single value');
  };

  const naming = format === 'env' ? namingOf(options) : undefined;
  return createSource({ label: file, naming, outer: options.expand ? () => process.env : undefined, read });
}

function formatOf(file: string): 'json' | 'yaml' | 'env' {
  const name = basename(file).toLowerCase();
  if (name.endsWith('.json')) return 'json';
  if (/\.ya?ml$/.test(name)) return 'yaml';
  if (/\.env(\.|$)/.test(name)) return 'env';
  throw check.usage(`fromFile() cannot tell the format of "${file}". Pass { format: 'json' }, 'yaml' or 'env'.`);
}
