// The new instances of a refresh, before the swap. Each is built under a copy of its provider, in the same table as the
// old one, so cycles and concurrent callers work as always. A lens shows the copies to the new factories alone.
import { build, keep } from '../../build/build.js';
import { join } from '../../build/ready.js';
import { dependentsOf, disposeRetired, planRetirement, retire } from '../../close/retire.js';
import { chainOf, misuse } from '../../state/errors.js';
import { ownerOf } from '../../state/locate.js';
import type { Provider, ScopeState, Slot } from '../../state/model.js';
import { nameOf } from '../../state/name.js';
import { findInTable, removeSlot } from '../../state/table.js';

/** After this many rounds, singletons that are built for the first time get the new instances too, so that it ends. */
const PATIENCE = 2;

export class Stage {
  readonly #target: Slot;
  readonly #owner: ScopeState;
  /** For each provider that is rebuilt: its copy, and the slot that this is to replace. */
  readonly #staged = new Map<Provider, { copy: Provider; old: Slot }>();
  readonly #copies = new Set<Provider>();
  readonly #discarded: Promise<void>[] = [];
  #rounds = 0;

  constructor(target: Slot) {
    this.#target = target;
    this.#owner = target.scope;
    this.#owner.container.lens = (provider, from, builder) => {
      const copy = ownerOf(provider, from) === this.#owner ? this.#staged.get(provider)?.copy : undefined;
      if (!copy || (this.#rounds > PATIENCE && builder.scope === this.#owner && this.#isReady(copy))) return copy;
      return chainOf(builder).some((each) => this.#copies.has(each)) ? copy : undefined;
    };
  }

  /** The slots in service that still lack a successor, each after those that it read. */
  survey(): Slot[] {
    if (this.#target.retirement || this.#target.state !== 'ready') return [];
    const readers = dependentsOf([this.#target]);
    // A successor is void if it was built on an old instance after all, or if its predecessor has left the table.
    const voided: Provider[] = [];
    for (const [provider, { copy, old }] of this.#staged) {
      const slot = findInTable(this.#owner, copy);
      if (!slot || readers.has(slot) || findInTable(this.#owner, provider) !== old) voided.push(provider);
    }
    // What was built on them is retired with them, which may void others.
    if (voided.length > 0) {
      this.#discard(voided);
      return this.survey();
    }
    const serving = [...readers].filter((slot) => findInTable(this.#owner, slot.provider) === slot);
    const fixed = serving.find(({ provider }) => !provider.definition.isReplaceable);
    if (fixed) {
      const reach = fixed === this.#target ? 'it' : `"${nameOf(this.#target.provider)}", which its factory read,`;
      throw misuse(
        fixed.provider,
        `has refresh: false, so ${reach} cannot be refreshed. Let it hold the handle instead, or restart.`,
      );
    }
    // One that is in flight counts, or a bad secret could pass because no reader happened to be ready.
    const missing = serving.filter(({ provider }) => !this.#staged.has(provider));
    const age = ({ stamp }: Slot): number => stamp || Number.MAX_SAFE_INTEGER;
    return missing.sort((a, b) => age(a) - age(b));
  }

  /** Builds successors, in the order in which the old ones were built. The members of a family go side by side. */
  async build(missing: Slot[]): Promise<void> {
    this.#rounds++;
    for (const old of missing) {
      const { provider } = old;
      const definition = { ...provider.definition, tracker: undefined };
      const copy = { ...provider, warm: undefined, home: this.#owner, definition };
      this.#staged.set(provider, { copy, old });
      this.#copies.add(copy);
    }
    const done = new Map<Slot, Promise<unknown>>();
    let last: unknown;
    let members: unknown[] = [];
    for (const old of missing) {
      const before = old.provider.args ? (old.reads ?? []).map((read) => done.get(read.slot)) : members;
      const built = Promise.all([last, ...before]).then(() => this.#rebuild(old));
      done.set(old, built);
      if (old.provider.args) members.push(built);
      else [last, members] = [built, []];
    }
    for (const result of await Promise.allSettled(done.values())) if (result.status === 'rejected') throw result.reason;
  }

  /** Makes each successor the instance of its provider. Their predecessors must have been retired. */
  install(): void {
    for (const [provider, { copy }] of this.#staged) {
      const slot = findInTable(this.#owner, copy) as Slot;
      removeSlot(slot);
      slot.provider = provider;
      keep(slot);
    }
    this.#staged.clear();
  }

  /** Disposes what was not installed. */
  async close(): Promise<void> {
    this.#owner.container.lens = undefined;
    this.#discard([...this.#staged.keys()]);
    await Promise.all(this.#discarded);
  }

  #isReady(copy: Provider | undefined): boolean {
    return copy !== undefined && findInTable(this.#owner, copy)?.state === 'ready';
  }

  #rebuild({ provider, inner }: Slot): unknown {
    const copy = this.#staged.get(provider)?.copy as Provider;
    if (this.#isReady(copy)) return undefined;
    const { factory, asyncFactory } = copy.definition;
    if (asyncFactory) return join(copy, this.#owner, undefined, true);
    // A token has no factory, and is here for its decorators.
    return build(copy, this.#owner, factory ?? (() => inner), this.#owner);
  }

  #discard(providers: Provider[]): void {
    const sources = providers.flatMap(
      (each) => findInTable(this.#owner, this.#staged.get(each)?.copy as Provider) ?? [],
    );
    for (const provider of providers) this.#staged.delete(provider);
    if (sources.length === 0) return;
    const { slots, waits } = planRetirement(sources, this.#owner);
    const done = disposeRetired(retire(slots), this.#owner, Promise.allSettled(waits));
    const logged = done.catch((error) => console.error(error));
    // An open scope that has something built on it may be the one that called `refresh`.
    if (waits.size === 0) this.#discarded.push(logged);
  }
}
