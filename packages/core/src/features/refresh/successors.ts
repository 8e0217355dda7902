// The new instances of a refresh, before the swap. Each is built under a copy of its provider, in the same table as the
// old one, so cycles and concurrent callers work as always. Only the new factories see the copies. An unbuilt singleton
// that they use gets a copy too, so nothing that was built on a new instance serves before the swap.
import { withResolvers } from '@di/helpers';
import { DiError } from '../../base/di-error.js';
import { build, publish } from '../../build/build.js';
import { FactoryWait } from '../../build/factory-wait.js';
import { checkUse } from '../../build/use.js';
import { readyUses, whenReady } from '../../build/when-ready.js';
import { disposeRetired, waitForUsers } from '../../close/dispose-retired.js';
import { retireWithDependents, withDependents } from '../../close/retire.js';
import { fixedUsesOf } from '../../graph/uses.js';
import { locate } from '../../lookup/locate.js';
import { createContext } from '../../state/context.js';
import { chainOf, misuse, providerError } from '../../state/errors.js';
import type { Definition, Provider, Retirement, ScopeState, Slot, Usage } from '../../state/model.js';
import { nameOf } from '../../state/name.js';
import { isToken, noteReplaced, originalOf } from '../../state/registry.js';
import { runtime } from '../../state/runtime.js';
import { isRoot } from '../../state/scope.js';
import { createSlot, release } from '../../state/slot.js';
import { addSlot, findInTable, isListed, removeSlot } from '../../state/table.js';
import { endScopeUses, hasUsers, isInUse, usageChanged } from '../../state/usage.js';

/** A busy family gets new members all the time. After this many rounds they wait for the swap, so that it can come. */
const ROUNDS_BEFORE_DELAYING = 2;
const MOST_ROUNDS = 100;

interface Successor {
  /** The copy of the provider under which it is built. */
  copy: Provider;
  /** The slot that it is to replace. A singleton that was unbuilt until a new factory used it has none. */
  old: Slot | undefined;
}

export class Successors {
  /** The slot that is being refreshed. */
  readonly #target: Slot;
  readonly #owner: ScopeState;
  readonly #byProvider = new Map<Provider, Successor>();
  readonly #copies = new Set<Provider>();
  /** The slots that stand in for new factories in `#asNewFactory`. */
  readonly #standIns = new Set<Slot>();
  readonly #rebuiltDefinitions = new Set<Definition>();
  /** The disposals of discarded successors that `close` waits for. */
  readonly #disposals: Promise<void>[] = [];
  readonly #closed = withResolvers();
  #rounds = 0;

  constructor(target: Slot) {
    this.#target = target;
    this.#owner = target.scope;
    this.#owner.container.refresh = {
      successorFor: (provider, builder) => {
        const worksForRefresh = chainOf(builder).some((each) => this.#copies.has(each));
        return worksForRefresh ? this.#copyFor(provider) : undefined;
      },
      delay: ({ definition }, asker) => {
        // A singleton's factory is never delayed, because a new factory may be waiting for it.
        const isForSingleton = chainOf(asker).some(({ scope }) => scope === 'singleton');
        const mustWait = this.#rounds > ROUNDS_BEFORE_DELAYING && this.#rebuiltDefinitions.has(definition);
        return mustWait && !isForSingleton ? this.#closed.promise : undefined;
      },
      builders: () => [...this.#standIns, ...[...this.#copies].flatMap((copy) => findInTable(this.#owner, copy) ?? [])],
    };
  }

  has(slot: Slot): boolean {
    return this.#copies.has(slot.provider);
  }

  /** The slots in service that still lack a successor, each after those that it read. */
  missing(): Slot[] {
    if (this.#target.retirement || this.#target.state !== 'ready') return [];
    // Discarding a successor discards those that were built on it, which may outdate others.
    for (let outdated = this.#outdated(); outdated.length > 0; outdated = this.#outdated()) this.#discard(outdated);
    const dependents = [...withDependents([this.#target], (reader) => !this.has(reader))];
    // One whose factory is running counts too, or a bad secret could pass because no reader happened to be ready.
    const inService = dependents.filter((slot) => isRoot(slot.scope) && isListed(slot));
    for (const slot of inService) this.#checkCanRefresh(slot);
    const missing = inService.filter(({ provider }) => !this.#byProvider.has(provider));
    // A sync service that was built meanwhile cannot be delayed. The swap retires it, and its next use builds it again.
    const areAllSync = !missing.some(({ provider }) => provider.definition.isAsync);
    if (this.#rounds > ROUNDS_BEFORE_DELAYING && areAllSync) return [];
    const order = ({ readyAt }: Slot): number => readyAt || Number.MAX_SAFE_INTEGER;
    return missing.sort((a, b) => order(a) - order(b));
  }

  /** Builds successors, in the order in which the old ones were built. The members of a family go side by side. */
  async build(missing: Slot[]): Promise<void> {
    if (++this.#rounds > MOST_ROUNDS) {
      const text = `was not refreshed: after ${MOST_ROUNDS} rounds of rebuilding, new services were still using its old instance.`;
      throw providerError('DI_TIMEOUT', this.#target.provider, undefined, text);
    }
    for (const old of missing) this.#add(old.provider, old);
    const done = new Map<Slot, Promise<unknown>>();
    /** The build of the last service that is no member, and the builds of the members since. */
    let lastService: unknown;
    let members: unknown[] = [];
    for (const old of missing) {
      this.#rebuiltDefinitions.add(old.provider.definition);
      const isMember = old.provider.args !== undefined;
      const before = isMember ? (old.reads ?? []).map((read) => done.get(read.slot)) : members;
      const built = Promise.all([lastService, ...before]).then(() => this.#rebuild(old));
      done.set(old, built);
      if (isMember) members.push(built);
      else {
        lastService = built;
        members = [];
      }
    }
    for (const result of await Promise.allSettled(done.values())) {
      if (result.status === 'fulfilled') continue;
      // An eviction may have taken away a successor that the next one needed. The next round sees what is left to do.
      const isNotReady = result.reason instanceof DiError && result.reason.code === 'DI_NOT_READY';
      if (!isNotReady || !missing.some(({ retirement }) => retirement)) throw result.reason;
    }
  }

  /** The swap: calls `retireOld`, and makes each successor the instance of its provider. */
  install(retireOld: () => Retirement): Retirement {
    // A member's users and idle time pass to its successor. They are taken off first, so that no limit sees it leave.
    const usages = new Map<Provider, { usage: Usage; wasInUse: boolean }>();
    for (const [provider, { old }] of this.#byProvider) {
      if (!old?.usage || !provider.args) continue;
      usages.set(provider, { usage: old.usage, wasInUse: isInUse(old) || old.state !== 'ready' });
      old.usage = undefined;
    }
    // The successors are listed before any limit hears of them, as a limit may retire a member at once.
    const installed: { slot: Slot; keepsIdleTime: boolean }[] = [];
    const retirement = retireOld();
    for (const [provider, { copy, old }] of this.#byProvider) {
      const slot = findInTable(this.#owner, copy) as Slot;
      noteIfReused(retirement, old, slot);
      removeSlot(slot);
      slot.provider = provider;
      const inherited = usages.get(provider);
      if (inherited) {
        endScopeUses(slot);
        slot.usage = inherited.usage;
        slot.usage.slot = slot;
      }
      installed.push({ slot, keepsIdleTime: inherited?.wasInUse === false && !isInUse(slot) });
      if (slot.state === 'ready') publish(slot);
      else addSlot(slot);
    }
    this.#byProvider.clear();
    for (const { slot, keepsIdleTime } of installed) if (!keepsIdleTime) usageChanged(slot);
    return retirement;
  }

  /** Ends the refresh, and disposes the successors that were not installed. */
  async close(): Promise<void> {
    this.#owner.container.refresh = undefined;
    this.#closed.resolve();
    this.#discard([...this.#byProvider.keys()]);
    await Promise.all(this.#disposals);
  }

  /** The copy that a new factory gets for `provider`. A singleton in service that needs no rebuilding has none. */
  #copyFor(provider: Provider): Provider | undefined {
    const known = this.#byProvider.get(provider);
    if (known) return known.copy;
    if (this.#copies.has(provider) || provider.ownSlot || isToken(provider)) return undefined;
    return findInTable(this.#owner, provider) ? undefined : this.#add(provider, undefined);
  }

  #add(provider: Provider, old: Slot | undefined): Provider {
    const definition = { ...provider.definition, limits: undefined };
    const copy: Provider = { ...provider, cachedSlot: undefined, fixedOwner: this.#owner, definition };
    noteReplaced(provider);
    this.#byProvider.set(provider, { copy, old });
    this.#copies.add(copy);
    return copy;
  }

  /** A successor is outdated if it failed, was built on an old instance after all, or has lost the slot that it replaces. */
  #outdated(): Provider[] {
    const owner = this.#owner;
    const builtOnOld = withDependents([this.#target], (reader) => reader.scope === owner);
    return [...this.#byProvider].flatMap(([provider, { copy, old }]) => {
      const slot = findInTable(owner, copy);
      return !slot || builtOnOld.has(slot) || findInTable(owner, provider) !== old ? [provider] : [];
    });
  }

  #checkCanRefresh({ provider, scope }: Slot): void {
    const target =
      provider === this.#target.provider ? 'it' : `"${nameOf(this.#target.provider)}", which its factory read,`;
    const fix = 'cannot be refreshed. Use the handle in a method, not in the factory, or restart.';
    if (scope !== this.#owner) throw misuse(provider, `lives in another container, so ${target} ${fix}`);
    if (!provider.definition.canRefresh) throw misuse(provider, `has refresh: false, so ${target} ${fix}`);
  }

  async #rebuild({ provider, inner, alias }: Slot): Promise<void> {
    const owner = this.#owner;
    const copy = this.#byProvider.get(provider)?.copy as Provider;
    if (copy.definition.isLive) checkUse(locate(copy, owner));
    // With the new instances, a `uses` function may name other async providers than before.
    if (!fixedUsesOf(copy)) await this.#asNewFactory(copy, () => readyUses(copy, owner));
    const wait = new FactoryWait(undefined);
    try {
      await wait.join(locate(copy, owner), true);
    } finally {
      wait.end();
    }
    // A token has no factory. It is rebuilt because its decorator read an old instance.
    const { factory = () => inner, asyncFactory } = copy.definition;
    const slot = findInTable(owner, copy) ?? (asyncFactory ? undefined : build(copy, owner, factory, owner));
    // An alias may now lead to another async provider too.
    const target = slot?.alias;
    if (target && target !== alias && target.scope === 'singleton') {
      await this.#asNewFactory(copy, () => whenReady(target, () => {}));
    }
  }

  /** Runs `work` as if the factory of `copy` did, so that it sees the successors. */
  async #asNewFactory(copy: Provider, work: () => unknown): Promise<void> {
    // Another provider than `copy` itself, whose use in there would count as a cycle.
    const placeholder = { ...copy };
    this.#copies.add(placeholder);
    const builder = createSlot(placeholder, this.#owner, 'building');
    this.#standIns.add(builder);
    try {
      await runtime.storage.run(createContext(this.#owner, builder), work, undefined);
    } finally {
      this.#standIns.delete(builder);
      release(builder);
    }
  }

  #discard(providers: Provider[]): void {
    const owner = this.#owner;
    const built = providers.flatMap((each) => findInTable(owner, this.#byProvider.get(each)?.copy as Provider) ?? []);
    for (const provider of providers) this.#byProvider.delete(provider);
    if (built.length === 0) return;
    const retirement = retireWithDependents(built, owner);
    for (const slot of retirement.slots) noteIfReused(retirement, slot, findInTable(owner, originalOf(slot.provider)));
    // A scope that has something built on them may be the one that called `refresh`, so `close` cannot wait for that.
    const canAwait = retirement.dependents.size === 0 && ![...retirement.slots].some(hasUsers);
    const disposed = disposeRetired(retirement, waitForUsers(retirement).promise).catch((error) =>
      console.error(error),
    );
    if (canAwait) this.#disposals.push(disposed);
  }
}

/** A factory may return the same object again, as `mongoose.connect()` does. That object must then stay open. */
function noteIfReused(retirement: Retirement, leaving: Slot | undefined, staying: Slot | undefined): void {
  const instance = leaving?.inner ?? leaving?.value;
  if (instance && instance === (staying?.inner ?? staying?.value)) retirement.reused.add(instance);
}
