import { badArgument, notAHandle } from '../errors.js';
import type { Provider } from '../model.js';
import { runtime } from '../runtime.js';
import { nameOf } from './name.js';

export function providerOf(value: unknown): Provider | undefined {
  return runtime.handles.get(value as object);
}

export function requireProvider(what: string, value: unknown): Provider {
  const provider = providerOf(value);
  if (!provider) throw notAHandle(what, value);
  return provider;
}

/** The providers in `provider`'s option `uses`. */
export function usesOf(provider: Provider): Provider[] {
  const { uses } = provider;
  if (!uses) return [];
  const handles = typeof uses === 'function' ? uses() : uses;
  if (!Array.isArray(handles)) throw badArgument(`\`uses\` of "${nameOf(provider)}"`, 'a list of handles', handles);
  return handles.map(
    (handle) => providerOf(handle) ?? requireProvider(`Each of \`uses\` of "${nameOf(provider)}"`, handle),
  );
}

/** Whether `value` is a handle. It never builds. */
export function isHandle(value: unknown): boolean {
  return runtime.handles.has(value as object);
}
