import { isHandle } from '@di/core';

/** `T` with its plain objects and arrays read-only at every depth. Instances of classes stay as they are. */
export type Frozen<T> = T extends readonly unknown[] | Record<string, unknown>
  ? { readonly [Key in keyof T]: Frozen<T[Key]> }
  : T;

/** A deeply frozen copy. A copy, because a schema's defaults and transforms may hand out objects that others own. */
export function frozenCopy(value: unknown, copies: Map<object, object> = new Map()): unknown {
  if (!isPlainData(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
  copies.set(value, copy);
  for (const key of Reflect.ownKeys(value)) {
    const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    if ('value' in property) property.value = frozenCopy(property.value, copies);
    Object.defineProperty(copy, key, property);
  }
  return Object.freeze(copy);
}

/** Whether `value` is an array, or an object whose prototype is `Object.prototype` or `null`. A handle is neither. */
export function isPlainData(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || isHandle(value)) return false;
  return Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
}
