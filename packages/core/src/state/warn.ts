import { nodeProcess } from '../platform/process.js';
import type { Definition, Provider } from './model.js';
import { nameOf } from './name.js';
import { featureState } from './runtime.js';

/** Reports a likely mistake, once for a provider or a whole family. */
export function warn(code: string, provider: Provider, text: string): void {
  const warned = featureState(code, () => new WeakSet<Definition>());
  if (warned.has(provider.definition)) return;
  warned.add(provider.definition);
  nodeProcess()?.emitWarning?.(`"${nameOf(provider)}" ${text}`, { code });
}
