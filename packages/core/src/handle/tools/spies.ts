// A test runner may restore a spy after its sandbox or request has ended. The handle means another instance by then, and
// must not be given the first one's method.
import { use } from '../../build/use.js';
import { builtSlot } from '../../lookup/aliases.js';
import { currentCaller } from '../../state/context.js';
import type { Method, Provider, Slot } from '../../state/model.js';
import { runtime } from '../../state/runtime.js';
import { bindMethod, handOutUnboundOnce } from '../methods.js';
import { isMock, isSinonDouble, isTestDouble } from './doubles.js';

interface Spy {
  slot: Slot;
  key: PropertyKey;
  original: Method;
  /** The form in which the handle gave out a method. A spy on a getter has none. */
  bound: Method | undefined;
  inherited: boolean;
  /** False for a plain function, as in `sinon.replace(clock, 'now', () => 0)`. The application may have written that. */
  isDouble: boolean;
  /** Set if sinon has wrapped the method. Its restore reads the descriptor before it writes, and again afterwards. */
  sinonStub: Method | undefined;
  /** A restored spy stays in the list, because Vitest restores a spy again with all the others. */
  restored?: boolean;
}

type Write = 'set' | 'define' | 'delete';

const spies = new WeakMap<Provider, Spy[]>();

/** The spy that sinon has just written back where the handle has no instance, until sinon has finished with it. */
let beingRestored: Spy | undefined;

/** The slot that a write is meant for: the caller's, unless the write restores a spy on another. */
export function slotToWrite(provider: Provider, write: Write, key: PropertyKey, value?: unknown): Slot {
  const restoredSlot = restoreSpy(provider, write, key, value);
  if (restoredSlot) return restoredSlot;
  const slot = use(provider);
  if (typeof value === 'function') noteSpy(provider, slot, write, key, value as Method);
  return slot;
}

/** `slotToWrite` for a getter that is being defined, as by `spyOn(handle, 'name', 'get')` and by its restore. */
export function slotToDefineGetter(provider: Provider, key: PropertyKey, getter: unknown): Slot {
  const restoredSlot = restoreSpy(provider, 'define', key, getter);
  if (restoredSlot) return restoredSlot;
  const slot = use(provider);
  if (!isMock(getter)) return slot;
  const instance = slot.value as object;
  // The restore defines the old getter again, or the old value if it was a data property.
  const descriptor = findDescriptor(instance, key);
  const original = descriptor?.get ?? descriptor?.value;
  const inherited = !Object.hasOwn(instance, key);
  addSpy(provider, { slot, key, original, bound: undefined, inherited, isDouble: true, sinonStub: undefined });
  return slot;
}

/** What to tell sinon of a method that it is restoring where the handle has no instance. Nothing is built for that. */
export function descriptorForRestore(provider: Provider, key: PropertyKey): PropertyDescriptor | undefined {
  const spy = spies
    .get(provider)
    ?.find((each) => each.key === key && each.sinonStub && (!each.restored || each === beingRestored));
  if (!spy || builtSlot(provider, currentCaller())) return undefined;
  return { value: spy.original, writable: true, configurable: true };
}

/** The last step of sinon's restore reads this key from the object. */
export function isSinonsLastRead(key: string | symbol): boolean {
  return typeof key === 'symbol' && key.description === 'SinonType';
}

export function endRestore(): void {
  beingRestored = undefined;
}

function noteSpy(provider: Provider, slot: Slot, write: Write, key: PropertyKey, replacement: Method): void {
  const sinonStub = write === 'define' && isSinonDouble(replacement) ? replacement : undefined;
  // Sinon reads the method back, and deletes it unless it gets the very function that it has defined.
  if (sinonStub) handOutUnboundOnce(sinonStub);
  // Outside tests a program may assign a function in every request, and no list must grow with that.
  const isTesting = runtime.guards?.has('testing') === true;
  const isDouble = isMock(replacement) || isTestDouble(replacement) || isSinonDouble(replacement);
  if (!isDouble && !isTesting) return;

  const instance = slot.value as Record<PropertyKey, unknown>;
  const original = (isDouble ? instance[key] : findDescriptor(instance, key)?.value) as Method;
  if (typeof original !== 'function') return;
  const bound = bindMethod(slot, key, original);
  addSpy(provider, { slot, key, original, bound, inherited: !Object.hasOwn(instance, key), isDouble, sinonStub });
}

function addSpy(provider: Provider, spy: Spy): void {
  const list = spies.get(provider) ?? [];
  list.push(spy);
  spies.set(provider, list);
}

/** Not a read of the member, because a write must not run a getter, nor make a strict fake throw. */
function findDescriptor(instance: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let holder: object | null = instance; holder !== null; holder = Reflect.getPrototypeOf(holder)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/** If the write restores a spy, notes that and returns the slot that was spied on. */
function restoreSpy(provider: Provider, write: Write, key: PropertyKey, value: unknown): Slot | undefined {
  const list = spies.get(provider);
  if (!list) return undefined;
  const current = builtSlot(provider, currentCaller());
  const matches = list.filter((spy) => spy.key === key && restores(spy, write, value, current));
  // An instance may have had several spies in turn, and the one that is being restored is the latest.
  const own = matches.filter(({ slot }) => slot === current).at(-1);
  const spy = own ?? matches.find(({ restored }) => !restored) ?? matches[0];
  if (!spy) return undefined;
  spy.restored = true;
  // `sinon.restore()` restores each stub again, which outside the test would build the service just to look at it.
  if (spy.sinonStub) Reflect.set(spy.sinonStub, 'restore', () => {});
  if (spy.sinonStub && !current) {
    beingRestored = spy;
    // An older sinon has no last read. Not queueMicrotask, which its fake timers may replace.
    Promise.resolve().then(endRestore);
  }
  return spy.slot;
}

/**
 * Jest and testdouble assign the bound form that they read, and the others define the original. An inherited method may
 * be deleted.
 */
function restores(spy: Spy, write: Write, value: unknown, current: Slot | undefined): boolean {
  if (write !== 'delete')
    return (spy.bound !== undefined && value === spy.bound) || (write === 'define' && value === spy.original);
  if (!spy.inherited || (spy.restored && current)) return false;
  // Where the caller's own instance has such a property, the application may be deleting that.
  return spy.isDouble || !current || current === spy.slot || !Object.hasOwn(current.value as object, spy.key);
}
