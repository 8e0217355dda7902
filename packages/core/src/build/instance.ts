// From what a factory returned to an instance: its checks, its disposer and its wrapping.
import { isObject, isThenable, typeOf } from '@di/helpers';
import { append } from '../base/list.js';
import { misuse, providerError } from '../state/errors.js';
import type { Provider, Slot } from '../state/model.js';
import { providerOf } from '../state/registry.js';
import { disposerOf } from './disposer.js';

export function checkInstance(provider: Provider, builder: Slot | undefined, value: unknown): void {
  const problem = problemWith(value, provider.kind);
  if (problem !== undefined) throw providerError('DI_INVALID_INSTANCE', provider, builder, problem);
}

function problemWith(value: unknown, expected: Provider['kind']): string | undefined {
  if (!isObject(value)) {
    return `must be an object, not ${typeOf(value)}: a handle is always truthy. Wrap it as { value }. For an optional value, use token() and tryResolve().`;
  }
  // Some services, such as a Fastify app, have `then` and are no promises.
  if (mayHaveCatch(value) && 'catch' in value && isThenable(value) && !answersEveryKey(value)) {
    // This error is the one to see. The promise's own would end the process as an unhandled rejection.
    if (value instanceof Promise) value.catch(() => {});
    return 'is a promise. Await it first, or use provideAsync(). In overrideWith(), pass an async function.';
  }
  const kind = typeof value === 'function' ? 'function' : Array.isArray(value) ? 'array' : undefined;
  if (kind === expected || expected === 'any') return undefined;
  return `is ${typeOf(value)}. ${kind ? `Set kind: '${kind}'` : 'Remove `kind`'} in its options.`;
}

/** Whether `value` is a mock that has any member that it is asked for. Its `then` would never call back. */
export function answersEveryKey(value: object): boolean {
  try {
    return Reflect.get(value, 'a key that nothing has') !== undefined;
  } catch {
    return false;
  }
}

/** Reading a key that is missing takes a third of the time of `in`. A proxy may throw for it. */
function mayHaveCatch(value: object): boolean {
  try {
    return (value as Partial<Promise<unknown>>).catch !== undefined;
  } catch {
    return false;
  }
}

/** Puts what a factory returned into its slot. Runs in the factory's context. */
export function setInstance(slot: Slot, made: unknown): void {
  const { provider } = slot;
  const { external } = provider.definition;
  slot.alias = providerOf(made);
  if (slot.alias === undefined) {
    // The disposer is added first, so that what was made is disposed even if a check or a decorator throws.
    const cleanup = isObject(made) && disposerOf(slot, made);
    if (cleanup) slot.cleanups = append(slot.cleanups, cleanup);
    checkInstance(provider, slot.parent, made);
  } else if (external !== undefined && provider.overriddenIn === undefined) {
    throw misuse(provider, 'returns a handle, so `external` would do nothing. Set it on the provider of that handle.');
  }
  // Before any decorator runs, since that may use the handle at once.
  if (slot.alias !== undefined) slot.scope.container.overrides?.noteAlias(slot);
  let value = made;
  if (provider.wrap !== undefined) {
    slot.inner = made as object;
    value = provider.wrap(external ? external.handleTo(slot, slot.inner) : slot.inner);
    slot.alias = providerOf(value);
    if (slot.alias === undefined) checkInstance(provider, slot.parent, value);
    else slot.scope.container.overrides?.noteAlias(slot);
  }
  if (slot.alias === undefined) slot.value = value as object;
}
