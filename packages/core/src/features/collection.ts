import { aName } from '@di/helpers';
import { check } from '../base/check.js';
import { createDefinition, createProvider } from '../handle/define.js';
import { misuse } from '../state/errors.js';
import type { Provider } from '../state/model.js';
import { requireProvider } from '../state/registry.js';
import { featureState, runtime } from '../state/runtime.js';
import { reload } from './hot-reload.js';

/** The members of each collection, and the `definedAt` of the definition that they were contributed to. */
function collections(): WeakMap<Provider, { members: Set<object>; definedAt: number }> {
  return featureState('collections', () => new WeakMap());
}

export function isCollection(provider: Provider): boolean {
  return collections().has(provider);
}

/**
 * Returns a handle to a read-only array of handles, which other modules add to with `contribute`: a list of plugins,
 * for example. Reading the array builds none of them.
 *
 * Set `key` for hot reload: a module that is evaluated again then gets the same handle, and new contributions replace
 * the earlier ones.
 */
export function collection<T extends object>(name: string, options?: { key?: string | undefined }): readonly T[] {
  check.checkArgument('The argument of collection()', name, aName);
  check.checkOptions('collection', options, { key: aName });
  const list = (): readonly object[] => Object.freeze([...(collections().get(provider)?.members ?? [])]);
  const definition = createDefinition(list, undefined, { uses: list, dispose: false });
  definition.place = runtime.placeOfDefinition?.(name);
  const provider = reload('collection', options?.key, createProvider(name, definition, undefined, 'array'));
  // The list holds handles alone, so one serves every container.
  provider.fixedOwner = runtime.root;
  provider.ownSlot ??= { slot: undefined };
  if (!collections().has(provider)) collections().set(provider, { members: new Set(), definedAt: 0 });
  return provider.handle as readonly T[];
}

/** Appends `handle` to a list that `collection` returned, unless it is already in the list. */
export function contribute<T extends object>(target: readonly T[], handle: NoInfer<T>): void {
  const provider = requireProvider('The first argument of contribute()', target);
  requireProvider('The second argument of contribute()', handle);
  const { definition } = provider;
  const known = collections().get(provider);
  if (!known) throw misuse(provider, 'is not a collection. Define it with collection().');
  // After a reload the modules contribute again, and their earlier providers must not stay.
  const members = known.definedAt === definition.definedAt ? known.members : new Set<object>();
  collections().set(provider, { members: members.add(handle), definedAt: definition.definedAt });
  provider.ownSlot = { slot: undefined };
  provider.cachedSlot = definition.fixedUses = undefined;
  runtime.revision++;
}
