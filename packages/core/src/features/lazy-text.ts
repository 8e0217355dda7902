import { aFunction, checkArgument } from '../base/arguments.js';

/** Text that is rendered anew each time that it is turned into a string. */
export interface LazyText {
  toString(): string;
  toJSON(): string;
}

/** Text that is rendered at each `String()`, template or JSON use, in the caller's scope: a translation, say. */
export function lazyText(render: () => string): LazyText {
  checkArgument('The argument of lazyText()', render, aFunction);
  const text = (): string => String(render());
  return Object.freeze({ toString: text, toJSON: text, [Symbol.toPrimitive]: text });
}
