import { cannotLock } from '../errors.js';
import type { Method, Provider, Slot } from '../model.js';
import { use } from '../resolve/use.js';
import { currentState } from '../scope/context.js';
import { peekInstance } from '../scope/locate.js';
import { INSPECT } from '../symbols.js';
import { bindMethod, unbindMethod } from './methods.js';
import { excuse, isProbe, noteProbe, readWithoutInstance } from './probes.js';
import { printThis, Shell, shapeOf } from './shell.js';
import { DELETE, slotToWrite } from './spies.js';

const providerIn = Shell.providerOf;

function instanceOf(shell: Shell): object {
  return use(providerIn(shell)).value as object;
}

/** The instance, or an empty object for a test runner that is printing a handle which has none. */
function instanceOrShape(shell: Shell): object {
  try {
    return instanceOf(shell);
  } catch (error) {
    excuse(providerIn(shell), error);
    return shapeOf(providerIn(shell));
  }
}

/** The slot to read `key` from. For a probe, that is none unless the instance exists. */
function slotFor(provider: Provider, key: string | symbol): Slot | undefined {
  if (!isProbe(key)) return use(provider);
  noteProbe(provider, key);
  return peekInstance(provider, currentState());
}

// In the traps that write, a slot has no value where a spy is restored on an instance that is gone.
const traps: ProxyHandler<Shell> = {
  get(shell, key) {
    if (key === 'then') return undefined;
    if (key === INSPECT) return printThis;
    let slot: Slot | undefined;
    try {
      slot = slotFor(providerIn(shell), key);
    } catch (error) {
      return readWithoutInstance(providerIn(shell), key, error);
    }
    if (slot === undefined) return undefined;
    const member = (slot.value as Record<PropertyKey, unknown>)[key];
    return typeof member !== 'function' || key === 'constructor' ? member : bindMethod(slot, member as Method);
  },
  set(shell, key, value, receiver) {
    const slot = slotToWrite(providerIn(shell), key, value);
    // An object that inherits from the handle gets the property itself.
    const target = receiver === providerIn(shell).handle ? slot.value : receiver;
    return !slot.value || Reflect.set(slot.value, key, unbindMethod(slot, value), target);
  },
  has(shell, key) {
    if (key === 'then' || key === INSPECT) return key === INSPECT;
    let slot: Slot | undefined;
    try {
      slot = slotFor(providerIn(shell), key);
    } catch (error) {
      readWithoutInstance(providerIn(shell), key, error);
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
      throw cannotLock(providerIn(shell));
    }
    const slot = slotToWrite(providerIn(shell), key, descriptor.value);
    if ('value' in descriptor) descriptor.value = unbindMethod(slot, descriptor.value);
    return !slot.value || Reflect.defineProperty(slot.value, key, descriptor);
  },
  deleteProperty(shell, key) {
    const { value } = slotToWrite(providerIn(shell), key, DELETE);
    return !value || Reflect.deleteProperty(value, key);
  },
  ownKeys: (shell) => Reflect.ownKeys(instanceOrShape(shell)),
  getPrototypeOf: (shell) => Reflect.getPrototypeOf(instanceOrShape(shell)),
  setPrototypeOf: (shell, prototype) => Reflect.setPrototypeOf(instanceOf(shell), prototype),
  preventExtensions(shell) {
    throw cannotLock(providerIn(shell));
  },
  apply: (shell, self, args) => Reflect.apply(instanceOf(shell) as Method, self, args),
  construct(shell, args, newTarget) {
    const target = instanceOf(shell) as Method;
    return Reflect.construct(target, args, newTarget === providerIn(shell).handle ? target : newTarget);
  },
};

function isLength(shell: Shell, key: string | symbol): boolean {
  return key === 'length' && Array.isArray(shell);
}

export function createHandle(provider: Provider): object {
  return new Proxy(new Shell(provider), traps);
}
