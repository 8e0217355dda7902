// The options `max` and `idleMs`: they retire the members that are not in use, the least recently used first.
import { isDisposing, onClosed } from '../../close/close.js';
import { disposeRetired, retire } from '../../close/retire.js';
import type { Provider, Retirement, ScopeState, Slot, Tracker } from '../../state/model.js';
import { runtime } from '../../state/runtime.js';
import { isRoot } from '../../state/scope.js';
import { findInTable } from '../../state/table.js';

export interface Limits {
  max?: number | undefined;
  idleMs?: number | undefined;
}

/** A member that has an instance or is in use. An idle one is in the ring, which goes from the oldest to the newest. */
class Member {
  older: Member = this;
  newer: Member = this;
  /** The open scopes and the waiting callers that use it. A Set that is emptied all the time makes much garbage. */
  user: object | undefined;
  others: Set<object> | undefined;
  isCounted = false;
  timer: ReturnType<typeof setTimeout> | undefined;
  readonly provider: Provider;

  constructor(provider: Provider) {
    this.provider = provider;
  }
}

/** The members of one family in one scope. */
class Members {
  readonly #owner: ScopeState;
  readonly #limits: Limits;
  readonly #members = new Map<Provider, Member>();
  readonly #ring = new Member(undefined as never);
  readonly #retired: Retirement[] = [];
  #count = 0;
  #isTrimming = false;

  constructor(owner: ScopeState, limits: Limits) {
    this.#owner = owner;
    this.#limits = limits;
    onClosed(owner, () => {
      for (const member of this.#members.values()) clearTimeout(member.timer);
      this.#members.clear();
    });
  }

  /** Counts `provider` as in use until the function that this returns is called. Nothing if `user` counts already. */
  pin(provider: Provider, user: object): (() => void) | undefined {
    const member = this.#memberFor(provider);
    if (member.user === user || member.others?.has(user)) return undefined;
    if (member.user) member.others = (member.others ?? new Set()).add(user);
    else member.user = user;
    this.update(provider);
    return () => {
      if (member.user === user) member.user = undefined;
      else member.others?.delete(user);
      this.update(provider);
    };
  }

  /** Takes note of what `provider` has become. If it is idle, its idle time starts now. */
  update(provider: Provider): void {
    if (isDisposing(this.#owner)) return;
    const member = this.#memberFor(provider);
    const slot = findInTable(this.#owner, provider);
    this.#count += Number(slot !== undefined) - Number(member.isCounted);
    member.isCounted = slot !== undefined;
    this.#leaveRing(member);
    const isUnused = !member.user && !member.others?.size;
    if (isUnused && !slot) this.#members.delete(provider);
    if (isUnused && slot?.state === 'ready' && !slot.readers) this.#joinRing(member);
    // Retiring a member comes back here.
    if (this.#isTrimming) return;
    this.#isTrimming = true;
    const { max = Number.POSITIVE_INFINITY } = this.#limits;
    while (this.#count > max && this.#ring.newer !== this.#ring) this.#retire(this.#ring.newer);
    this.#isTrimming = false;
  }

  /** Disposes the members that were retired. A scope that is closing disposes them with the rest. */
  disposeRetired(): void {
    for (let retirement = this.#retired.shift(); retirement; retirement = this.#retired.shift()) {
      if (!isDisposing(this.#owner)) disposeRetired(retirement, this.#owner).catch((error) => console.error(error));
    }
  }

  #memberFor(provider: Provider): Member {
    return this.#members.get(provider) ?? (this.#members.set(provider, new Member(provider)).get(provider) as Member);
  }

  #joinRing(member: Member): void {
    member.older = this.#ring.older;
    member.newer = this.#ring;
    member.older.newer = this.#ring.older = member;
    const { idleMs = Number.POSITIVE_INFINITY } = this.#limits;
    if (idleMs === Number.POSITIVE_INFINITY) return;
    // Set in the owner, so that the timer keeps no request alive.
    member.timer = runtime.storage.run(
      this.#owner,
      (ms) => setTimeout(() => this.#limits.idleMs && this.#retire(member), ms),
      idleMs,
    );
    member.timer.unref?.();
  }

  #leaveRing(member: Member): void {
    member.older.newer = member.newer;
    member.newer.older = member.older;
    member.older = member.newer = member;
    clearTimeout(member.timer);
    member.timer = undefined;
  }

  #retire({ provider }: Member): void {
    if (isDisposing(this.#owner)) return;
    const count = this.#retired.push(retire([findInTable(this.#owner, provider) as Slot]));
    // Not at once, since the caller may be in the middle of using it.
    if (count === 1) queueMicrotask(() => this.disposeRetired());
  }
}

/** Follows the use of a family's members. `limits` is read at each use, so that a reload can change it. */
export function trackUse(limits: Limits): Tracker {
  const byOwner = new WeakMap<ScopeState, Members>();
  const membersIn = (owner: ScopeState): Members | undefined => {
    if (!byOwner.has(owner) && !isDisposing(owner)) byOwner.set(owner, new Members(owner, limits));
    return byOwner.get(owner);
  };
  return {
    used(provider, owner, from) {
      const members = membersIn(owner);
      if (isRoot(from) || from.phase === 'closed') return members?.update(provider);
      const release = members?.pin(provider, from);
      if (!release) return;
      onClosed(from, () => {
        release();
        // Now, or a loop of sync scopes would keep all its members open. A disposal in progress blocks a sync close.
        if (isRoot(owner)) members?.disposeRetired();
      });
    },
    pin: (provider, owner) => membersIn(owner)?.pin(provider, {}),
    changed: ({ provider, scope }) => membersIn(scope)?.update(provider),
  };
}
