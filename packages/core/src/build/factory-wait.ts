// One caller's wait for async factories. Until it ends, nothing that the caller is waiting for is disposed or retired.
import { append } from '../base/list.js';
import { addHold, releaseHold } from '../close/close.js';
import { noteWait, type RunningDisposer, waitForDisposer } from '../close/running-disposers.js';
import type { Need } from '../graph/needs.js';
import { locate } from '../lookup/locate.js';
import { callerIn, disposalOf } from '../state/context.js';
import { cycleError, misuse } from '../state/errors.js';
import type { Context, Hold, Location, Provider, RunningWork, ScopeState, Slot } from '../state/model.js';
import { noteRead } from '../state/slot.js';
import { endWork, noteUse, retainFor, startWork } from '../state/usage.js';
import { beginAsyncBuild, joinAsyncBuild, runAsyncBuild } from './build-async.js';
import { cycleThrough } from './cycles.js';
import { checkUse } from './use.js';

const MOST_RESTARTS = 100;

export function isUnbuilt(slot: Slot | undefined): boolean {
  return slot === undefined || slot.state === 'building';
}

export class FactoryWait {
  /** The factory that is waiting, if the caller is one. */
  readonly #asker: Slot | undefined;
  readonly #work: RunningWork = startWork();
  #holds: [ScopeState, Hold][] | undefined;
  #lastStarted: Provider | undefined;
  #restarts = 0;

  constructor(asker: Slot | undefined) {
    this.#asker = asker;
  }

  /** Keeps the owner at `location` from disposing, and its instance in use, until `end`. */
  reserve({ provider, owner, slot }: Location): void {
    const scope = owner as ScopeState;
    this.#holds = append(this.#holds, [scope, addHold(scope, 'factory', provider)]);
    this.#retain(slot);
  }

  end(): void {
    endWork(this.#work);
    if (this.#holds) for (const [scope, hold] of this.#holds) releaseHold(scope, hold);
  }

  /** Readies `needs` side by side, and each after its own. */
  readyAll(needs: Need[], caller: Context): Promise<unknown> {
    if (needs.length === 1) return this.#ready(needs[0] as Need, caller, undefined) ?? Promise.resolve();
    const done = new Map<Need, Promise<unknown> | undefined>();
    for (const need of needs) {
      const before = need.after.length > 0 ? Promise.all(need.after.map((each) => done.get(each))) : undefined;
      // A need that is passed over leaves `before` to nobody else, so its rejection would be unhandled.
      before?.catch(() => {});
      done.set(need, this.#ready(need, caller, before));
    }
    return Promise.all(done.values());
  }

  #ready(need: Need, asking: Context, before: Promise<unknown> | undefined): Promise<unknown> | undefined {
    const { wanted, caller: from } = need.location;
    const location = locate(wanted, from.scope === asking.scope ? asking : callerIn(from.scope, asking));
    const { provider, owner, slot } = location;
    // A factory that is waiting for this caller is passed over now. If it failed during the wait for `before`, starting it
    // again would be reported as a cycle.
    if (slot?.asyncBuild && cycleThrough(this.#asker, slot)) return undefined;
    if (!owner || !provider.definition.isAsync) return before;
    this.#retain(slot);
    return this.#readyAfter(before, location, owner);
  }

  async #readyAfter(before: Promise<unknown> | undefined, location: Location, owner: ScopeState): Promise<void> {
    // Held from now, or the owner could start to dispose what this factory is going to read.
    const hold = addHold(owner, 'factory', location.provider);
    try {
      await before;
      let built: Slot | undefined;
      // An instance that was retired while its factory ran is not ready after all.
      do built = await this.join(location, false);
      while (built?.retirement);
      // The caller's scope counts as a user, so that a family's member stays ready for it.
      const slot = location.provider.args && locate(location.wanted, location.caller).slot;
      if (slot) noteUse(slot, location.caller);
    } finally {
      releaseHold(owner, hold);
    }
  }

  /**
   * Starts or joins the async factory at `planned`. Returns nothing if there is none to wait for, or if the handle has
   * come to mean another provider. Unless the provider `isRequired`, a cycle or a closed owner is passed over.
   */
  join(planned: Location, isRequired: boolean, waitedFor?: RunningDisposer): Promise<Slot | undefined> | undefined {
    if (!planned.provider.definition.asyncFactory) return undefined;
    const location = locate(planned.wanted, planned.caller);
    const { provider, owner, slot, caller } = location;
    if (provider !== planned.provider || owner === undefined) return undefined;
    this.#retain(slot);
    // A singleton may use a request service, and be readied after the request has closed.
    if (!isUnbuilt(slot) || (!isRequired && owner.phase === 'closed')) return undefined;
    checkUse(location);
    const asker = this.#asker;

    if (slot !== undefined) {
      const cycle = cycleThrough(asker, slot);
      if (cycle && isRequired) throw cycleError(cycle);
      // Services may list each other in `uses`, as long as their factories only hold each other.
      if (cycle) return undefined;
      if (asker?.state === 'building') noteRead(slot, asker);
      if (asker || caller.disposal) noteWait(slot, caller);
      return joinAsyncBuild(slot, () => this.join(planned, isRequired));
    }

    const delay = owner.container.refresh?.delay(provider, asker);
    if (delay) return delay.then(() => this.join(planned, isRequired));
    const disposed = provider.args && waitForDisposer(provider, owner, caller, asker, waitedFor);
    if (disposed) return disposed.then((disposer) => this.join(planned, isRequired, disposer));

    this.#countStart(provider);
    const started = beginAsyncBuild(provider, owner, asker);
    this.#retain(started);
    if (caller.disposal) noteWait(started, caller);
    return runAsyncBuild(started, disposalOf(caller));
  }

  /** A factory that evicts what it has read retires its own instance, and would be started again for ever. */
  #countStart(provider: Provider): void {
    this.#restarts = provider === this.#lastStarted ? this.#restarts + 1 : 0;
    this.#lastStarted = provider;
    if (this.#restarts < MOST_RESTARTS) return;
    const text = `was retired ${MOST_RESTARTS} times while its factory ran. If the factory evicts a member that it has used, move that work out of it.`;
    throw misuse(provider, text);
  }

  /** Only a family's member needs this, since a limit could retire it before the caller has its turn. */
  #retain(slot: Slot | undefined): void {
    if (slot?.usage === undefined || !this.#work.isRunning) return;
    retainFor(this.#work, slot);
  }
}
