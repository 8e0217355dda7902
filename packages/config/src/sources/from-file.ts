import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseDotenv } from '../formats/dotenv.js';
import { parseJson } from '../formats/json.js';
import { readText } from '../formats/read-text.js';
import { parseYaml } from '../formats/yaml.js';
import { aString, usage, validateOptions } from '../options.js';
import { Unreadable } from '../problems.js';
import { toPrefix } from './names.js';
import { type ConfigSource, createSource, type Reader } from './source.js';

/** Options of `fromFile`. */
export interface FromFileOptions {
  /** The file need not exist. One that exists and cannot be read is still an error. */
  optional?: boolean | undefined;
  /** For a .env file: reads only the variables that start with it, as in `fromEnv`. */
  prefix?: string | undefined;
}

/**
 * A JSON, YAML or .env file as a source. Its name gives the format: `*.json`, `*.yaml`, `*.yml`, `*.env` or `.env.*`.
 * It is read at first use, and a relative path starts from the working directory.
 */
export function fromFile(path: string | URL, options: FromFileOptions = {}): ConfigSource {
  const file = path instanceof URL && path.protocol === 'file:' ? fileURLToPath(path) : path;
  if (typeof file !== 'string') throw usage('The first argument of fromFile() must be a path or a file: URL.');
  validateOptions('fromFile', options, {
    optional: ['true or false', (value) => typeof value === 'boolean'],
    prefix: aString,
  });
  const format = formatOf(file);
  if (format !== 'env' && options.prefix !== undefined) {
    throw usage(`The option "prefix" of fromFile() is for .env files, and "${file}" is not one.`);
  }
  const { optional = false } = options;
  const prefix = toPrefix(options.prefix);
  const sourceAt = (line: number): string => `${file}:${line}`;

  const read: Reader['read'] = () => {
    const text = readText(file, optional);
    if (text === undefined) return undefined;
    if (format === 'env') return { variables: parseDotenv(text, file), prefix, shared: false };
    const content = format === 'json' ? parseJson(text, sourceAt) : parseYaml(text, sourceAt);
    if (content === undefined || content.type === 'object') return content;
    throw new Unreadable('must hold keys and their values, not a list or a single value');
  };

  return createSource({ label: file, prefix: format === 'env' ? prefix : undefined, read });
}

function formatOf(file: string): 'json' | 'yaml' | 'env' {
  const name = basename(file).toLowerCase();
  if (name.endsWith('.json')) return 'json';
  if (/\.ya?ml$/.test(name)) return 'yaml';
  if (/\.env(\.|$)/.test(name)) return 'env';
  throw usage(`fromFile() cannot tell the format of "${file}". Name it *.json, *.yaml, *.yml, *.env or .env.*.`);
}
