import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { aBoolean } from '@di/helpers';
import { access } from '../formats/read-text.js';
import { aString, checkOptionsObject, someNames, toPath } from '../options.js';
import { Unreadable } from '../problems.js';
import { type ConfigSource, createSource, type NameOptions, namingOf, type Variable } from './source.js';

/** Options of `fromDirectory`. */
export interface FromDirectoryOptions extends NameOptions {
  /** Set `true` if the directory may be missing. Default: `false`. */
  optional?: boolean | undefined;
}

/**
 * Returns a source that reads one setting per file, as Docker and Kubernetes mount secrets. File names work like
 * environment variable names, so `db__password` sets `db.password`. The value is the file's text, without one trailing
 * newline.
 */
export function fromDirectory(path: string | URL, options: FromDirectoryOptions = {}): ConfigSource {
  const directory = toPath('fromDirectory', path);
  checkOptionsObject('fromDirectory', options, { optional: aBoolean, prefix: aString, names: someNames });
  const { optional = false } = options;

  function toVariable(name: string): Variable[] {
    const file = join(directory, name);
    try {
      // Kubernetes keeps the files in a directory beside their links.
      if (statSync(file).isDirectory()) return [];
    } catch {
      // A broken link is reported when its setting is read.
    }
    return [{ name, text: file, source: file, isPath: true }];
  }

  return createSource({
    label: directory,
    naming: namingOf(options),
    read() {
      const names = access(directory, optional, () => {
        if (!statSync(directory).isDirectory()) throw new Unreadable('is not a directory');
        return readdirSync(directory).sort();
      });
      return names && { variables: names.flatMap(toVariable), shared: false };
    },
  });
}
