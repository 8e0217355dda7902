/**
 * The version of `@di/core/internal`. Each package is built with the number of its release, and core compares them. Raise
 * it with any change to that entry.
 */
export const INTERNALS_VERSION: number = 1;
