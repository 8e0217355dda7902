// Runs the factories of one start-up. Its passes share this, so that a factory which fails is not run again.
import { FactoryWait } from '../../build/factory-wait.js';
import { useAt } from '../../build/use.js';
import { locate } from '../../lookup/locate.js';
import { builderOf } from '../../state/context.js';
import { scopeClosedError } from '../../state/errors.js';
import type { Location, Provider, ScopeState, Slot } from '../../state/model.js';
import { setGuard } from '../../state/runtime.js';
import { createSlot, noteRead } from '../../state/slot.js';
import type { StartFailures } from './failures.js';

export class StartBuilds {
  readonly #failures: StartFailures;
  readonly #running = new Map<Provider, { owner: ScopeState | undefined; slot: Promise<Slot | undefined> }>();
  /** What the factories that have failed threw. */
  readonly #thrown = new Map<Provider, unknown>();
  #closedError: Error | undefined;

  constructor(failures: StartFailures) {
    this.#failures = failures;
  }

  /** Builds the singleton at `location`. Resolves with its slot, or with nothing once its failure is recorded. */
  build(location: Location): Promise<Slot | undefined> {
    const { provider, owner } = location;
    const running = this.#running.get(provider);
    if (running !== undefined && running.owner === owner) return running.slot;
    const slot = this.#runFactory(location).finally(() => this.#running.delete(provider));
    this.#running.set(provider, { owner, slot });
    return slot;
  }

  async #runFactory({ wanted, provider, caller }: Location): Promise<Slot | undefined> {
    const wait = new FactoryWait(builderOf());
    try {
      for (;;) {
        const location = locate(wanted, caller);
        if (caller.scope.phase !== 'open') throw this.#closed(caller.scope);
        const building = wait.join(location, true);
        if (!building) return this.#runSyncFactory(location);
        // An instance that was retired while its factory ran is built again.
        const slot = await building;
        if (slot?.state === 'ready' && !slot.retirement) return slot;
      }
    } catch (error) {
      const failure = this.#failures.add(provider, error);
      this.#thrown.set(provider, failure.error).set(failure.source, failure.error);
      return undefined;
    } finally {
      wait.end();
    }
  }

  /** A reader of a factory that has failed gets the same error. Else each link of a chain would run all before it again. */
  #runSyncFactory(location: Location): Slot {
    if (this.#thrown.size === 0) return useAt(location);
    setGuard('start', ({ provider, slot, caller }) => {
      if (slot !== undefined || !this.#thrown.has(provider)) return;
      // A factory that catches the error still depends on the provider.
      noteRead(createSlot(provider, caller.scope, 'failed'), builderOf(caller));
      throw this.#thrown.get(provider);
    });
    try {
      return useAt(location);
    } finally {
      setGuard('start', undefined);
    }
  }

  /** One error for all the providers that a shutdown kept from being built. */
  #closed(root: ScopeState): Error {
    this.#closedError ??= scopeClosedError(root, 'finish the start-up');
    return this.#closedError;
  }
}
