import { aFunction, isObject } from '@di/helpers';
import { aTimerDelay, check } from '../util/checks.js';

/** The options of every adapter. `Args` are the arguments that the framework passes to a handler. */
export interface Options<Args extends unknown[]> {
  /**
   * Runs first in each request's scope, to supply tokens or load the user. It may be async. If it throws or rejects,
   * the handler does not run.
   */
  setup?: ((...args: Args) => unknown) | undefined;
  /** Receives errors that can no longer become a response, such as a disposer's. Default: `console.error`. */
  onError?: ((error: unknown, ...args: Args) => unknown) | undefined;
  /** Milliseconds to wait, after a disconnect, for the app to end the response or stop its stream. Default: 5,000. */
  graceMs?: number | undefined;
}

/**
 * What one call of `requestScope` or `withRequestScope` sets up: the checked options, and the `request` token to
 * supply.
 */
export interface Adapter {
  readonly token: object;
  readonly setup: Callback | undefined;
  readonly onError: Callback | undefined;
  readonly graceMs: number;
}

type Callback = (...args: unknown[]) => unknown;

export const DEFAULT_GRACE_MS = 5000;

export function createAdapter<Args extends unknown[]>(
  caller: string,
  token: object,
  options: Options<Args> = {},
): Adapter {
  // With `app.use(requestScope)`, the framework calls the factory itself, and passes a request in place of the options.
  if (isObject(options) && ('method' in options || 'req' in options)) {
    throw check.usage(`${caller} must be called: write ${caller}().`);
  }
  check.checkOptions(caller, options, { setup: aFunction, onError: aFunction, graceMs: aTimerDelay });
  const { setup, onError, graceMs = DEFAULT_GRACE_MS } = options;
  return { token, setup, onError, graceMs } as Adapter;
}
