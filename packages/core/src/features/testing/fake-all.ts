// `fakeAllBut`: in one sandbox, each provider gets a fake at its first use. So the call costs the same however many exist.
import { NEVER_FAKED } from '@di/helpers';
import { dropPlans } from '../../graph/plans.js';
import { createDefinition } from '../../handle/define.js';
import type { Provider, Slot } from '../../state/model.js';
import { isToken, markOf, originalOf, providerOf } from '../../state/registry.js';
import { featureState } from '../../state/runtime.js';
import { treeOf } from '../../state/scope.js';
import { findInTable, slotsOf } from '../../state/table.js';
import type { Fallback, Overrides } from '../overrides/container-overrides.js';
import { asFakeOf, substituteFor } from '../overrides/substitutes.js';
import { includesProvider, type Target } from './sandboxes.js';

type MakeFake = (provider: Provider) => unknown;

/** For a provider such as `db`, the one that stays real whenever it does. */
export function realCompanions(): WeakMap<Provider, Provider> {
  return featureState('real companions', () => new WeakMap());
}

export class FakeAll implements Fallback {
  readonly real: Set<Target> = new Set();
  readonly #overrides: Overrides;
  readonly #makeFake: MakeFake;
  readonly #fakes = new WeakMap<Provider, Provider>();

  constructor(overrides: Overrides, makeFake: MakeFake) {
    this.#overrides = overrides;
    this.#makeFake = makeFake;
  }

  substitute(wanted: Provider): Provider | undefined {
    // A copy, such as one that `refresh` builds, is not the provider of its handle.
    if (isToken(wanted) || wanted.ownSlot || originalOf(wanted) !== wanted) return undefined;
    if (markOf(wanted, NEVER_FAKED) || includesProvider(this.real, wanted)) return undefined;
    let fake = this.#fakes.get(wanted);
    if (!fake) {
      // `fresh`, `refresh` and `evict` run the factory again, and the test must still hold the one fake.
      let made: unknown;
      const make = (): unknown => (made ??= wanted.kind === 'array' ? [] : this.#makeFake(wanted));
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
    const isChosen = provider.overriddenIn !== undefined || includesProvider(this.real, provider);
    if (!isChosen || provider.intercepts) return;
    // A decorated provider has two: the handle that its factory returned, and the one that its decorator did.
    for (const target of [providerOf(inner), alias]) {
      if (target && !includesProvider(this.real, target)) this.#makeReal(target);
    }
  }

  /** Like `keepReal`, for a provider whose fake may have been used already. */
  #makeReal(target: Provider): void {
    const { root } = this.#overrides;
    this.keepReal(target);
    const fakes = [target, realCompanions().get(target)].map((each) => each && this.#fakes.get(each));
    const wasUsed = fakes.some((fake) => fake && findInTable(root, fake));
    if (wasUsed) this.#overrides.retire((slot) => fakes.includes(slot.provider));
    else dropPlans(root.container);
  }
}

export function fakeAllIn(overrides: Overrides, real: Target[], makeFake: MakeFake): void {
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
