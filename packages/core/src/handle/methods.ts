// A function that is read through a handle is tied to the instance that it came from. So #private fields and built-ins
// work, and a callback that is called later, from another request, does not move to that request's instance.
import type { Binding, Method, Slot } from '../state/model.js';
import { isHandle } from '../state/registry.js';

type Treatment = 'bind' | 'wrap' | 'leave';

const treatments = new WeakMap<Method, Treatment>();
const STANDARD_KEYS: PropertyKey[] = ['length', 'name', 'prototype', 'arguments', 'caller'];
/** Further bindings are kept weakly, because a getter may return a new function at every read. */
const LONGEST_LIST = 8;

/** The form in which the instance of `slot` hands out `method`, its member under `key`. */
export function bindMethod(slot: Slot, key: PropertyKey, method: Method): Method {
  let last: Binding | undefined;
  let length = 0;
  for (let each = slot.bindings; each !== undefined; each = each.next) {
    if (each.method === method) return each.bound;
    last = each;
    length++;
  }
  const known = length === LONGEST_LIST ? last?.more?.get(method) : undefined;
  if (known?.method === method) return known.bound;
  const binding: Binding = { method, bound: tie(method, slot.value as object, key), next: undefined };
  if (last === undefined) slot.bindings = binding;
  else if (length < LONGEST_LIST) last.next = binding;
  else last.more = (last.more ?? new WeakMap()).set(binding.bound, binding).set(method, binding);
  return binding.bound;
}

/** The member of the instance that `value` is the bound form of, or else `value`: restoring a spy writes one back. */
export function unbindMethod(slot: Slot, value: unknown): unknown {
  for (let each = slot.bindings; each; each = each.next) {
    const binding = each.bound === value ? each : each.more?.get(value as Method);
    if (binding) return binding.method;
  }
  return value;
}

function tie(method: Method, instance: object, key: PropertyKey): Method {
  let treatment = treatments.get(method);
  if (treatment === undefined) {
    treatment = treatmentOf(method);
    // An own function is as a rule made anew for each instance, and short-lived keys make a WeakMap slow.
    if (!Object.hasOwn(instance, key)) treatments.set(method, treatment);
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
