import { fileURLToPath } from 'node:url';
import { DiError } from '@di/core';

export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

export const aString: Rule = ['a string', (value) => typeof value === 'string'];
export const aBoolean: Rule = ['true or false', (value) => typeof value === 'boolean'];

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function usage(message: string): DiError {
  return new DiError('DI_USAGE', message);
}

export function validateOptions(caller: string, options: unknown, rules: Record<string, Rule>): void {
  const takes = (count?: number): string => `{ ${Object.keys(rules).slice(0, count).join(', ')} }`;
  if (!isObject(options)) throw usage(`The options of ${caller}() must be an object, such as ${takes(2)}.`);
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) && rules[name];
    if (!rule) throw usage(`${caller}() has no option "${name}". It takes ${takes()}.`);
    if (value !== undefined && !rule[1](value)) throw usage(`The option "${name}" of ${caller}() must be ${rule[0]}.`);
  }
}

export function toPath(caller: string, path: string | URL): string {
  const file = path instanceof URL && path.protocol === 'file:' ? fileURLToPath(path) : path;
  if (typeof file !== 'string') throw usage(`The first argument of ${caller}() must be a path or a file: URL.`);
  return file;
}
