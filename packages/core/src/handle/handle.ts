// A handle is a proxy. Each of its traps finds the caller's instance, and passes the operation on to that.
import { INSPECT } from '@di/helpers';
import { use } from '../build/use.js';
import { misuse } from '../state/errors.js';
import { handleCodeOf } from '../state/handle-code.js';
import type { Method, Provider, Slot } from '../state/model.js';
import { providerOf } from '../state/registry.js';
import { callInstance, unbindMethod } from './methods.js';
import { has, read, readInherited } from './read.js';
import { print } from './tools/print.js';
import { rethrowUnlessPrinting } from './tools/probes.js';
import { descriptorForRestore, slotToDefineGetter, slotToWrite } from './tools/spies.js';

type Key = string | symbol;

/**
 * A handle's traps. The proxy's target is an empty object, array or function, so that one handle can serve many
 * instances. The provider is in a private field, where no printer can follow it to an instance.
 */
class Handle implements ProxyHandler<object> {
  readonly #provider: Provider;

  constructor(provider: Provider) {
    this.#provider = provider;
    // V8 looks a trap up at every use, and finds an own property of a small object soonest.
    this.get = provider.kind === 'function' ? this.#getOfFunction : new.target.prototype.get;
  }

  /** A class may extend the handle, and must then be `this` in the static members that it inherits. */
  #getOfFunction(_target: object, key: Key, receiver?: object): unknown {
    const { handle } = this.#provider;
    const isSubclass =
      receiver !== handle && typeof receiver === 'function' && Object.prototype.isPrototypeOf.call(handle, receiver);
    return isSubclass ? readInherited(this.#provider, key, receiver) : read(this.#provider, key);
  }

  get(_target: object, key: Key): unknown {
    return read(this.#provider, key);
  }

  has(_target: object, key: Key): boolean {
    return has(this.#provider, key);
  }

  // In the three traps that write, the slot has no value if a test runner restores a spy on an instance that is gone.
  set(_target: object, key: Key, value: unknown, receiver: unknown): boolean {
    const slot = slotToWrite(this.#provider, 'set', key, value);
    // An object that inherits from the handle gets the property itself.
    const holder = receiver === this.#provider.handle ? slot.value : receiver;
    return !slot.value || Reflect.set(slot.value, key, unbindMethod(slot, value), holder);
  }

  defineProperty(target: object, key: Key, descriptor: PropertyDescriptor): boolean {
    if ((isLength(target, key) ? descriptor.writable : descriptor.configurable) === false)
      throw cannotLock(this.#provider);
    const slot = descriptor.get
      ? slotToDefineGetter(this.#provider, key, descriptor.get)
      : slotToWrite(this.#provider, 'define', key, descriptor.value);
    if ('value' in descriptor) descriptor.value = unbindMethod(slot, descriptor.value);
    return !slot.value || Reflect.defineProperty(slot.value, key, descriptor);
  }

  deleteProperty(_target: object, key: Key): boolean {
    const { value } = slotToWrite(this.#provider, 'delete', key);
    return !value || Reflect.deleteProperty(value, key);
  }

  getOwnPropertyDescriptor(target: object, key: Key): PropertyDescriptor | undefined {
    const provider = this.#provider;
    const descriptor =
      descriptorForRestore(provider, key) ?? Reflect.getOwnPropertyDescriptor(instanceOf(provider), key);
    // A proxy may report a property as locked only if its target has it so, and an array's length is the one case.
    return descriptor && { ...descriptor, ...(isLength(target, key) ? { writable: true } : { configurable: true }) };
  }

  ownKeys(): Key[] {
    return Reflect.ownKeys(instanceOrShape(this.#provider));
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(instanceOrShape(this.#provider));
  }

  setPrototypeOf(_target: object, prototype: object | null): boolean {
    return Reflect.setPrototypeOf(instanceOf(this.#provider), prototype);
  }

  preventExtensions(): never {
    throw cannotLock(this.#provider);
  }

  apply(_target: object, self: unknown, args: unknown[]): unknown {
    const slot = use(this.#provider);
    const instance = callableIn(slot);
    if (slot.provider.definition.external === undefined) return Reflect.apply(instance, self, args);
    return callInstance(slot, undefined, (given) => Reflect.apply(instance, self, given), args);
  }

  construct(_target: object, args: unknown[], newTarget: object): object {
    const slot = use(this.#provider);
    const instance = callableIn(slot);
    const made = newTarget === this.#provider.handle ? instance : (newTarget as Method);
    return callInstance(slot, undefined, (given) => Reflect.construct(instance, given, made), args) as object;
  }

  /** Node prints a proxy's target without asking the traps, and may pass either as `this`. */
  [INSPECT](): string {
    return print(providerOf(this) ?? this.#provider);
  }
}

export function createHandle(provider: Provider): object {
  const traps = new Handle(provider);
  // For an ordinary object, the traps are the target too. One object less for each provider shortens start-up.
  if (provider.kind === undefined) return new Proxy(traps, traps);
  const printer = { value: () => print(provider), configurable: true };
  return new Proxy(Object.defineProperty(shapeOf(provider), INSPECT, printer), traps);
}

/** An empty value of the provider's kind. A bound function can be called and constructed, and has no locked keys. */
function shapeOf({ kind }: Provider): object {
  return kind === 'function' ? Object.bind(undefined) : kind ? [] : {};
}

/** The fake of a function or class may be an object with just the members that a test needs. */
function callableIn({ provider, value }: Slot): Method {
  if (typeof value === 'function') return value as Method;
  throw misuse(
    provider,
    `was called, but its fake is not a function. Write override(${handleCodeOf(provider)}, () => …).`,
  );
}

function instanceOf(provider: Provider): object {
  return use(provider).value as object;
}

/** The instance, or an empty value for a test runner that is printing a handle which has none. */
function instanceOrShape(provider: Provider): object {
  try {
    return instanceOf(provider);
  } catch (error) {
    rethrowUnlessPrinting(provider, error);
    return shapeOf(provider);
  }
}

function cannotLock(provider: Provider): Error {
  return misuse(provider, 'is a handle, which cannot be frozen, sealed or locked. Use resolve(handle).');
}

function isLength(target: object, key: Key): boolean {
  return key === 'length' && Array.isArray(target);
}
