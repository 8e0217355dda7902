import { CLASS_NAME } from '@di/helpers';
import type { Provider } from './model.js';
import { nameOf } from './name.js';
import { markOf, originalOf } from './registry.js';

const IDENTIFIER = /^(?!anonymous$)[A-Za-z_$][\w$]*$/;

/** How a program most likely writes the handle of `given`, for an error that gives a line to write. */
export function handleCodeOf(given: Provider): string {
  const provider = originalOf(given);
  const className = markOf(provider, CLASS_NAME);
  if (typeof className === 'string' && IDENTIFIER.test(className)) return `serviceOf(${className})`;
  const name = nameOf(provider);
  if (provider.args === undefined) return IDENTIFIER.test(name) ? name : 'handle';
  const family = name.slice(0, name.indexOf('('));
  return `${IDENTIFIER.test(family) ? family : 'family'}(${keyCodeOf(provider.args[0])})`;
}

function keyCodeOf(key: unknown): string {
  if (typeof key === 'number') return String(key);
  return typeof key === 'string' && /^[\w .:@/-]*$/.test(key) ? `'${key}'` : 'key';
}
