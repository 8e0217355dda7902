import { fileURLToPath } from 'node:url';
import { aBoolean, aName, type Rule } from '@di/helpers';
import { check } from './checks.js';
import { isPlainData } from './freeze.js';

const [, isNonEmptyString] = aName;

export const aString: Rule = ['a string', (value) => typeof value === 'string'];

export const someNames: Rule = [
  "an object that maps variable names to keys, such as { DATABASE_URL: 'db.url' }",
  (value) => isPlainData(value) && isNonArrayObject(value) && Object.values(value).every(isNonEmptyString),
];

export const variableRules: Record<string, Rule> = {
  prefix: aString,
  names: someNames,
  fileSuffix: ["text such as '_FILE'", isNonEmptyString],
  expand: aBoolean,
};

export function isNonArrayObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Like `check.checkOptions`, but it refuses an array, and shows an example. */
export function checkOptionsObject(caller: string, options: unknown, rules: Record<string, Rule>): void {
  if (!isNonArrayObject(options)) {
    const example = Object.keys(rules).slice(0, 2).join(', ');
    throw check.usage(`The options of ${caller}() must be an object, such as { ${example} }.`);
  }
  check.checkOptions(caller, options, rules);
}

export function toPath(caller: string, path: string | URL): string {
  const file = path instanceof URL && path.protocol === 'file:' ? fileURLToPath(path) : path;
  if (typeof file !== 'string') throw check.usage(`The first argument of ${caller}() must be a path or a file: URL.`);
  return file;
}
