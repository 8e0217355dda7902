// This package is not published. A public type must not refer to one of its types, which users could not resolve.
export { type Checks, createChecks, typeOf } from './checks.js';
export { unfaked } from './fake-timers.js';
export { INTERNALS_VERSION } from './internals-version.js';
export { CLASS_NAME, HANDLES_LIVE_ERRORS, NEVER_FAKED, neverFake } from './marks.js';
export { type PromiseWithResolvers, withResolvers } from './promise.js';
export { aBoolean, aDuration, aFunction, aName, anAbortSignal, aString, LONGEST_TIMER_MS, type Rule } from './rules.js';
export { findHandles, handleBehind, isArrayOrPlainObject } from './sources.js';
export { ASYNC_DISPOSE, DISPOSE, HANDLE, INSPECT } from './symbols.js';
export { isObject, isPlain, isThenable, ownValue } from './values.js';
