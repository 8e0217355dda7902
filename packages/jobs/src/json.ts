import { DiError, resolve } from '@di/core';
import { check } from './checks.js';

/** Well within what `JSON.stringify` and `structuredClone` manage before the stack overflows. */
const MAX_DEPTH = 500;

/** A copy of `value` that JSON keeps as it is, with instances for handles. `path` names it in errors. */
export function toPlain(given: unknown, path: string, around: Set<object> = new Set()): unknown {
  const value = resolve(given);
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') {
    if (Number.isFinite(value) && !Object.is(value, -0)) return value;
    throw refusal(path, Object.is(value, -0) ? '-0' : String(value));
  }
  if (typeof value !== 'object') throw refusal(path, value === undefined ? 'undefined' : `a ${typeof value}`);
  if (around.has(value)) throw refusal(path, 'an object that contains itself');
  if (around.size === MAX_DEPTH) {
    throw check.usage(`A job cannot carry ${path.slice(0, 80)}…: it has more than ${MAX_DEPTH} levels.`);
  }
  checkPrototype(value, path);
  around.add(value);
  const copy = Array.isArray(value) ? copyArray(value, path, around) : copyObject(value, path, around);
  around.delete(value);
  return copy;
}

/** Judges by shape, because data from another realm, as under Jest, has prototypes of its own. */
function checkPrototype(value: object, path: string): void {
  const prototype = Object.getPrototypeOf(value);
  if (!prototype) return;
  const isBase = Array.isArray(value) ? Array.isArray(prototype) : !Object.getPrototypeOf(prototype);
  if (isBase && Object.keys(prototype).length === 0) return;
  const name = Object.hasOwn(prototype, 'constructor') && prototype.constructor?.name;
  throw refusal(path, name ? `an instance of ${name}` : 'an object that inherits from another');
}

function copyArray(array: unknown[], path: string, around: Set<object>): unknown[] {
  const copy = Array.from(array, (item, index) => toPlain(item, `${path}[${index}]`, around));
  const extra = enumerableKeysOf(array)[array.length];
  if (extra !== undefined) throw refusal(path, `an array with the property ${String(extra)}`);
  return copy;
}

function copyObject(object: object, path: string, around: Set<object>): object {
  const entries = enumerableKeysOf(object).flatMap((key) => {
    const value = Reflect.get(object, key);
    if (value === undefined) return [];
    if (typeof key === 'symbol') throw refusal(path, `an object with the key ${String(key)}`);
    const step = /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
    return [[key, toPlain(value, path + step, around)]];
  });
  return Object.fromEntries(entries);
}

function enumerableKeysOf(object: object): (string | symbol)[] {
  return Reflect.ownKeys(object).filter((key) => Object.prototype.propertyIsEnumerable.call(object, key));
}

/** It never shows the value, which may be a secret. */
function refusal(path: string, what: string): DiError {
  const text = `A job cannot carry ${path}: it is ${what}, which JSON would change. Convert it to plain data first, such as a string.`;
  return new DiError('DI_USAGE', text, { path: [path] });
}
