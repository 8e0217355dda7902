// Containers in which providers mean something else: their overrides, and the singletons that they share.
import { checkInstance } from '../../build/instance.js';
import { onClosed } from '../../close/close.js';
import { dependentsOf, retire } from '../../close/retire.js';
import { dropPlans } from '../../graph/plans.js';
import { createDefinition } from '../../handle/define.js';
import { TRACKS_ASYNC } from '../../platform/async-context.js';
import { scopeClosed } from '../../state/errors.js';
import { ownerOf, routed } from '../../state/locate.js';
import type { Definition, Method, Provider, Routes, ScopeState, Slot } from '../../state/model.js';
import { isHandle, originalOf } from '../../state/registry.js';
import { treeOf } from '../../state/scope.js';
import { slotsOf } from '../../state/table.js';

export class Swaps implements Routes {
  readonly #root: ScopeState;
  readonly #outer: ScopeState;
  readonly #shared: Set<Provider>;
  readonly #overrides = new Map<Provider, Provider>();
  /** What replaces a definition that many providers share. Each gets its substitute at first need. */
  readonly #groups = new Map<Definition, Definition>();

  constructor(root: ScopeState, outer: ScopeState, shared: Set<Provider>) {
    this.#root = root;
    this.#outer = outer;
    this.#shared = shared;
    // Work may keep a closed container alive, and must not keep its fakes.
    onClosed(root, () => {
      this.#overrides.clear();
      this.#groups.clear();
    });
  }

  substitute(wanted: Provider): Provider {
    const group = this.#groups.get(wanted.definition);
    if (group && !this.#overrides.has(wanted))
      this.#overrides.set(wanted, this.#substituteFor(wanted, group, wanted.scope, wanted.args));
    return this.#overrides.get(wanted) ?? (this.#shared.has(wanted) ? routed(wanted, this.#outer) : wanted);
  }

  ownerOf(provider: Provider): ScopeState {
    return this.#shared.has(provider) ? (ownerOf(provider, this.#outer) as ScopeState) : this.#root;
  }

  override(provider: Provider, value: object): void {
    const uses = isHandle(value) ? [value] : undefined;
    const definition = createDefinition(() => value, undefined, { uses, dispose: false });
    const substitute = this.#substituteFor(provider, definition, 'singleton');
    if (!uses) checkInstance(substitute, undefined, value);
    this.#retireReadersOf((each) => each === provider);
    this.#overrides.set(provider, substitute);
  }

  overrideWith(provider: Provider, factory: Method): void {
    this.#retireReadersOf((each) => each === provider);
    this.#overrides.set(provider, this.#substituteFor(provider, fakeOf(provider.definition, factory), provider.scope));
  }

  /** Overrides all providers that share `definition`. Each calls `factory` with its own arguments. */
  overrideAll(definition: Definition, factory: Method): void {
    const isMember = (provider: Provider): boolean => provider.definition === definition;
    this.#retireReadersOf(isMember);
    for (const provider of this.#overrides.keys()) if (isMember(provider)) this.#overrides.delete(provider);
    this.#groups.set(definition, fakeOf(definition, factory));
  }

  #substituteFor(
    provider: Provider,
    definition: Definition,
    scope: string,
    args = provider.args && ([] as unknown[]),
  ): Provider {
    // A fake of a callable service may have just the members that a test needs.
    const kind = provider.kind === 'array' ? 'array' : 'any';
    const home = scope === 'singleton' ? this.#root : undefined;
    return { ...provider, warm: undefined, scope, kind, definition, args, wrap: undefined, home, cell: undefined };
  }

  #retireReadersOf(isReplaced: (provider: Provider) => boolean): void {
    const root = this.#root;
    if (root.phase === 'closed') throw scopeClosed(root, 'override a provider');
    // In a browser nobody knows what an async factory read after its first await, so all that they made is stale.
    const isSource = (slot: Slot): boolean =>
      isReplaced(originalOf(slot.provider)) || (!TRACKS_ASYNC && slot.provider.definition.isAsync);
    // What the outer container built stays as it is, whatever it read. The rest may be in use, so it is not disposed yet.
    const owned = new Set(treeOf(root).flatMap((scope) => (scope.container === root.container ? slotsOf(scope) : [])));
    const read = [...owned].flatMap((slot) => slot.reads?.map((each) => each.slot) ?? []);
    const sources = [...owned, ...read].filter(isSource);
    for (const slot of dependentsOf(sources, (reader) => reader.scope.container === root.container)) {
      const isLive = slot.state === 'building' || (owned.has(slot) && slot.state === 'ready');
      if (isLive && slot.scope.container === root.container && !slot.retirement && !slot.provider.cell) retire([slot]);
    }
    dropPlans(root.container);
  }
}

function fakeOf(real: Definition, factory: Method): Definition {
  const isAsyncFunction = Object.prototype.toString.call(factory) === '[object AsyncFunction]';
  // Any function may return a promise. Only a caller who awaits this very provider runs it to find out.
  const definition = createDefinition(isAsyncFunction ? undefined : factory, factory, { dispose: false });
  definition.isAsync = isAsyncFunction || real.isAsync;
  return definition;
}
