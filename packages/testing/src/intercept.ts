import { core } from './core.js';

/**
 * Wraps a service in the current sandbox: all code that has `handle` gets what `wrap` returns. The real instance keeps
 * its scope, its async factory and its disposal. It wraps an override too, and an earlier interceptor. Services whose
 * factories read the handle are rebuilt on next use. Throws `DI_USAGE` outside a sandbox.
 *
 * @example
 * intercept(stock, (real) => ({
 *   reserve: (item) => (item === 'tea' ? Promise.reject(new Error('Sold out')) : real.reserve(item)),
 * }));
 */
export function intercept<T extends object>(handle: T, wrap: (real: NoInfer<T>) => NoInfer<T>): void {
  core.intercept(handle, wrap as (real: object) => T);
}
