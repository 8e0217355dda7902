import { check } from '../base/check.js';
import type { Scope } from '../base/types.js';

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;

/** A generator runs in the context of whoever pulls it, so each of the iterator's methods enters the scope. */
export function bindIterable(scope: Scope, source: Iterable<unknown> | AsyncIterable<unknown>): object {
  const sources = Object(source) as Record<symbol, (() => AnyIterator) | undefined>;
  const protocol = sources[Symbol.asyncIterator] ? Symbol.asyncIterator : Symbol.iterator;
  const open = sources[protocol];
  if (!open) throw check.badArgument('The argument of bindIterable()', 'an iterable', source);
  const iterator = scope.run(() => open.call(source));
  const bound: Record<string | symbol, unknown> = { [protocol]: () => bound };
  for (const method of ['next', 'return', 'throw'] as const) {
    if (iterator[method]) bound[method] = (value: unknown) => scope.run(() => iterator[method]?.(value));
  }
  return bound;
}
