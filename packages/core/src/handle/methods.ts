// A function that is read through a handle is bound to the instance that it came from. So #private fields and built-ins
// work, and a callback that is called later, from another request, does not move to that request's instance.
import type { Binding, ExternalCalls, Method, Slot } from '../state/model.js';
import { isHandle } from '../state/registry.js';
import { addsSharedListener, warningOfListeners } from './shared-listeners.js';
import { isMock, isTestDouble } from './tools/doubles.js';

/** How a function is handed out: by `bind`, in a proxy that keeps its properties, or as it is. */
type Treatment = 'bind' | 'wrap' | 'leave';

const treatments = new WeakMap<Method, Treatment>();
const STANDARD_KEYS: PropertyKey[] = ['length', 'name', 'prototype', 'arguments', 'caller'];
/** The most bindings in a slot's list. Further ones are kept weakly, because a getter may return a new function at every read. */
const LONGEST_LIST = 8;

let unboundOnce: Method | undefined;

/** Makes the next read of `method`, which has just been written to an instance, give that function itself. */
export function handOutUnboundOnce(method: Method): void {
  unboundOnce = method;
}

/** The form in which the instance of `slot` hands out `method`, its member under `key`. */
export function bindMethod(slot: Slot, key: PropertyKey, method: Method): Method {
  if (method === unboundOnce) {
    unboundOnce = undefined;
    return method;
  }
  let last: Binding | undefined;
  let length = 0;
  for (let each = slot.bindings; each !== undefined; each = each.next) {
    if (each.method === method) return each.bound;
    last = each;
    length++;
  }
  const known = length === LONGEST_LIST ? last?.overflow?.get(method) : undefined;
  if (known?.method === method) return known.bound;
  const binding: Binding = { method, bound: createBound(method, slot, key), next: undefined };
  if (last === undefined) slot.bindings = binding;
  else if (length < LONGEST_LIST) last.next = binding;
  else last.overflow = (last.overflow ?? new WeakMap()).set(binding.bound, binding).set(method, binding);
  return binding.bound;
}

/** If `value` is a bound method of this instance, the method itself. Restoring a spy writes the bound form back. */
export function unbindMethod(slot: Slot, value: unknown): unknown {
  for (let each = slot.bindings; each; each = each.next) {
    const binding = each.bound === value ? each : each.overflow?.get(value as Method);
    if (binding) return binding.method;
  }
  return value;
}

function createBound(method: Method, slot: Slot, key: PropertyKey): Method {
  const instance = slot.value as object;
  let treatment = treatments.get(method);
  if (treatment === undefined) {
    treatment = treatmentOf(method);
    // Only inherited methods are remembered. An own function is usually made anew for each instance, and short-lived keys
    // make a WeakMap slow.
    if (!Object.hasOwn(instance, key)) treatments.set(method, treatment);
  }
  if (treatment === 'leave') return method;
  const external = externalCallsOf(slot);
  if (external !== undefined) return bindExternal(external, slot, key, method, treatment);
  // `td.explain` knows a double only by its identity, and a double has no use for `this`.
  if (treatment === 'wrap' && isTestDouble(method)) return method;
  const bound = treatment === 'bind' ? method.bind(instance) : bindInProxy(method, instance);
  return addsSharedListener(slot, key) ? warningOfListeners(bound, slot, key) : bound;
}

/** A proxy keeps the function's properties live. It is slower to call, so plain methods do without. */
function bindInProxy(method: Method, instance: object): Method {
  return new Proxy(method, { apply: (target, _this, args) => Reflect.apply(target, instance, args) });
}

function bindExternal(
  external: ExternalCalls,
  slot: Slot,
  key: PropertyKey,
  method: Method,
  treatment: Treatment,
): Method {
  const instance = slot.value;
  const invoke = (args: unknown[]): unknown => Reflect.apply(method, instance, args);
  if (treatment === 'wrap') {
    return new Proxy(method, { apply: (_, _this, args) => external.call(slot, key, invoke, args) });
  }
  const bound = (...args: unknown[]): unknown => external.call(slot, key, invoke, args);
  return Object.defineProperty(bound, 'length', { value: method.length });
}

/** A decorator is the application's own code, so a call to it is not external. Its calls to the inner client are. */
function externalCallsOf(slot: Slot): ExternalCalls | undefined {
  return slot.inner === undefined ? slot.provider.definition.external : undefined;
}

/** Calls the instance of `slot`, or its method `key`, by way of `invoke`. For an external client the call is external. */
export function callInstance(
  slot: Slot,
  key: PropertyKey | undefined,
  invoke: (args: unknown[]) => unknown,
  args: unknown[],
): unknown {
  const external = externalCallsOf(slot);
  return external ? external.call(slot, key, invoke, args) : invoke(args);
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
