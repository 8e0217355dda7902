import { aFunction, checkArgument, checkOptions, type Rule } from '../arguments.js';
import { notShareable, scopeClosed } from '../errors.js';
import type { Provider, ScopeState } from '../model.js';
import { requireAsyncContext } from '../platform/async-context.js';
import { isHandle, requireProvider } from '../provider/registry.js';
import { checkInstance } from '../resolve/instance.js';
import { runtime } from '../runtime.js';
import type { Container, ContainerOptions, ShutdownOptions } from '../types.js';
import { currentState } from './context.js';
import { installOverride } from './override.js';
import { ScopeFacade } from './scope.js';
import { shutDownContainer } from './shutdown.js';
import { createState, link } from './state.js';

const rules: Record<string, Rule> = {
  share: ['a list of handles', (value) => !isHandle(value) && Array.isArray(value)],
  processWide: ['true or false', (value) => typeof value === 'boolean'],
};

let collected: FinalizationRegistry<undefined> | undefined;

class ContainerFacade extends ScopeFacade implements Container {
  readonly #state: ScopeState;

  constructor(state: ScopeState) {
    super(state);
    this.#state = state;
  }

  override(handle: object, value: object): void {
    const provider = requireProvider('The first argument of override()', handle);
    if (!isHandle(value)) checkInstance({ ...provider, replaces: provider }, undefined, value);
    const uses = isHandle(value) ? [value] : undefined;
    installOverride(this.#state, provider, { scope: 'singleton', factory: () => value, asyncFactory: undefined, uses });
  }

  overrideWith(handle: object, factory: () => unknown): void {
    const provider = requireProvider('The first argument of overrideWith()', handle);
    checkArgument('The factory of overrideWith()', factory, aFunction);
    const isAsync = Object.prototype.toString.call(factory) === '[object AsyncFunction]';
    installOverride(this.#state, provider, {
      scope: provider.scope,
      factory: isAsync ? undefined : factory,
      asyncFactory: isAsync || provider.asyncFactory ? factory : undefined,
      uses: undefined,
    });
  }

  shutdown(options?: ShutdownOptions): Promise<void> {
    return shutDownContainer(this.#state, options);
  }
}

/** Makes a container: a root scope in which every singleton starts fresh. Enter it with `run`, and close it. */
export function createContainer(options?: ContainerOptions): Container {
  checkOptions('createContainer', options, rules);
  const outer = currentState().container;
  if (!options?.processWide) requireAsyncContext('A container that is not process-wide');
  // Such a factory would go on in the new container, and the outer one would keep what it read there.
  if (outer.pending?.size) requireAsyncContext('Opening a container while an async factory runs');
  const shared = new Set(options?.share?.map(shareable));
  if (shared.size > 0 && outer.phase === 'closed') throw scopeClosed(outer, 'share its singletons');

  const state = createState('singleton', undefined);
  state.swaps = { overrides: new Map(), shared, outer };
  // The outer container must not dispose what this one still uses.
  if (shared.size > 0) link(state, outer);
  if (options?.processWide) {
    const container = outer.swaps?.replaced?.container ?? outer;
    state.swaps.replaced = { container, standIn: container.standIn };
    container.standIn = state;
  }

  // Work may outlive a closed container, and must not be handed the default container's singletons. So handles look at
  // the context until nothing refers to this one any more.
  runtime.detours++;
  if (typeof FinalizationRegistry === 'function') {
    collected ??= new FinalizationRegistry(endDetour);
    collected.register(state, undefined);
  }
  const container = new ContainerFacade(state);
  state.facade = container;
  return container;
}

/** The container from `createContainer` that the caller runs in, or `undefined` in the default container. */
export function currentContainer(): Container | undefined {
  const { container } = currentState();
  return container.swaps && (container.facade as Container);
}

function shareable(handle: object): Provider {
  const provider = requireProvider('Each of `share` in createContainer()', handle);
  if (provider.scope !== 'singleton') throw notShareable(provider);
  return provider;
}

function endDetour(): void {
  runtime.detours--;
}
