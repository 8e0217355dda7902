// From what users pass (handles, classes, module namespaces, lists of them) to handles. Nothing here builds.
import { HANDLE } from './symbols.js';
import { isObject, isPlain, ownValue } from './values.js';

/** Core's `isHandle`, which this package cannot import. */
type IsHandle = (value: unknown) => boolean;

/** The handle that `value` is or stands for. A subclass of a `@service` class does not stand for its parent's. */
export function handleBehind(value: unknown, isHandle: IsHandle): object | undefined {
  if (isHandle(value)) return value as object;
  const handle = isObject(value) ? ownValue(value, HANDLE) : undefined;
  return isHandle(handle) ? (handle as object) : undefined;
}

/**
 * The handles in `sources`, in the order of finding, each with the name that it was exported under, if any. `onEmpty`
 * is called for a source that has none.
 */
export function findHandles(
  sources: unknown,
  isHandle: IsHandle,
  onEmpty: (source: unknown) => void,
): Map<object, string | undefined> {
  const found = new Map<object, string | undefined>();
  const pending = new Set([sources]);
  for (const source of pending) {
    const handle = handleBehind(source, isHandle);
    if (handle) {
      found.set(handle, found.get(handle));
    } else if (Array.isArray(source) && source.length > 0) {
      for (const each of source) pending.add(each);
    } else {
      const exported = typeof source === 'object' && source !== null ? exportsOf(source, isHandle) : [];
      if (exported.length === 0) onEmpty(source);
      for (const [each, name] of exported) found.set(each, found.get(each) ?? name);
    }
  }
  return found;
}

function exportsOf(source: object, isHandle: IsHandle): [handle: object, name: string][] {
  const exported: [object, string][] = [];
  const holders = new Map([[source, '']]);
  for (const [holder, prefix] of holders) {
    // Compilers turn exports into getters. Any other getter might use a service, so it is left alone.
    const readsGetters = holder === source || isModule(holder);
    for (const key of Object.keys(holder)) {
      const value = readsGetters ? Reflect.get(holder, key) : ownValue(holder, key);
      const handle = handleBehind(value, isHandle);
      if (handle) exported.push([handle, prefix + key]);
      else if (isArrayOrPlainObject(value) && !holders.has(value)) holders.set(value, `${prefix}${key}.`);
    }
  }
  return exported;
}

export function isArrayOrPlainObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && (Array.isArray(value) || isPlain(value));
}

function isModule(value: object): boolean {
  return ownValue(value, Symbol.toStringTag) === 'Module' || ownValue(value, '__esModule') === true;
}
