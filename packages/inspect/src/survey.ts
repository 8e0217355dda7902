import { type ProviderInfo, providerInfo } from '@di/core';
import type { Found } from './sources.js';

/** What is known of each handle, in the order of finding. */
export type Survey = Map<object, ProviderInfo>;

/** The default name of a provider: the place of its definition. */
const PLACE = /\.[cm]?[jt]sx?:\d+$|^anonymous$/;

/** `providerInfo`, with the name of its export for a provider that has none of its own. */
export function describe(handle: object, found: Found): ProviderInfo {
  const info = providerInfo(handle);
  const exported = found.get(handle);
  return exported && exported !== 'default' && PLACE.test(info.name) ? { ...info, name: exported } : info;
}

/** Describes the handles and all that they are known to depend on, but for those of which `infoOf` gives nothing. */
export function survey(handles: Iterable<object>, infoOf: (handle: object) => ProviderInfo | undefined): Survey {
  const known: Survey = new Map();
  const pending = new Set(handles);
  for (const handle of pending) {
    const info = infoOf(handle);
    if (!info) continue;
    known.set(handle, info);
    for (const dependency of info.dependencies) pending.add(dependency.handle);
  }
  return known;
}
