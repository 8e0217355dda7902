/** The `code` of a `DiError`. Codes are stable, while messages may change. */
export type DiErrorCode =
  | 'DI_NO_SCOPE'
  | 'DI_CLOSED'
  | 'DI_CYCLE'
  | 'DI_NOT_READY'
  | 'DI_NOT_SUPPLIED'
  | 'DI_INVALID_INSTANCE'
  | 'DI_DISPOSE'
  | 'DI_TIMEOUT'
  | 'DI_TOO_DEEP'
  | 'DI_USAGE'
  | 'DI_CONFIG'
  | 'DI_VERIFY'
  | 'DI_START'
  | 'DI_LIVE'
  | 'DI_ROLLED_BACK'
  | 'DI_COMMIT_UNKNOWN';

const BRAND = Symbol.for('@di/core/error');

/**
 * The error that the `@di` packages throw. Check its `code`. An error that your factory throws reaches the caller as it
 * is, and is never wrapped in a `DiError`.
 */
export class DiError extends Error {
  /** What went wrong. Codes are stable, while messages may change. */
  declare readonly code: DiErrorCode;
  /** The names of the providers that were being built, ending with the one that failed. */
  declare readonly path: readonly string[];
  /** The individual failures behind this error, such as each disposer's error for `DI_DISPOSE`. It may be empty. */
  declare readonly errors: readonly unknown[];

  constructor(code: DiErrorCode, message: string, details?: { path?: readonly string[]; errors?: readonly unknown[] }) {
    super(message);
    this.code = code;
    this.path = details?.path ?? [];
    this.errors = details?.errors ?? [];
  }
}

Object.defineProperties(DiError.prototype, {
  name: { value: 'DiError', writable: true, configurable: true },
  [BRAND]: { value: true },
});
// `instanceof DiError` also holds for an error from another copy of this package.
Object.defineProperty(DiError, Symbol.hasInstance, {
  value(this: unknown, value: object): boolean {
    return this === DiError ? BRAND in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
  },
});
