/** Whether `value` can have properties: an object, an array or a function. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** Whether `value` comes from a literal or `Object.create(null)`, in this realm or another. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return !prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype);
}

/** The value of an own data property. No getter runs. */
export function ownValue(holder: object, key: PropertyKey): unknown {
  return Reflect.getOwnPropertyDescriptor(holder, key)?.value;
}
