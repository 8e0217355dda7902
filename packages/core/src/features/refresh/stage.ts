// The new instances of a refresh, before the swap. Each is built under a copy of its provider, in the same table as the
// old one, so cycles and concurrent callers work as always. A lens shows the copies to the new factories alone, and all
// that those set off is a copy too: nothing that was built on a new instance serves before the swap.
import { DiError } from '../../base/di-error.js';
import { settleable } from '../../base/promise.js';
import { build, keep } from '../../build/build.js';
import { join, readyUses, whenReady } from '../../build/ready.js';
import { dependentsOf, disposeRetired, planRetirement, retire } from '../../close/retire.js';
import { fixedUsesOf } from '../../graph/uses.js';
import { about, chainOf, misuse } from '../../state/errors.js';
import { ownerOf } from '../../state/locate.js';
import type { Definition, Provider, Retirement, ScopeState, Slot } from '../../state/model.js';
import { nameOf } from '../../state/name.js';
import { isToken, originalOf } from '../../state/registry.js';
import { runtime } from '../../state/runtime.js';
import { isRoot } from '../../state/scope.js';
import { createSlot, release } from '../../state/slot.js';
import { addSlot, findInTable, removeSlot } from '../../state/table.js';

/** A busy family gets new members all the time. After this many rounds they wait for the swap, so that it comes. */
const PATIENCE = 2;
const MOST_ROUNDS = 100;

export class Stage {
  readonly #target: Slot;
  readonly #owner: ScopeState;
  /** For each provider that is built anew: its copy, and the slot that this is to replace, if there is one. */
  readonly #staged = new Map<Provider, { copy: Provider; old: Slot | undefined }>();
  readonly #copies = new Set<Provider>();
  readonly #rebuilt = new Set<Definition>();
  readonly #discarded: Promise<void>[] = [];
  readonly #ended = settleable<void>();
  #rounds = 0;

  constructor(target: Slot) {
    this.#target = target;
    this.#owner = target.scope;
    this.#owner.container.lens = {
      show: (provider, from, builder) => {
        const isNew = chainOf(builder).some((each) => this.#copies.has(each));
        return isNew && ownerOf(provider, from) === this.#owner ? this.#copyFor(provider) : undefined;
      },
      delay: ({ definition }, asker) => {
        // A singleton's factory may be one that a new factory is waiting for.
        const mayWait = this.#rounds > PATIENCE && !chainOf(asker).some(({ scope }) => scope === 'singleton');
        return mayWait && this.#rebuilt.has(definition) ? this.#ended.promise : undefined;
      },
    };
  }

  /** The slots in service that still lack a successor, each after those that it read. */
  survey(): Slot[] {
    if (this.#target.retirement || this.#target.state !== 'ready') return [];
    // What was built on a void one is retired with it, which may void others.
    for (let voided = this.#voided(); voided.length > 0; voided = this.#voided()) this.#discard(voided);
    const readers = [...dependentsOf([this.#target], (reader) => !this.isSuccessor(reader))];
    const serving = readers.filter((slot) => isRoot(slot.scope) && findInTable(slot.scope, slot.provider) === slot);
    for (const slot of serving) this.#checkReplaceable(slot);
    // One that is in flight counts, or a bad secret could pass because no reader happened to be ready.
    const missing = serving.filter(({ provider }) => !this.#staged.has(provider));
    // Sync latecomers cannot be made to wait. They are retired at the swap, and their next use builds them.
    if (this.#rounds > PATIENCE && !missing.some(({ provider }) => provider.definition.isAsync)) return [];
    const age = ({ stamp }: Slot): number => stamp || Number.MAX_SAFE_INTEGER;
    return missing.sort((a, b) => age(a) - age(b));
  }

  /** Builds successors, in the order in which the old ones were built. The members of a family go side by side. */
  async build(missing: Slot[]): Promise<void> {
    if (++this.#rounds > MOST_ROUNDS) {
      const text = `was not refreshed: after ${MOST_ROUNDS} rounds of rebuilding, new services were still using its old instance.`;
      throw about('DI_TIMEOUT', this.#target.provider, undefined, text);
    }
    for (const old of missing) this.#stage(old.provider, old);
    const done = new Map<Slot, Promise<unknown>>();
    let last: unknown;
    let members: unknown[] = [];
    for (const old of missing) {
      this.#rebuilt.add(old.provider.definition);
      const before = old.provider.args ? (old.reads ?? []).map((read) => done.get(read.slot)) : members;
      const built = Promise.all([last, ...before]).then(() => this.#rebuild(old));
      done.set(old, built);
      if (old.provider.args) members.push(built);
      else [last, members] = [built, []];
    }
    for (const result of await Promise.allSettled(done.values())) {
      if (result.status === 'fulfilled') continue;
      // An eviction may have taken a successor from under the next. The next round sees what is left to do.
      const isNotReady = result.reason instanceof DiError && result.reason.code === 'DI_NOT_READY';
      if (!isNotReady || !missing.some(({ retirement }) => retirement)) throw result.reason;
    }
  }

  isSuccessor(slot: Slot): boolean {
    return this.#copies.has(slot.provider);
  }

  /** Makes each successor the instance of its provider, once `retirement` has taken their predecessors. */
  install(retirement: Retirement): void {
    for (const [provider, { copy, old }] of this.#staged) {
      const slot = findInTable(this.#owner, copy) as Slot;
      spareIfSame(retirement, old, slot);
      removeSlot(slot);
      slot.provider = provider;
      if (slot.state === 'ready') keep(slot);
      else addSlot(slot);
    }
    this.#staged.clear();
  }

  /** Disposes what was not installed. */
  async close(): Promise<void> {
    this.#owner.container.lens = undefined;
    this.#ended.resolve();
    this.#discard([...this.#staged.keys()]);
    await Promise.all(this.#discarded);
  }

  #copyFor(provider: Provider): Provider | undefined {
    const staged = this.#staged.get(provider);
    if (staged || this.#copies.has(provider) || provider.cell || isToken(provider)) return staged?.copy;
    return findInTable(this.#owner, provider) ? undefined : this.#stage(provider, undefined);
  }

  #stage(provider: Provider, old: Slot | undefined): Provider {
    const definition = { ...provider.definition, tracker: undefined };
    const copy = { ...provider, warm: undefined, home: this.#owner, definition };
    this.#staged.set(provider, { copy, old });
    this.#copies.add(copy);
    return copy;
  }

  /** A successor is void if it was built on an old instance after all, or if another slot than `old` is in service. */
  #voided(): Provider[] {
    const owner = this.#owner;
    const stale = dependentsOf([this.#target], (reader) => reader.scope === owner);
    return [...this.#staged].flatMap(([provider, { copy, old }]) => {
      const slot = findInTable(owner, copy);
      return !slot || stale.has(slot) || findInTable(owner, provider) !== old ? [provider] : [];
    });
  }

  #checkReplaceable({ provider, scope }: Slot): void {
    const reach =
      provider === this.#target.provider ? 'it' : `"${nameOf(this.#target.provider)}", which its factory read,`;
    const fix = 'cannot be refreshed. Use the handle in a method, not in the factory, or restart.';
    if (scope !== this.#owner) throw misuse(provider, `lives in another container, so ${reach} ${fix}`);
    if (!provider.definition.isReplaceable) throw misuse(provider, `has refresh: false, so ${reach} ${fix}`);
  }

  async #rebuild({ provider, inner, alias }: Slot): Promise<void> {
    const owner = this.#owner;
    const copy = this.#staged.get(provider)?.copy as Provider;
    // What it needs, or stands for, may be another async provider than before.
    if (!fixedUsesOf(copy)) await this.#asNew(copy, () => readyUses(copy, owner));
    await join(copy, owner, undefined, true);
    // A token has no factory, and is here for its decorators.
    const { factory = () => inner } = copy.definition;
    const slot =
      findInTable(owner, copy) ?? (copy.definition.asyncFactory ? undefined : build(copy, owner, factory, owner));
    const target = slot?.alias;
    if (target && target !== alias && target.scope === 'singleton')
      await this.#asNew(copy, () => whenReady(target, () => {}));
  }

  /** Runs `work` as if for the factory of `copy`, so that it looks through the lens. */
  async #asNew(copy: Provider, work: () => unknown): Promise<void> {
    const standIn = { ...copy };
    this.#copies.add(standIn);
    const builder = createSlot(standIn, this.#owner, 'building');
    try {
      await runtime.storage.run({ scope: this.#owner, builder }, work, undefined);
    } finally {
      release(builder);
    }
  }

  #discard(providers: Provider[]): void {
    const sources = providers.flatMap(
      (each) => findInTable(this.#owner, this.#staged.get(each)?.copy as Provider) ?? [],
    );
    const { slots, waits } = planRetirement(sources, this.#owner);
    const retirement = retire(slots);
    for (const slot of slots) spareIfSame(retirement, slot, findInTable(this.#owner, originalOf(slot.provider)));
    for (const provider of providers) this.#staged.delete(provider);
    if (slots.length === 0) return;
    const logged = disposeRetired(retirement, this.#owner, Promise.allSettled(waits)).catch((error) =>
      console.error(error),
    );
    // An open scope that has something built on it may be the one that called `refresh`.
    if (waits.size === 0) this.#discarded.push(logged);
  }
}

/** A factory may return the same object again, as `mongoose.connect()` does. That must then stay open. */
function spareIfSame(retirement: Retirement, leaving: Slot | undefined, staying: Slot | undefined): void {
  const made = leaving?.inner ?? leaving?.value;
  if (made && made === (staying?.inner ?? staying?.value)) retirement.spared.add(made);
}
