// What a package tells core about its own providers and containers, without loading @di/core/internal. In CommonJS that
// entry is a second copy of core's code.

/** A factory that has this key belongs to settings or to a package's own workings, and `fakeAllBut` leaves it alone. */
export const NEVER_FAKED: unique symbol = Symbol.for('@di/never faked');

/** The factory of a `@service` class has the name of that class under this key, for errors that give a line to write. */
export const CLASS_NAME: unique symbol = Symbol.for('@di/class name');

/** A container that has this key deals with its own `DI_LIVE` errors, so they do not fail the sandbox around it. */
export const HANDLES_LIVE_ERRORS: unique symbol = Symbol.for('@di/handles live errors');

/** Marks `factory` with `NEVER_FAKED`, and returns it. */
export function neverFake<Factory extends () => object>(factory: Factory): Factory {
  return Object.defineProperty(factory, NEVER_FAKED, { value: true });
}
