// The options `max` and `idleMs`: they retire the members that are not in use, the least recently used first.
import { isDisposing, onClosed } from '../../close/close.js';
import { disposeRetired, retire } from '../../close/retire.js';
import type { Provider, ScopeState, Slot, Tracker } from '../../state/model.js';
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
  /** The open scopes and the waiting callers that use it. */
  readonly users = new Set<object>();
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
  #count = 0;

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
    const { users } = this.#memberFor(provider);
    if (users.has(user)) return undefined;
    users.add(user);
    this.update(provider);
    return () => {
      users.delete(user);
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
    if (member.users.size === 0 && !slot) this.#members.delete(provider);
    if (member.users.size === 0 && slot?.state === 'ready' && !slot.readers) this.#joinRing(member);
    const { max = Number.POSITIVE_INFINITY } = this.#limits;
    // One at a time, because retiring it comes back here.
    if (this.#count > max && this.#ring.newer !== this.#ring) this.#retire(this.#ring.newer);
  }

  #memberFor(provider: Provider): Member {
    const member = this.#members.get(provider) ?? new Member(provider);
    this.#members.set(provider, member);
    return member;
  }

  #joinRing(member: Member): void {
    member.older = this.#ring.older;
    member.newer = this.#ring;
    member.older.newer = this.#ring.older = member;
    const { idleMs = Number.POSITIVE_INFINITY } = this.#limits;
    if (idleMs === Number.POSITIVE_INFINITY) return;
    // Set in the owner, so that the timer keeps no request alive.
    member.timer = runtime.storage.run(this.#owner, (ms) => setTimeout(() => this.#retire(member), ms), idleMs);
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
    const retirement = retire([findInTable(this.#owner, provider) as Slot]);
    // Later, since the caller may be about to use it. A scope that closes before that disposes it with the rest.
    queueMicrotask(() => {
      if (!isDisposing(this.#owner)) disposeRetired(retirement, this.#owner).catch((error) => console.error(error));
    });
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
      if (release) onClosed(from, release);
    },
    pin: (provider, owner) => membersIn(owner)?.pin(provider, {}),
    changed: ({ provider, scope }) => membersIn(scope)?.update(provider),
  };
}
