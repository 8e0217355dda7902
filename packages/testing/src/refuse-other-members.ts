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

/** A view of `members`. Reading a key that it lacks throws what `errorFor` returns. */
export function refuseOtherMembers(members: object, errorFor: (key: string) => Error): object {
  return new Proxy(members, {
    get(target, key, receiver) {
      if (typeof key === 'symbol' || key in target || PROBES.has(key) || key.startsWith('@@')) {
        return Reflect.get(target, key, receiver);
      }
      throw errorFor(key);
    },
  });
}
