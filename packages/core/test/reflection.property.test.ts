import { provide } from '@di/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

class Account {
  #balance = 0;
  a = 1;
  get b() {
    return this.#balance;
  }
  set b(value) {
    this.#balance = value;
  }
  push(value) {
    this.#balance = value;
    return this.#balance;
  }
}

const subjects = {
  plain: [() => ({ a: 1, b: 2 })],
  bare: [() => Object.create(null)],
  class: [() => new Account()],
  frozen: [() => Object.freeze({ a: 1, 0: 2 })],
  sealed: [() => Object.seal({ a: 1 })],
  map: [() => new Map([['a', 1]])],
  date: [() => new Date(0)],
  array: [() => [1, 2, 3], 'array'],
  frozenArray: [() => Object.freeze([1, 2]), 'array'],
  function: [() => Object.assign((value) => [value], { a: 1 }), 'function'],
  constructor: [() => class Made {}, 'function'],
};

const keys = fc.constantFrom('a', 'b', 'c', '0', '4', 'length', 'name', 'size', 'push', 'set', 'get', Symbol('s'));
const values = fc.constantFrom(0, 1, 2, false, true, '', 'a', null, undefined);
const flags = fc.record({ enumerable: fc.boolean(), writable: fc.constant(true) }, { requiredKeys: [] });

// A proxy cannot mirror a lock on a property, so those two flags are left out. docs/reference/handles.md has the details.
const unlocked = (descriptor, key) =>
  descriptor && { ...descriptor, configurable: 0, ...(key === 'length' && { writable: 0 }) };

const operations = {
  get: (o, key) => o[key],
  set: (o, key, value) => Reflect.set(o, key, value),
  delete: (o, key) => Reflect.deleteProperty(o, key),
  has: (o, key) => [key in o, Object.hasOwn(o, key)],
  define: (o, key, value, extra) => Reflect.defineProperty(o, key, { value, ...extra }),
  describe: (o, key) => unlocked(Object.getOwnPropertyDescriptor(o, key), key),
  keys: (o) => [Reflect.ownKeys(o), Object.keys(o), Object.entries(o)],
  spread: (o) => ({ ...o }),
  iterate: (o) => [...o],
  method: (o, key, value) => {
    const result = o[key](value, value);
    return result instanceof Map ? [...result] : result;
  },
  call: (o, _, value) => o(value),
  construct: (o) => new o() instanceof o,
  classify: (o) => [typeof o, Array.isArray(o), o instanceof Account, o instanceof Map, o instanceof Object],
  reparent: (o, _, value) => Reflect.setPrototypeOf(o, value ? Account.prototype : null),
  convert: (o) => [`${o}`, +o],
  json: (o) => JSON.stringify(o),
};

function attempt(subject, [name, ...args]) {
  try {
    const result = operations[name](subject, ...args);
    return typeof result === 'function' ? 'a function' : result;
  } catch (error) {
    return `throws ${error.name}`;
  }
}

test.each(Object.keys(subjects))(
  'any reflective operations give the same on a handle as on its %s instance',
  (name) => {
    const [make, kind] = subjects[name];
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(operations)), keys, values, flags), {
      maxLength: 25,
      size: 'max',
    });
    const property = fc.property(steps, (sequence) => {
      const [handle, instance] = [provide(make, { kind }), make()];
      for (const step of sequence) expect(attempt(handle, step)).toEqual(attempt(instance, step));
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  },
);
