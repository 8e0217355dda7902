// Containers in which providers mean something else: their overrides, and the singletons that they share.
import { dropPlans } from '../../graph/plans.js';
import { locate } from '../../lookup/locate.js';
import { scopeClosedError } from '../../state/errors.js';
import type { ContainerOverrides, Definition, Method, Provider, ScopeState } from '../../state/model.js';
import { onClosed } from '../../state/scope.js';
import { retireOverridden } from './retire-overridden.js';
import { factoryDefinition, substituteFor, valueSubstitute } from './substitutes.js';

export class Overrides implements ContainerOverrides {
  readonly #root: ScopeState;
  /** The root of the container that owns the shared singletons. */
  readonly #outer: ScopeState;
  readonly #shared: Set<Provider>;
  readonly #substitutes = new Map<Provider, Provider>();
  /** For each family that is overridden as a whole, its new definition. A member gets its substitute at first need. */
  readonly #families = new Map<Definition, Definition>();

  constructor(root: ScopeState, outer: ScopeState, shared: Set<Provider>) {
    this.#root = root;
    this.#outer = outer;
    this.#shared = shared;
    // Leftover work may keep a closed container alive, and must not keep its fakes.
    onClosed(root, () => {
      this.#substitutes.clear();
      this.#families.clear();
    });
  }

  substitute(wanted: Provider): Provider {
    const family = this.#families.get(wanted.definition);
    if (family && !this.#substitutes.has(wanted)) {
      this.#substitutes.set(wanted, { ...substituteFor(wanted, family, wanted.scope, this.#root), args: wanted.args });
    }
    return this.#substitutes.get(wanted) ?? (this.#shared.has(wanted) ? locate(wanted, this.#outer).provider : wanted);
  }

  ownerOf(provider: Provider): ScopeState {
    return this.#shared.has(provider) ? (locate(provider, this.#outer).owner as ScopeState) : this.#root;
  }

  override(provider: Provider, value: object): void {
    const substitute = valueSubstitute(provider, value, this.#root);
    this.#retire((each) => each === provider);
    this.#substitutes.set(provider, substitute);
  }

  overrideWith(provider: Provider, factory: Method): void {
    this.#retire((each) => each === provider);
    const definition = factoryDefinition(provider.definition, factory, provider);
    this.#substitutes.set(provider, substituteFor(provider, definition, provider.scope, this.#root));
  }

  /** Overrides every member of the family that has `definition`. Each calls `factory` with its own key. */
  overrideFamily(definition: Definition, factory: Method): void {
    const isMember = (provider: Provider): boolean => provider.definition === definition;
    this.#retire(isMember);
    for (const provider of this.#substitutes.keys()) if (isMember(provider)) this.#substitutes.delete(provider);
    this.#families.set(definition, factoryDefinition(definition, factory));
  }

  #retire(isOverridden: (provider: Provider) => boolean): void {
    const root = this.#root;
    if (root.phase === 'closed') throw scopeClosedError(root, 'override a provider');
    retireOverridden(root, isOverridden);
    dropPlans(root.container);
  }
}
