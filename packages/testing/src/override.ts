import { type Container, currentContainer, type Family } from '@di/core';
import { check } from './checks.js';

/** The caller's sandbox. `caller` is the name of the function that needs one. */
export function sandboxFor(caller: string): Container {
  const container = currentContainer();
  if (container) return container;
  throw check.usage(
    `${caller}() was called outside a sandbox, where it would affect other tests. Call it in a test or in beforeEach, and not in beforeAll. Wrap the test in sandbox(), call openSandbox() before it, or set setupFiles: ['@di/testing/vitest'] in Vitest or setupFilesAfterEnv: ['@di/testing/jest'] in Jest.`,
  );
}

/**
 * Makes `handle` use `value` in the current sandbox, for all code that has the handle. It then works without its scope
 * and without `resolveAsync`. Services whose factories read the old instance are rebuilt on next use. The value is not
 * disposed. Throws `DI_USAGE` outside a sandbox.
 *
 * @example
 * await sandbox(() => {
 *   override(clock, { now: () => 0 });
 *   assert.equal(clock.now(), 0);
 * });
 */
export function override<T extends object>(handle: T, value: NoInfer<T>): void {
  sandboxFor('override').override(handle, value);
}

/** Replaces the factory of every member of a family in the current sandbox. `factory` receives the member's key. */
export function overrideWith<Key, T extends object>(
  family: Family<Key, T>,
  factory: (key: Key) => NoInfer<T> | Promise<NoInfer<T>>,
): void;
/**
 * Like `override`, but takes a factory and keeps the provider's scope, so a request service gets a new fake in each
 * request. An async factory needs `resolveAsync`. What the factory returns is not disposed.
 */
export function overrideWith<T extends object>(handle: T, factory: () => NoInfer<T> | Promise<NoInfer<T>>): void;
export function overrideWith(handle: object, factory: (key: never) => object): void {
  sandboxFor('overrideWith').overrideWith(handle, factory as () => object);
}
