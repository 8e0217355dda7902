// The fallbacks are the symbols that compilers use for `using` where the platform has none.
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** A value that stands for a handle, such as a `deferred` view or a `@service` class, has the handle under this key. */
export const HANDLE: unique symbol = Symbol.for('@di/handle');
