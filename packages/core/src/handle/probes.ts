// What loggers, test runners and module loaders read from any value that passes by.
import type { Provider } from '../model.js';
import { currentState } from '../scope/context.js';
import { effective } from '../scope/locate.js';
import { print, stateOf } from './print.js';

const PRINTERS_KEYS =
  /^(Symbol\((chai\/inspect|Symbol.toStringTag)\)|constructor|nodeType|tagName|hasAttribute|@@__.*)$/;

/** The handle that Jest's or Vitest's formatter is working on in this turn. It lists keys next, and gets none. */
let formatting: Provider | undefined;

/** Reading one of these keys builds nothing. */
export function isProbe(key: string | symbol): boolean {
  return key === '$$typeof' || key === 'asymmetricMatch' || key === '__esModule';
}

/**
 * What a handle answers when `error` keeps it from its instance. Only the printer of a failed assertion gets anything but
 * that error: it would otherwise hide the assertion. A factory's own failure always comes through.
 */
export function readWithoutInstance(provider: Provider, key: string | symbol, error: unknown): unknown {
  const from = currentState();
  if (effective(provider, from).factory && stateOf(provider, from) === 'unbuilt') throw error;
  if (key === 'toJSON' || key === Symbol.iterator) {
    // JSON.stringify passes an argument, and printers pass none.
    return (...args: unknown[]) => {
      if (key !== 'toJSON' || args.length > 0) throw error;
      return print(provider);
    };
  }
  if (!PRINTERS_KEYS.test(String(key))) throw error;
  if (key === '@@__IMMUTABLE_RECORD__@@') {
    formatting = provider;
    queueMicrotask(() => {
      formatting = undefined;
    });
  }
  return key === Symbol.toStringTag ? 'Handle' : key === 'constructor' ? Object : undefined;
}

export function isBeingFormatted(provider: Provider): boolean {
  return formatting === provider;
}
