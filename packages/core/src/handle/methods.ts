// A function that is read through a handle is tied to the instance that it came from. So #private fields and built-ins
// work, and a callback that is called later, from another request, does not move to that request's instance.
import type { Method, Methods, Slot } from '../model.js';
import { isHandle } from '../provider/registry.js';

type Treatment = 'bind' | 'wrap' | 'leave';

const treatments = new WeakMap<Method, Treatment>();
const STANDARD_KEYS: PropertyKey[] = ['length', 'name', 'prototype', 'arguments', 'caller'];

/** The form in which the instance of `slot` hands out its function member `method`. */
export function bindMethod(slot: Slot, method: Method): Method {
  return method === slot.method ? (slot.bound as Method) : bindAnother(slot, method);
}

function bindAnother(slot: Slot, method: Method): Method {
  let bound = slot.methods?.bound.get(method);
  if (bound === undefined) {
    bound = tie(method, slot.value as object);
    // Many instances only ever have one method called, and then need no map.
    if (slot.method !== undefined) {
      slot.methods ??= remember({ bound: new WeakMap(), raw: new WeakMap() }, slot.method, slot.bound as Method);
      remember(slot.methods, method, bound);
    }
  }
  slot.method = method;
  slot.bound = bound;
  return bound;
}

/** The member of the instance that `value` is the bound form of, or else `value`: restoring a spy writes one back. */
export function unbindMethod(slot: Slot, value: unknown): unknown {
  if (typeof value !== 'function') return value;
  return value === slot.bound ? slot.method : (slot.methods?.raw.get(value as Method) ?? value);
}

function remember(methods: Methods, method: Method, bound: Method): Methods {
  methods.bound.set(method, bound);
  methods.raw.set(bound, method);
  return methods;
}

function tie(method: Method, instance: object): Method {
  let treatment = treatments.get(method);
  if (treatment === undefined) {
    treatment = treatmentOf(method);
    treatments.set(method, treatment);
  }
  if (treatment === 'bind') return method.bind(instance);
  if (treatment === 'leave') return method;
  // A proxy keeps the function's properties live. It is slower to call, so plain methods do without.
  return new Proxy(method, { apply: (target, _this, args) => Reflect.apply(target, instance, args) });
}

function treatmentOf(method: Method): Treatment {
  if (isHandle(method)) return 'leave';
  const prototype = Object.getOwnPropertyDescriptor(method, 'prototype');
  // A class's `prototype` is read-only; an old-style constructor's has members.
  if (prototype && (!prototype.writable || Reflect.ownKeys(Object(prototype.value)).length > 1)) return 'leave';
  const isPlain = Reflect.ownKeys(method).every((key) => STANDARD_KEYS.includes(key));
  return isPlain && !isMock(method) && method.bind === Function.prototype.bind ? 'bind' : 'wrap';
}

/** The mocks of Vitest, Jest and node:test all have `mock`, the last through a proxy and not as a key. */
export function isMock(value: unknown): boolean {
  return typeof value === 'function' && !isHandle(value) && (value as { mock?: unknown }).mock !== undefined;
}
