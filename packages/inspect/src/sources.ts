// From what users pass (handles, module namespaces, lists of them) to handles. Nothing here builds.
import { DiError, isHandle } from '@di/core';

/** Handles in the order of finding, each with the name that it was exported under, if any. */
export type Found = Map<object, string | undefined>;

/** An own property by which a `deferred` view or a `@service` class points to its handle. */
const HANDLE = Symbol.for('@di/handle');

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
      const exported = isObject(source) ? exportsOf(source) : [];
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
      const value = readsGetters ? Reflect.get(holder, key) : own(holder, key);
      const handle = handleOf(value);
      if (handle) exported.push([handle, prefix + key]);
      else if (isPlain(value) && !holders.has(value)) holders.set(value, `${prefix}${key}.`);
    }
  }
  return exported;
}

function handleOf(value: unknown): object | undefined {
  const handle = isHandle(value) || Object(value) !== value ? value : own(value as object, HANDLE);
  return isHandle(handle) ? (handle as object) : undefined;
}

function own(holder: object, key: PropertyKey): unknown {
  return Reflect.getOwnPropertyDescriptor(holder, key)?.value;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isPlain(value: unknown): value is object {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || Array.isArray(value) || !Object.getPrototypeOf(prototype);
}

function isModule(value: object): boolean {
  return own(value, Symbol.toStringTag) === 'Module' || own(value, '__esModule') === true;
}

function noHandles(caller: string, source: unknown): DiError {
  let given = source == null ? String(source) : `a ${typeof source}`;
  if (isObject(source)) given = source instanceof Promise ? 'a promise: await it' : 'an object or list with no handle';
  if (typeof source === 'function') given += ": pass a family's members, as in poolOf('acme')";
  return new DiError('DI_USAGE', `${caller}() takes handles, module namespaces and lists of them, but got ${given}.`);
}
