// From what users pass (handles, module namespaces, lists of them) to handles. Nothing here builds.

import { isHandle } from '@di/core';
import { HANDLE, isObject, isPlain, ownValue } from '@di/helpers';
import { check } from './checks.js';

/** Handles in the order of finding, each with the name that it was exported under, if any. */
export type Found = Map<object, string | undefined>;

export function findHandles(caller: string, sources: unknown): Found {
  const found: Found = new Map();
  const pending = new Set([sources]);
  for (const source of pending) {
    const handle = handleOf(source);
    if (handle) {
      found.set(handle, found.get(handle));
    } else if (Array.isArray(source) && source.length > 0) {
      for (const each of source) pending.add(each);
    } else {
      const exported = isNonFunctionObject(source) ? exportsOf(source) : [];
      if (exported.length === 0) throw noHandles(caller, source);
      for (const [each, name] of exported) found.set(each, found.get(each) ?? name);
    }
  }
  return found;
}

function exportsOf(source: object): [handle: object, name: string][] {
  const exported: [object, string][] = [];
  const holders = new Map([[source, '']]);
  for (const [holder, prefix] of holders) {
    // Compilers turn exports into getters. Any other getter might use a service, so it is left alone.
    const readsGetters = holder === source || isModule(holder);
    for (const key of Object.keys(holder)) {
      const value = readsGetters ? Reflect.get(holder, key) : ownValue(holder, key);
      const handle = handleOf(value);
      if (handle) exported.push([handle, prefix + key]);
      else if (isArrayOrPlainObject(value) && !holders.has(value)) holders.set(value, `${prefix}${key}.`);
    }
  }
  return exported;
}

function handleOf(value: unknown): object | undefined {
  if (isHandle(value)) return value as object;
  const handle = isObject(value) ? ownValue(value, HANDLE) : undefined;
  return isHandle(handle) ? (handle as object) : undefined;
}

function isNonFunctionObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isArrayOrPlainObject(value: unknown): value is object {
  return isNonFunctionObject(value) && (Array.isArray(value) || isPlain(value));
}

function isModule(value: object): boolean {
  return ownValue(value, Symbol.toStringTag) === 'Module' || ownValue(value, '__esModule') === true;
}

function noHandles(caller: string, source: unknown): Error {
  let given = source == null ? String(source) : `a ${typeof source}`;
  if (isNonFunctionObject(source))
    given = source instanceof Promise ? 'a promise: await it' : 'an object or list with no handle';
  if (typeof source === 'function') given += ": pass a family's members, as in poolOf('acme')";
  return check.usage(`${caller}() takes handles, module namespaces and lists of them, but got ${given}.`);
}
