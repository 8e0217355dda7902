// What loggers, test runners and module loaders read from any value that passes by.
import { isAbsence } from '../../state/errors.js';
import type { Provider } from '../../state/model.js';
import { print } from './print.js';

/** What a test runner's matchers and formatters read first. */
const RUNNERS_KEYS = /^(asymmetricMatch|Symbol\((chai\/inspect|Symbol.toStringTag)\)|@@__.*)$/;
/** What they go on to read. */
const NEXT_KEYS = /^(constructor|nodeType|tagName|hasAttribute)$/;

/** The handle that a test runner is working on in this turn. */
let examined: Provider | undefined;

/** Reading one of these keys builds nothing. */
export function isProbe(key: string | symbol): boolean {
  return typeof key === 'string' && (key === '$$typeof' || key === 'asymmetricMatch' || key === '__esModule');
}

/** Returns whether `key` shows that a test runner is examining the handle, and remembers that for this turn. */
export function noteProbe(provider: Provider, key: string | symbol): boolean {
  if (!RUNNERS_KEYS.test(String(key))) return false;
  examined = provider;
  queueMicrotask(() => {
    examined = undefined;
  });
  return true;
}

/** Throws `error` again, unless a test runner is printing a handle that has no instance: that would hide its report. */
export function rethrowUnlessPrinting(provider: Provider, error: unknown): void {
  if (examined !== provider || !isAbsence(error)) throw error;
}

/** What a handle answers when `error` keeps it from its instance. Only a printer gets anything but that error. */
export function readWithoutInstance(provider: Provider, key: string | symbol, error: unknown): unknown {
  if (!isAbsence(error)) throw error;
  if (noteProbe(provider, key)) return key === Symbol.toStringTag ? 'Handle' : undefined;
  rethrowUnlessPrinting(provider, error);
  if (NEXT_KEYS.test(String(key))) return undefined;
  if (key !== 'toJSON' && key !== Symbol.iterator) throw error;
  // JSON.stringify passes an argument, and printers pass none.
  return (...args: unknown[]) => {
    if (key !== 'toJSON' || args.length > 0) throw error;
    return print(provider);
  };
}
