/** What went wrong. Codes are stable; messages are not. */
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
  | 'DI_ROLLED_BACK'
  | 'DI_COMMIT_UNKNOWN';

const BRAND = Symbol.for('@di/core/error');

/** Every error of the `@di` packages. A factory's own error is never wrapped in one. */
export class DiError extends Error {
  declare readonly code: DiErrorCode;
  /** The names of the providers that were being built, ending in the one at fault. */
  declare readonly path: readonly string[];
  /** The failures that this error gathers, as for `DI_DISPOSE`. Otherwise empty. */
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
