import { usage } from './errors.js';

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

/** One mounted adapter: its checked options, and the token that it supplies. */
export interface Mount {
  readonly token: object;
  readonly setup: Callback | undefined;
  readonly onError: Callback | undefined;
  readonly graceMs: number;
}

type Callback = (...args: unknown[]) => unknown;

export const DEFAULT_GRACE_MS = 5000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function createMount<Args extends unknown[]>(caller: string, token: object, options: Options<Args> = {}): Mount {
  if (typeof options !== 'object' || options === null) throw usage(`The options of ${caller}() must be an object.`);
  // `app.use(requestScope)` gets here with a request for options.
  if ('method' in options || 'req' in options) throw usage(`${caller} must be called: write ${caller}().`);
  const { setup, onError, graceMs = DEFAULT_GRACE_MS, ...unknown } = options;
  const [stray] = Object.keys(unknown);
  if (stray) throw usage(`${caller}() has no option "${stray}". It takes: setup, onError, graceMs.`);
  for (const [name, value] of Object.entries({ setup, onError })) {
    if (value !== undefined) checkFunction(`The option "${name}" of ${caller}()`, value);
  }
  if (!(typeof graceMs === 'number' && graceMs >= 0 && graceMs <= LONGEST_TIMER_MS)) {
    throw usage(`The option "graceMs" of ${caller}() must be a number of milliseconds from 0 to ${LONGEST_TIMER_MS}.`);
  }
  return { token, setup, onError, graceMs } as Mount;
}

export function checkFunction(what: string, value: unknown): void {
  if (typeof value !== 'function') throw usage(`${what} must be a function.`);
}
