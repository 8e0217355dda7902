import { keyOf } from '../features/hot-reload.js';
import { fieldsOf } from '../graph/fields.js';
import { usesOf } from '../graph/uses.js';
import { type ProviderState, stateOf } from '../handle/tools/print.js';
import { locateInService } from '../lookup/locate.js';
import { currentCaller } from '../state/context.js';
import type { Provider } from '../state/model.js';
import { nameOf } from '../state/name.js';
import { requireProvider } from '../state/registry.js';

/** What `providerInfo` returns: a description of a provider, as seen from the caller's scope. */
export interface ProviderInfo {
  /** Its `name` option. By default this is the file and line where it was defined. */
  readonly name: string;
  /** Its `scope` option, such as `'singleton'` or `'request'`. */
  readonly scope: string;
  /** Which factories it has. A `'two-way'` provider has both a sync and an async one, and a `'token'` has none. */
  readonly type: 'sync' | 'async' | 'two-way' | 'token';
  /** Whether its instance exists. `'no scope'` means that the scope it needs is not open. */
  readonly state: ProviderState;
  /** Whether an override replaces it in the caller's scope or container. */
  readonly overridden: boolean;
  /**
   * The handles in its `uses` option. Once it is built, this also lists the handles that its factory read and those in
   * the instance's fields. Each handle appears once.
   */
  readonly dependencies: readonly { readonly handle: object; readonly via: 'uses' | 'read' | 'field' }[];
  /** Its `check` option, to be called with the instance. It is `undefined` for an overridden provider. */
  readonly check: ((instance: object) => unknown) | undefined;
}

/** Describes the provider behind a handle, for tools such as `@di/inspect`. It never builds the instance. */
export function providerInfo(handle: object): ProviderInfo {
  const provider = requireProvider('The argument of providerInfo()', handle);
  const { provider: current, slot } = locateInService(provider, currentCaller());

  const dependencies = new Map<object, 'uses' | 'read' | 'field'>();
  const add = (via: 'uses' | 'read' | 'field', providers: Provider[]): void => {
    for (const each of providers) {
      if (!dependencies.has(each.handle)) dependencies.set(each.handle, via);
    }
  };
  add('uses', usesOf(current));
  const reads = (slot?.state === 'ready' && slot.reads) || [];
  add(
    'read',
    reads.filter((read) => read.direct).map((read) => read.slot.provider),
  );
  add('field', slot ? fieldsOf(slot) : []);

  const { factory, asyncFactory } = provider.definition;
  return {
    name: nameOf(provider),
    scope: provider.scope,
    type: factory ? (asyncFactory ? 'two-way' : 'sync') : asyncFactory ? 'async' : 'token',
    state: stateOf(provider),
    overridden: current !== provider,
    dependencies: [...dependencies].map(([each, via]) => ({ handle: each, via })),
    check: current.definition.check,
  };
}

/**
 * Returns the `key` option of a handle's provider, or of its family. It is for libraries whose own state must outlast a
 * reload when the provider does. It calls no `uses` function, so it is safe while modules load.
 */
export function providerKey(handle: object): string | undefined {
  return keyOf(requireProvider('The argument of providerKey()', handle).definition);
}
