import { aBoolean, aFunction, type Rule } from '@di/helpers';
import { check } from '../base/check.js';
import type { Container, ContainerOptions, ShutdownOptions } from '../base/types.js';
import { shutDownContainer } from '../close/shutdown.js';
import { definitionOfFamily } from '../features/families/family.js';
import { Overrides } from '../features/overrides/container-overrides.js';
import { replaceContainer } from '../features/process-wide.js';
import { requireAsyncContext, TRACKS_ASYNC } from '../platform/async-context.js';
import { currentCaller } from '../state/context.js';
import { misuse, scopeClosedError } from '../state/errors.js';
import type { Method, Provider, ScopeState } from '../state/model.js';
import { isHandle, requireProvider } from '../state/registry.js';
import { runtime } from '../state/runtime.js';
import { addChild, createRoot, holdsOf } from '../state/scope.js';
import { PublicScope } from './scope.js';

const rules: Record<string, Rule> = {
  share: ['a list of handles', (value) => !isHandle(value) && Array.isArray(value)],
  processWide: aBoolean,
};

class PublicContainer extends PublicScope implements Container {
  readonly #root: ScopeState;
  readonly #overrides: Overrides;

  constructor(root: ScopeState, overrides: Overrides) {
    super(root);
    this.#root = root;
    this.#overrides = overrides;
  }

  override override(handle: object, value: object): void {
    this.#overrides.override(requireProvider('The first argument of override()', handle), value);
  }

  overrideWith(handle: object, factory: (key: never) => unknown): void {
    const replaced = definitionOfFamily(handle) ?? requireProvider('The first argument of overrideWith()', handle);
    check.checkArgument('The factory of overrideWith()', factory, aFunction);
    if ('handle' in replaced) this.#overrides.overrideWith(replaced, factory as Method);
    else this.#overrides.overrideFamily(replaced, factory as Method);
  }

  shutdown(options?: ShutdownOptions): Promise<void> {
    return shutDownContainer(this.#root, options);
  }
}

/**
 * Creates a container: a root scope with its own singletons, which inherits no scope and no override from the caller.
 * Run code in it with `container.run()`, and call `container.close()` to dispose what it built.
 */
export function createContainer(options?: ContainerOptions): Container {
  check.checkOptions('createContainer', options, rules);
  const outer = currentCaller().scope.container.root;
  if (!options?.processWide) requireAsyncContext('A container that is not process-wide');
  // In a browser, a running async factory would go on in the new container, and the outer one would keep what it read there.
  if (!TRACKS_ASYNC && holdsOf(outer).some(({ type }) => type === 'factory')) {
    requireAsyncContext('Opening a container while an async factory runs');
  }
  const shared = new Set(options?.share?.map(shareable));
  if (shared.size > 0 && outer.phase === 'closed') throw scopeClosedError(outer, 'share its singletons');

  const root = createRoot();
  const overrides = new Overrides(root, outer, shared);
  root.container.overrides = overrides;
  // The outer container must not dispose what this one still uses.
  if (shared.size > 0) addChild(outer, root);
  if (options?.processWide) replaceContainer(outer, root);

  const container = new PublicContainer(root, overrides);
  root.publicScope = container;
  return container;
}

/**
 * Returns the container that the caller runs in, if `createContainer` or a test sandbox made it. Returns `undefined` in
 * the default container.
 */
export function currentContainer(): Container | undefined {
  const { root } = currentCaller().scope.container;
  return root === runtime.root ? undefined : (root.publicScope as Container);
}

/**
 * Closes the default container permanently. It aborts every scope's signal, waits up to `timeoutMs` (default: 10,000)
 * for open scopes, and then disposes the services even if some work is still running. Call it last, once no new work
 * comes in.
 *
 * Rejects with `DI_TIMEOUT` if something did not finish in time, and with `DI_DISPOSE` if a disposer failed. Inside a
 * request, a factory or a disposer it resolves at once, and closing continues in the background.
 */
export function shutdown(options?: ShutdownOptions): Promise<void> {
  return shutDownContainer(runtime.root, options);
}

function shareable(handle: object): Provider {
  const hint = definitionOfFamily(handle) ? " (for a family, list its members, such as poolOf('acme'))" : '';
  const provider = requireProvider(`Each item of \`share\` in createContainer() or sandbox()${hint}`, handle);
  if (provider.scope === 'singleton') return provider;
  throw misuse(provider, `lives in "${provider.scope}" scopes, and only singletons can be shared.`);
}
