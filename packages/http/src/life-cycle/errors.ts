import { DiError } from '@di/core';
import { isObject } from '@di/helpers';
import { check } from '../util/checks.js';

export function wrongFrameworkError(expected: string): Error {
  return check.usage(
    `This adapter was called without ${expected}. Import it from the entry of @di/http for your framework.`,
  );
}

/**
 * The error to pass to a framework when `setup` has failed. A thrown primitive is wrapped, because a framework would
 * take `next(undefined)` or `next('route')` for success.
 */
export function setupError(thrown: unknown): Error {
  return isObject(thrown) ? (thrown as Error) : new Error(`setup failed with ${String(thrown)}.`);
}

/** The error for a version of a framework whose internals differ from what the adapter relies on. */
export function unknownInternalsError(what: string): Error {
  return check.usage(`@di/http cannot ${what}. Use a framework version from the peerDependencies of @di/http.`);
}

/** The reason with which a disconnect aborts a scope. */
export function disconnectError(): Error {
  return new DOMException('The connection closed before the response was over.', 'AbortError');
}

const DISCONNECT_CODES: unknown[] = ['ECONNRESET', 'ERR_STREAM_PREMATURE_CLOSE', 'ERR_STREAM_UNABLE_TO_PIPE'];

/** Whether `error` is one that streams and aborted work throw when the client has left. */
export function isDisconnectError(error: unknown): boolean {
  if (!isObject(error)) return false;
  const { name, code } = error as { name?: unknown; code?: unknown };
  return name === 'AbortError' || DISCONNECT_CODES.includes(code);
}

export function statusError(status: number): Error {
  return new Error(`The response had the status ${status}.`);
}

export function stuckHandlerError(ms: number): DiError {
  return new DiError(
    'DI_TIMEOUT',
    `A request's scope is still open ${ms} ms after its response, because the promise of a handler or middleware has ` +
      'not settled. If it wraps callback-style middleware, settle it also when that middleware sends the response. ' +
      'Pass long-running work to currentScope().waitUntil().',
  );
}
