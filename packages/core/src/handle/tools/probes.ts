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

/** Notes a key that found no instance, and tells whether it shows that a test runner is at work. */
export function noteProbe(provider: Provider, key: string | symbol): boolean {
  if (!RUNNERS_KEYS.test(String(key))) return false;
  examined = provider;
  queueMicrotask(() => {
    examined = undefined;
  });
  return true;
}

/** Throws `error` again, unless it just says that there is no instance and it would hide a failed assertion. */
export function excuse(provider: Provider, error: unknown): void {
  if (examined !== provider || !isAbsence(error)) throw error;
}

/** What a handle answers when `error` keeps it from its instance. Only a printer gets anything but that error. */
export function readWithoutInstance(provider: Provider, key: string | symbol, error: unknown): unknown {
  if (!isAbsence(error)) throw error;
  if (noteProbe(provider, key)) return key === Symbol.toStringTag ? 'Handle' : undefined;
  excuse(provider, error);
  if (NEXT_KEYS.test(String(key))) return undefined;
  if (key !== 'toJSON' && key !== Symbol.iterator) throw error;
  // JSON.stringify passes an argument, and printers pass none.
  return (...args: unknown[]) => {
    if (key !== 'toJSON' || args.length > 0) throw error;
    return print(provider);
  };
}
