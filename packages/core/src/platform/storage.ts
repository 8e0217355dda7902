import type { Context } from '../model.js';

/** The part of AsyncLocalStorage that this package uses. */
export interface Storage {
  getStore(): Context | undefined;
  run<Argument, Result>(context: Context, fn: (argument: Argument) => Result, argument: Argument): Result;
}
