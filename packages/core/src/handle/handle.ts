import { cannotLock } from '../errors.js';
import type { Method, Provider, Slot } from '../model.js';
import { providerOf } from '../provider/registry.js';
import { use } from '../resolve/use.js';
import { currentState } from '../scope/context.js';
import { peekInstance } from '../scope/locate.js';
import { INSPECT } from '../symbols.js';
import { bindMethod, unbindMethod } from './methods.js';
import { print } from './print.js';
import { isBeingFormatted, isProbe, readWithoutInstance } from './probes.js';

const PROVIDER = Symbol('provider');

/** A proxy's target. It has the instance's shape and none of its content, so that one handle can serve many instances. */
interface Shell {
  [PROVIDER]: Provider;
}

function instanceOf(shell: Shell): object {
  return use(shell[PROVIDER]).value as object;
}

/** The slot to read `key` from. For a probe, that is none unless the instance exists. */
function slotFor(provider: Provider, key: string | symbol): Slot | undefined {
  return isProbe(key) ? peekInstance(provider, currentState()) : use(provider);
}

function printThis(this: Shell): string {
  return print(providerOf(this) ?? this[PROVIDER]);
}

const traps: ProxyHandler<Shell> = {
  get(shell, key) {
    if (key === 'then') return undefined;
    if (key === INSPECT) return printThis;
    let slot: Slot | undefined;
    try {
      slot = slotFor(shell[PROVIDER], key);
    } catch (error) {
      return readWithoutInstance(shell[PROVIDER], key, error);
    }
    if (slot === undefined) return undefined;
    const member = (slot.value as Record<PropertyKey, unknown>)[key];
    if (typeof member !== 'function' || key === 'constructor') return member;
    return member === slot.method ? slot.bound : bindMethod(slot, member as Method);
  },
  set(shell, key, value, receiver) {
    const slot = use(shell[PROVIDER]);
    // An object that inherits from the handle gets the property itself.
    const target = receiver === shell[PROVIDER].handle ? slot.value : receiver;
    return Reflect.set(slot.value as object, key, unbindMethod(slot, value), target);
  },
  has(shell, key) {
    if (key === 'then' || key === INSPECT) return key === INSPECT;
    let slot: Slot | undefined;
    try {
      slot = slotFor(shell[PROVIDER], key);
    } catch (error) {
      readWithoutInstance(shell[PROVIDER], key, error);
    }
    return slot !== undefined && key in (slot.value as object);
  },
  getOwnPropertyDescriptor(shell, key) {
    const descriptor = Reflect.getOwnPropertyDescriptor(instanceOf(shell), key);
    // A proxy may report a property as locked only if its target has it so, and an array's length is the one case.
    return descriptor && { ...descriptor, ...(isLength(shell, key) ? { writable: true } : { configurable: true }) };
  },
  defineProperty(shell, key, descriptor) {
    if (isLength(shell, key) ? descriptor.writable === false : descriptor.configurable === false) {
      throw cannotLock(shell[PROVIDER]);
    }
    const slot = use(shell[PROVIDER]);
    if ('value' in descriptor) descriptor.value = unbindMethod(slot, descriptor.value);
    return Reflect.defineProperty(slot.value as object, key, descriptor);
  },
  deleteProperty: (shell, key) => Reflect.deleteProperty(instanceOf(shell), key),
  ownKeys: (shell) => Reflect.ownKeys(isBeingFormatted(shell[PROVIDER]) ? shapeOf(shell[PROVIDER]) : instanceOf(shell)),
  getPrototypeOf(shell) {
    try {
      return Reflect.getPrototypeOf(instanceOf(shell));
    } catch (error) {
      return (readWithoutInstance(shell[PROVIDER], 'constructor', error) as ObjectConstructor).prototype;
    }
  },
  setPrototypeOf: (shell, prototype) => Reflect.setPrototypeOf(instanceOf(shell), prototype),
  preventExtensions(shell) {
    throw cannotLock(shell[PROVIDER]);
  },
  apply: (shell, self, args) => Reflect.apply(instanceOf(shell) as Method, self, args),
  construct(shell, args, newTarget) {
    const target = instanceOf(shell) as Method;
    return Reflect.construct(target, args, newTarget === shell[PROVIDER].handle ? target : newTarget);
  },
};

function isLength(shell: Shell, key: string | symbol): boolean {
  return key === 'length' && Array.isArray(shell);
}

function shapeOf({ kind }: Provider): object {
  // A bound function can be called and constructed, and has no locked `prototype`.
  return kind === 'function' ? Object.bind(undefined) : kind ? [] : {};
}

export function createHandle(provider: Provider): object {
  const shape = shapeOf(provider);
  // Node prints a proxy's target without asking the traps.
  Object.defineProperty(shape, INSPECT, { value: printThis, configurable: true });
  Object.defineProperty(shape, PROVIDER, { value: provider, configurable: true });
  return new Proxy(shape as Shell, traps);
}
