// `fakeAllBut`: in one sandbox, each provider gets a fake at its first use. So the call costs the same however many exist.
import { createDefinition } from '../../handle/define.js';
import type { Provider, Slot } from '../../state/model.js';
import { nameOf } from '../../state/name.js';
import { isToken, originalOf, providerOf } from '../../state/registry.js';
import { featureState } from '../../state/runtime.js';
import { treeOf } from '../../state/scope.js';
import { findInTable, slotsOf } from '../../state/table.js';
import type { Fallback, Overrides } from '../overrides/container-overrides.js';
import { asFakeOf, substituteFor } from '../overrides/substitutes.js';
import { includesProvider, type Target } from './sandboxes.js';

/** The providers that are never faked: settings, and the workings of the @di packages. */
export function neverFaked(): WeakSet<Provider> {
  return featureState('never faked', () => new WeakSet());
}

/** For a provider such as `db`, the one that stays real whenever it does. */
export function realCompanions(): WeakMap<Provider, Provider> {
  return featureState('real companions', () => new WeakMap());
}

export class FakeAll implements Fallback {
  readonly real: Set<Target> = new Set();
  readonly #overrides: Overrides;
  readonly #makeFake: (name: string) => unknown;
  readonly #fakes = new WeakMap<Provider, Provider>();

  constructor(overrides: Overrides, makeFake: (name: string) => unknown) {
    this.#overrides = overrides;
    this.#makeFake = makeFake;
  }

  substitute(wanted: Provider): Provider | undefined {
    // A copy, such as one that `refresh` builds, is not the provider of its handle.
    if (isToken(wanted) || wanted.ownSlot || originalOf(wanted) !== wanted) return undefined;
    if (neverFaked().has(wanted) || includesProvider(this.real, wanted)) return undefined;
    let fake = this.#fakes.get(wanted);
    if (!fake) {
      const make = (): unknown => (wanted.kind === 'array' ? [] : this.#makeFake(nameOf(wanted)));
      const definition = asFakeOf(wanted.definition, createDefinition(make, undefined, { dispose: false }));
      fake = substituteFor(wanted, definition, 'singleton', this.#overrides.root);
      this.#fakes.set(wanted, fake);
    }
    return fake;
  }

  keepReal(target: Target): void {
    this.real.add(target);
    const companion = 'handle' in target ? realCompanions().get(target) : undefined;
    if (companion) this.real.add(companion);
  }

  /** What a real service or an override is an alias of stays real too. That is only known once the alias is built. */
  noteAlias({ provider, alias, inner }: Slot): void {
    const target = alias ?? providerOf(inner);
    const isChosen = provider.overriddenIn !== undefined || includesProvider(this.real, provider);
    if (!target || !isChosen || provider.intercepts || includesProvider(this.real, target)) return;
    const fake = this.#fakes.get(target);
    this.keepReal(target);
    const wasUsed = fake && findInTable(this.#overrides.root, fake);
    this.#overrides.retire((slot) => Boolean(wasUsed) && slot.provider === fake);
  }
}

export function fakeAllIn(overrides: Overrides, real: Target[], makeFake: (name: string) => unknown): void {
  const fallback = new FakeAll(overrides, makeFake);
  for (const target of real) fallback.keepReal(target);
  // The aliases that are built already, followed to their ends.
  const aliases = treeOf(overrides.root).flatMap((scope) => slotsOf(scope, (slot) => slot.state === 'ready'));
  for (let size = -1; size !== fallback.real.size; ) {
    size = fallback.real.size;
    for (const slot of aliases) fallback.noteAlias(slot);
  }
  overrides.fallback = fallback;
  const meansAnother = ({ provider, scope }: Slot): boolean => {
    if (scope.container !== overrides.root.container || provider.intercepts) return false;
    const isOverriddenInScope = provider.overriddenIn !== undefined && provider.overriddenIn !== overrides.root;
    return !isOverriddenInScope && overrides.withoutInterceptors(originalOf(provider)) !== provider;
  };
  overrides.retire(meansAnother);
}
