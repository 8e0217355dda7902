import { DiError } from '@di/core';

export function wrongFramework(expected: string): DiError {
  return usage(`This adapter was called without ${expected}. Import it from the entry of @di/http for your framework.`);
}

export function usage(message: string): DiError {
  return new DiError('DI_USAGE', message);
}

/** What to hand a framework when `setup` has failed. It would take `undefined` or 'route' for no error at all. */
export function setupError(thrown: unknown): Error {
  return Object(thrown) === thrown ? (thrown as Error) : new Error(`setup failed with ${String(thrown)}.`);
}
