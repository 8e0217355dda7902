// Replaces the handles in an argument with the caller's instances: at any depth, through arrays and plain objects.
import { isObject, isPlain, ownValue } from '@di/helpers';
import { DiError } from '../../base/di-error.js';
import { append } from '../../base/list.js';
import { use } from '../../build/use.js';
import { providerOf } from '../../state/registry.js';

/** An argument with up to this many objects in it is first tried as a flat one. */
const MOST_FLAT_MEMBERS = 32;

/** The errors which say that a handle, or something that its factory needs, has no instance for the caller. */
const ABSENCES = new Set(['DI_NO_SCOPE', 'DI_NOT_SUPPLIED', 'DI_NOT_READY', 'DI_CLOSED']);

type InstanceOf = (member: unknown) => unknown;

/** `value` with an instance in place of each handle. Only what holds one is copied. */
export function withInstances<Value>(value: Value): Value {
  return replaceHandles(value, requiredInstanceOf) as Value;
}

/** Like `withInstances`, but a handle that has no instance here stays. */
export function withPresentInstances(value: unknown): unknown {
  return replaceHandles(value, (member) => {
    try {
      return requiredInstanceOf(member);
    } catch (error) {
      if (error instanceof DiError && ABSENCES.has(error.code)) return member;
      throw error;
    }
  });
}

function replaceHandles(value: unknown, instanceOf: InstanceOf): unknown {
  if (!isObject(value)) return value;
  if (providerOf(value) !== undefined) return instanceOf(value);
  const members = objectsIn(value);
  if (members === undefined) return value;
  // Most arguments are flat. They need none of the maps that `copyDeeply` keeps for nested and cyclic data.
  let hasHandle = false;
  for (const member of members) {
    if (providerOf(member) !== undefined) hasHandle = true;
    else if (members.length > MOST_FLAT_MEMBERS || objectsIn(member) !== undefined)
      return copyDeeply(value, instanceOf);
  }
  return hasHandle ? fillCopy(emptyCopyOf(value), value, instanceOf) : value;
}

function requiredInstanceOf(member: unknown): unknown {
  const provider = providerOf(member);
  return provider === undefined ? member : use(provider).value;
}

/** Copies each object that holds a handle, and each object on the way from `root` to one. */
function copyDeeply(root: object, instanceOf: InstanceOf): object {
  /** Each object that was found, with those that hold it. The loops grow their own lists, and so need no recursion. */
  const holders = new Map<object, object[]>([[root, []]]);
  const changed = new Set<object>();
  for (const holder of holders.keys()) {
    for (const member of objectsIn(holder) ?? []) {
      if (providerOf(member)) changed.add(holder);
      else if (holders.has(member)) holders.get(member)?.push(holder);
      else if (objectsIn(member)) holders.set(member, [holder]);
    }
  }
  const copies = new Map<unknown, object>();
  for (const each of changed) {
    copies.set(each, emptyCopyOf(each));
    for (const holder of holders.get(each) as object[]) changed.add(holder);
  }
  const replace = (member: unknown): unknown => copies.get(member) ?? instanceOf(member);
  for (const each of changed) fillCopy(copies.get(each) as object, each, replace);
  return copies.get(root) ?? root;
}

/** The objects and functions in an array or a plain object, if it has any. No getter of an object runs. */
function objectsIn(value: object): object[] | undefined {
  let found: object[] | undefined;
  try {
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) found = collect(found, value[index]);
    } else if (typeof value === 'object' && isPlain(value)) {
      for (const key of Object.getOwnPropertyNames(value)) found = collect(found, ownValue(value, key));
      for (const key of Object.getOwnPropertySymbols(value)) found = collect(found, ownValue(value, key));
    }
  } catch {
    // Somebody else's proxy may refuse to be looked into. It goes to the client as it is.
    return undefined;
  }
  return found;
}

function collect(found: object[] | undefined, member: unknown): object[] | undefined {
  return isObject(member) ? append(found, member) : found;
}

function emptyCopyOf(value: object): object {
  return Array.isArray(value) ? value.slice() : Object.create(Object.getPrototypeOf(value));
}

function fillCopy(copy: object, original: object, replace: (member: unknown) => unknown): object {
  if (Array.isArray(copy)) {
    for (let index = 0; index < copy.length; index++) if (isObject(copy[index])) copy[index] = replace(copy[index]);
    return copy;
  }
  for (const key of Reflect.ownKeys(original)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(original, key) as PropertyDescriptor;
    if ('value' in descriptor) descriptor.value = replace(descriptor.value);
    Object.defineProperty(copy, key, descriptor);
  }
  return copy;
}
