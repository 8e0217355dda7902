/**
 * Marks an object of a framework whose functions have been wrapped, so that they are wrapped only once. The symbol is a
 * registered one, because a process may load this package both as ESM and as CommonJS.
 */
export const INSTRUMENTED: unique symbol = Symbol.for('@di/http/watched');
