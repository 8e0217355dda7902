// Containers in which providers mean something else: their overrides, and the singletons that they share.
import { dropPlans } from '../../graph/plans.js';
import { locate } from '../../lookup/locate.js';
import { scopeClosedError } from '../../state/errors.js';
import type { ContainerOverrides, Definition, Method, Provider, ScopeState, Slot } from '../../state/model.js';
import { originalOf } from '../../state/registry.js';
import { onClosed } from '../../state/scope.js';
import { retireOverridden } from './retire-overridden.js';
import { factoryDefinition, substituteFor, valueSubstitute } from './substitutes.js';

/** What a test's `fakeAllBut` does with the providers that are neither overridden nor shared. */
export interface Fallback {
  /** The fake for `wanted`, unless that stays real. */
  substitute(wanted: Provider): Provider | undefined;
  noteAlias(slot: Slot): void;
}

/** What a test's `intercept` puts in front of whatever a provider means otherwise. */
export interface Interceptors {
  substitute(wanted: Provider): Provider | undefined;
}

export class Overrides implements ContainerOverrides {
  readonly root: ScopeState;
  /** The root of the container in which this one was made. It owns the shared singletons. */
  readonly outer: ScopeState;
  readonly shared: Set<Provider>;
  /** The providers that have an override, each with its substitute. */
  readonly substitutes: Map<Provider, Provider> = new Map();
  /** For each family that is overridden as a whole, its new definition. A member gets its substitute at first need. */
  readonly families: Map<Definition, Definition> = new Map();
  fallback: Fallback | undefined;
  interceptors: Interceptors | undefined;

  constructor(root: ScopeState, outer: ScopeState, shared: Set<Provider>) {
    this.root = root;
    this.outer = outer;
    this.shared = shared;
    // Leftover work may keep a closed container alive, and must not keep its fakes.
    onClosed(root, () => {
      this.substitutes.clear();
      this.families.clear();
      this.fallback = this.interceptors = undefined;
    });
  }

  /** An interceptor and the real instance have one handle, which a plan cannot tell apart. */
  get canPlan(): boolean {
    return this.interceptors === undefined;
  }

  substitute(wanted: Provider): Provider {
    // A wrapper that is shared from an outer sandbox asks here for what it wraps, which only that sandbox knows.
    const { interceptors } = (wanted.overriddenIn && containerOverridesOf(wanted.overriddenIn)) ?? this;
    return interceptors?.substitute(wanted) ?? this.withoutInterceptors(wanted);
  }

  withoutInterceptors(wanted: Provider): Provider {
    const family = this.families.get(wanted.definition);
    if (family && !this.substitutes.has(wanted)) {
      this.substitutes.set(wanted, { ...substituteFor(wanted, family, wanted.scope, this.root), args: wanted.args });
    }
    const substitute = this.substitutes.get(wanted);
    if (substitute) return substitute;
    if (this.shared.has(wanted)) return locate(wanted, this.outer).provider;
    return this.fallback?.substitute(wanted) ?? wanted;
  }

  ownerOf(provider: Provider): ScopeState {
    return this.shared.has(provider) ? (locate(provider, this.outer).owner as ScopeState) : this.root;
  }

  noteAlias(slot: Slot): void {
    this.fallback?.noteAlias(slot);
  }

  override(provider: Provider, value: object): void {
    const substitute = valueSubstitute(provider, value, this.root);
    this.retire((slot) => originalOf(slot.provider) === provider);
    this.substitutes.set(provider, substitute);
  }

  overrideWith(provider: Provider, factory: Method): void {
    this.retire((slot) => originalOf(slot.provider) === provider);
    const definition = factoryDefinition(provider.definition, factory, provider);
    this.substitutes.set(provider, substituteFor(provider, definition, provider.scope, this.root));
  }

  /** Overrides every member of the family that has `definition`. Each calls `factory` with its own key. */
  overrideFamily(definition: Definition, factory: Method): void {
    const isMember = (provider: Provider): boolean => provider.definition === definition;
    this.retire((slot) => isMember(originalOf(slot.provider)));
    for (const provider of this.substitutes.keys()) if (isMember(provider)) this.substitutes.delete(provider);
    this.families.set(definition, factoryDefinition(definition, factory));
  }

  /** Retires the slots that are about to be replaced, and their readers. Those that `isKept` accepts lose only the latter. */
  retire(isReplaced: (slot: Slot) => boolean, isKept?: (slot: Slot) => boolean): void {
    const { root } = this;
    if (root.phase === 'closed') throw scopeClosedError(root, 'override a provider');
    retireOverridden(root, isReplaced, isKept);
    dropPlans(root.container);
  }
}

/** The overrides of the container that `scope` is in. The default container has none. */
export function containerOverridesOf(scope: ScopeState): Overrides | undefined {
  return scope.container.overrides as Overrides | undefined;
}
