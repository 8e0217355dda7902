import { aFunction } from '@di/helpers';
import { check } from '../base/check.js';

/** What `lazyText` returns: text that is rendered again each time it is converted to a string. */
export interface LazyText {
  /** Renders the text in the caller's scope. */
  toString(): string;
  /** Renders the text in the caller's scope, for `JSON.stringify`. */
  toJSON(): string;
}

/**
 * Returns an object that calls `render` each time it is used in `String()`, a template literal or JSON. `render` runs
 * in the caller's scope, so a translation can follow each request's language.
 */
export function lazyText(render: () => string): LazyText {
  check.checkArgument('The argument of lazyText()', render, aFunction);
  const text = (): string => String(render());
  return Object.freeze({ toString: text, toJSON: text, [Symbol.toPrimitive]: text });
}
