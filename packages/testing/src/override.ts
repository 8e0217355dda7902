import { type Container, currentContainer, DiError, type Family } from '@di/core';

function sandboxFor(caller: string): Container {
  const container = currentContainer();
  if (container) return container;
  throw new DiError(
    'DI_USAGE',
    `${caller}() was called outside a sandbox, where it would affect other tests. Wrap the test in sandbox(), call openSandbox() before it, or set setupFiles: ['@di/testing/vitest'] in Vitest.`,
  );
}

/**
 * Makes `handle` stand for `value` in the current sandbox, for every holder of the handle. It then needs no scope and no
 * await. Instances whose factories read the old one are rebuilt at next use. The value is not disposed.
 */
export function override<T extends object>(handle: T, value: NoInfer<T>): void {
  sandboxFor('override').override(handle, value);
}

/** Replaces every member of a family in the current sandbox. `factory` gets the member's key. */
export function overrideWith<Key, T extends object>(
  family: Family<Key, T>,
  factory: (key: Key) => NoInfer<T> | Promise<NoInfer<T>>,
): void;
/** Like `override`, but keeps the provider's scope: a request provider gets a new fake in each request. */
export function overrideWith<T extends object>(handle: T, factory: () => NoInfer<T> | Promise<NoInfer<T>>): void;
export function overrideWith(handle: object, factory: (key: never) => object): void {
  sandboxFor('overrideWith').overrideWith(handle, factory as () => object);
}
