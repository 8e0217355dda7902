// The options `max` and `idleMs`: they retire the members that are not in use, the least recently used first.
import { withResolvers } from '@di/helpers';
import { disposeRetired, isAwaitingUsers, waitForUsers } from '../../close/dispose-retired.js';
import { retire } from '../../close/retire.js';
import { noteDisposerEnded, noteDisposerStarts } from '../../close/running-disposers.js';
import type { Limits, Retirement, ScopeState, Slot, Usage } from '../../state/model.js';
import { runtime } from '../../state/runtime.js';
import { isDisposing, isRoot, onClosed } from '../../state/scope.js';
import { isListed } from '../../state/table.js';
import { isInUse } from '../../state/usage.js';

export interface LimitOptions {
  max?: number | undefined;
  idleMs?: number | undefined;
}

/** A member that has an instance. While it is idle, it is in a circular list that runs from the oldest to the newest. */
class Entry {
  older: Entry = this;
  newer: Entry = this;
  idleTimer: ReturnType<typeof setTimeout> | undefined;
  /** Not the slot, so that the member keeps its place and its timer when `refresh` gives it a successor. */
  readonly usage: Usage;

  constructor(usage: Usage) {
    this.usage = usage;
  }
}

/** The members of one family in one scope. */
class MemberCache {
  readonly #owner: ScopeState;
  readonly #options: LimitOptions;
  readonly #entries = new Map<Usage, Entry>();
  /** The head of the list of idle members. It is no member itself. */
  readonly #idle = new Entry(undefined as never);
  /** What has been retired, and is to be disposed by `flush`. */
  readonly #retired: { retirement: Retirement; onDone(): void }[] = [];
  #isTrimming = false;

  constructor(owner: ScopeState, options: LimitOptions) {
    this.#owner = owner;
    this.#options = options;
    onClosed(owner, () => {
      for (const entry of this.#entries.values()) clearTimeout(entry.idleTimer);
      this.#entries.clear();
    });
  }

  /** Takes note of what `slot` has become. If it is idle, its idle time starts now. */
  update(slot: Slot): void {
    const { usage } = slot;
    if (usage === undefined || isDisposing(this.#owner)) return;
    let entry = this.#entries.get(usage);
    if (entry) this.#markBusy(entry);
    if (!isListed(slot)) {
      this.#entries.delete(usage);
      return;
    }
    if (!entry) {
      entry = new Entry(usage);
      this.#entries.set(usage, entry);
    }
    if (slot.state === 'ready' && !isInUse(slot)) this.#markIdle(entry);
    this.#trim();
  }

  /** Disposes the members that were retired. */
  flush(): void {
    for (let next = this.#retired.shift(); next; next = this.#retired.shift()) {
      const { retirement, onDone } = next;
      const isClosing = isDisposing(this.#owner);
      // A caller outside any scope may have begun a statement on the member just after it was retired.
      const isBusy = isAwaitingUsers(retirement);
      if (isClosing || isBusy) retirement.slots.forEach(noteDisposerEnded);
      // A scope that is closing disposes the member with the rest.
      if (isClosing) onDone();
      else {
        disposeRetired(retirement, isBusy ? waitForUsers(retirement).promise : undefined)
          .catch((error) => console.error(error))
          .then(onDone);
      }
    }
  }

  #markIdle(entry: Entry): void {
    entry.older = this.#idle.older;
    entry.newer = this.#idle;
    entry.older.newer = this.#idle.older = entry;
    const { idleMs = Number.POSITIVE_INFINITY } = this.#options;
    if (idleMs === Number.POSITIVE_INFINITY) return;
    // A reload may have taken the option away by then.
    const expire = (): unknown => this.#options.idleMs && this.#retire(entry);
    // Set in the owner's context, so that the timer keeps no request alive.
    entry.idleTimer = runtime.storage.run(this.#owner, (ms) => setTimeout(expire, ms), idleMs);
    entry.idleTimer.unref?.();
  }

  #markBusy(entry: Entry): void {
    entry.older.newer = entry.newer;
    entry.newer.older = entry.older;
    entry.older = entry.newer = entry;
    clearTimeout(entry.idleTimer);
    entry.idleTimer = undefined;
  }

  #trim(): void {
    // Retiring a member calls `update` again.
    if (this.#isTrimming) return;
    this.#isTrimming = true;
    const { max = Number.POSITIVE_INFINITY } = this.#options;
    while (this.#entries.size > max && this.#idle.newer !== this.#idle) this.#retire(this.#idle.newer);
    this.#isTrimming = false;
  }

  #retire(entry: Entry): void {
    const { usage } = entry;
    this.#markBusy(entry);
    // During the swap of a refresh, a successor may be in use before `update` has heard of it.
    if (isDisposing(this.#owner) || isInUse(usage.slot)) return;
    const retirement = retire([usage.slot], this.#owner);
    const { promise, resolve } = withResolvers();
    retirement.done = promise;
    noteDisposerStarts(usage.slot);
    // Not disposed at once: a caller outside any scope may be in the middle of using it.
    if (this.#retired.push({ retirement, onDone: resolve }) === 1) queueMicrotask(() => this.flush());
  }
}

/** `options` is read at each use, so that a reload can change it. */
export function createLimits(options: LimitOptions): Limits {
  const caches = new WeakMap<ScopeState, MemberCache>();
  return {
    update(slot) {
      const { scope } = slot;
      if (!caches.has(scope) && !isDisposing(scope)) caches.set(scope, new MemberCache(scope, options));
      caches.get(scope)?.update(slot);
    },
    flush(owner) {
      // Without this, a loop of sync scopes would keep all its members open. Only a container does it, because a
      // disposal in progress would keep any other scope from closing synchronously.
      if (isRoot(owner)) caches.get(owner)?.flush();
    },
  };
}
