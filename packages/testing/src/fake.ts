import { DiError } from '@di/core';

/** Keys that `await`, loggers, matchers and their printers read from any value. A fake has none of them. */
const PROBES = new Set([
  'then',
  'toJSON',
  'inspect',
  '$$typeof',
  'asymmetricMatch',
  '__esModule',
  '_isMockFunction',
  'nodeType',
  'tagName',
  'hasAttribute',
]);

/**
 * A `T` that has just the given members. Reading any other throws an error that names it, so a test cannot pass on an
 * `undefined`. Printing and awaiting a fake are safe.
 */
export function fake<T extends object>(members: Partial<NoInfer<T>>): T {
  if (Object(members) !== members) throw new DiError('DI_USAGE', 'The argument of fake() must be an object.');
  return new Proxy(members as T, {
    get(target, key, receiver) {
      if (typeof key === 'symbol' || key in target || PROBES.has(key) || key.startsWith('@@')) {
        return Reflect.get(target, key, receiver);
      }
      throw new DiError('DI_USAGE', `This fake has no member "${key}". Add it to the members given to fake().`);
    },
  });
}
