import { check } from '../base/check.js';
import type { Provider } from '../state/model.js';
import { nameOf } from '../state/name.js';
import { providerOf, requireProvider } from '../state/registry.js';
import { runtime } from '../state/runtime.js';

/** The providers in the option `uses`. The list is kept, unless a function made it by looking at the caller's scope. */
export function usesOf(provider: Provider): Provider[] {
  return provider.definition.fixedUses ?? evaluateUses(provider);
}

function evaluateUses(provider: Provider): Provider[] {
  const { definition } = provider;
  const { uses = [] } = definition;
  // This call may itself be inside a `uses` function.
  const didReadScopeBefore = runtime.didReadScope;
  runtime.didReadScope = false;
  try {
    const handles = typeof uses === 'function' ? uses() : uses;
    const what = (): string => `\`uses\` of "${nameOf(provider)}"`;
    if (!Array.isArray(handles)) throw check.badArgument(what(), 'a list of handles', handles);
    const providers = handles.map((handle) => providerOf(handle) ?? requireProvider(`Each item of ${what()}`, handle));
    if (!runtime.didReadScope) definition.fixedUses = providers;
    return providers;
  } finally {
    runtime.didReadScope ||= didReadScopeBefore;
  }
}

/** The providers in `uses`, if they are the same for every caller. */
export function fixedUsesOf(provider: Provider): Provider[] | undefined {
  try {
    usesOf(provider);
  } catch {
    // A function that throws is called again for each caller, who then gets the error.
  }
  return provider.definition.fixedUses;
}
