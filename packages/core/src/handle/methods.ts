// A function that is read through a handle is tied to the instance that it came from. So #private fields and built-ins
// work, and a callback that is called later, from another request, does not move to that request's instance.
import type { Binding, Boundary, Method, Slot } from '../state/model.js';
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
  const binding: Binding = { method, bound: tie(method, slot, key), next: undefined };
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

function tie(method: Method, slot: Slot, key: PropertyKey): Method {
  const instance = slot.value as object;
  let treatment = treatments.get(method);
  if (treatment === undefined) {
    treatment = treatmentOf(method);
    // An own function is as a rule made anew for each instance, and short-lived keys make a WeakMap slow.
    if (!Object.hasOwn(instance, key)) treatments.set(method, treatment);
  }
  if (treatment === 'leave') return method;
  const boundary = boundaryOf(slot);
  if (boundary !== undefined) return tieAcross(boundary, slot, key, method, treatment);
  if (treatment === 'bind') return method.bind(instance);
  // A proxy keeps the function's properties live. It is slower to call, so plain methods do without.
  return new Proxy(method, { apply: (target, _this, args) => Reflect.apply(target, instance, args) });
}

function tieAcross(boundary: Boundary, slot: Slot, key: PropertyKey, method: Method, treatment: Treatment): Method {
  const instance = slot.value;
  const call = (args: unknown[]): unknown => Reflect.apply(method, instance, args);
  if (treatment === 'wrap')
    return new Proxy(method, { apply: (_, _this, args) => boundary.cross(slot, key, call, args) });
  return Object.defineProperty((...args: unknown[]) => boundary.cross(slot, key, call, args), 'length', {
    value: method.length,
  });
}

/** What wraps an instance is the application's own code, and so stands before the boundary. */
function boundaryOf(slot: Slot): Boundary | undefined {
  return slot.inner === undefined ? slot.provider.definition.boundary : undefined;
}

/** Makes a call to the instance of `slot`, or to its method `key`, across its boundary if it has one. */
export function callInto(
  slot: Slot,
  key: PropertyKey | undefined,
  call: (args: unknown[]) => unknown,
  args: unknown[],
): unknown {
  const boundary = boundaryOf(slot);
  return boundary ? boundary.cross(slot, key, call, args) : call(args);
}

/** A class's `prototype` is read-only; an old-style constructor's has members. */
export function isClass(fn: Method): boolean {
  const prototype = Object.getOwnPropertyDescriptor(fn, 'prototype');
  return !!prototype && (!prototype.writable || Reflect.ownKeys(Object(prototype.value)).length > 1);
}

function treatmentOf(method: Method): Treatment {
  if (isHandle(method) || isClass(method)) return 'leave';
  const isPlain = Reflect.ownKeys(method).every((key) => STANDARD_KEYS.includes(key));
  return isPlain && !isMock(method) && method.bind === Function.prototype.bind ? 'bind' : 'wrap';
}

/** The mocks of Vitest, Jest and node:test all have `mock`, the last through a proxy and not as a key. */
export function isMock(value: unknown): boolean {
  return typeof value === 'function' && !isHandle(value) && (value as { mock?: unknown }).mock !== undefined;
}
