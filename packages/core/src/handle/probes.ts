// Keys that loggers, test runners and module loaders read from any value that passes by. Reading one builds nothing.
import type { Provider, Slot } from '../model.js';
import { use } from '../resolve/use.js';
import { currentState } from '../scope/context.js';
import { peekInstance } from '../scope/locate.js';

export function isProbe(key: string | symbol): boolean {
  return key === '$$typeof' || key === 'asymmetricMatch' || key === '__esModule';
}

/** The slot to read `key` from. For a probe, that is none unless the instance exists. */
export function slotFor(provider: Provider, key: string | symbol): Slot | undefined {
  return isProbe(key) ? peekInstance(provider, currentState()) : use(provider);
}
