import { badArgument } from '../base/arguments.js';
import type { Provider } from '../state/model.js';
import { nameOf } from '../state/name.js';
import { providerOf, requireProvider } from '../state/registry.js';
import { runtime } from '../state/runtime.js';

/** The providers in the option `uses`. The list is kept, unless a function made it by looking at the caller's scope. */
export function usesOf(provider: Provider): Provider[] {
  const { definition } = provider;
  if (definition.used !== undefined) return definition.used;
  const { uses = [] } = definition;
  const lookedBefore = runtime.looked;
  runtime.looked = false;
  runtime.observers++;
  try {
    const handles = typeof uses === 'function' ? uses() : uses;
    const what = (): string => `\`uses\` of "${nameOf(provider)}"`;
    if (!Array.isArray(handles)) throw badArgument(what(), 'a list of handles', handles);
    const used = handles.map((handle) => providerOf(handle) ?? requireProvider(`Each item of ${what()}`, handle));
    if (!runtime.looked) definition.used = used;
    return used;
  } finally {
    runtime.observers--;
    runtime.looked ||= lookedBefore;
  }
}

/** The providers in `uses`, if they are the same for every caller. */
export function fixedUsesOf(provider: Provider): Provider[] | undefined {
  try {
    usesOf(provider);
  } catch {
    // It is called again for each caller, who gets its error.
  }
  return provider.definition.used;
}
