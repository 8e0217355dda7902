// From a provider to its instance, waiting for async factories: its own, and those of all that it `uses`.
import { type Need, needsOf } from '../graph/needs.js';
import { followAliases } from '../lookup/aliases.js';
import { locate } from '../lookup/locate.js';
import { builderOf, callerIn, currentCaller } from '../state/context.js';
import { closedError } from '../state/errors.js';
import type { Context, Location, Provider, RunningWork, ScopeState, Slot } from '../state/model.js';
import { FactoryWait, isUnbuilt } from './factory-wait.js';
import { checkUse, useAt } from './use.js';

/** Readies `wanted`, and hands its slot to `then` before anything can dispose that. `work` retains what it finds. */
export async function whenReady<Result>(
  wanted: Provider,
  then: (slot: Slot) => Result,
  work?: RunningWork,
): Promise<Result> {
  const caller = callerFor(work);
  const asker = askerOf(wanted, caller);
  let wait: FactoryWait | undefined;
  /** The providers on the way, the aliases included, whose `uses` are ready. */
  const readied: Provider[] = [];
  let waitAt!: Location;
  let needs: Need[] | undefined;

  const useUnlessWaiting = (location: Location): Slot | undefined => {
    const { provider, owner, slot } = location;
    if (owner === undefined || owner.phase === 'closed') return useAt(location);
    const { uses, asyncFactory } = provider.definition;
    const mustReadyUses = uses !== undefined && !readied.includes(provider);
    if (!mustReadyUses && (asyncFactory === undefined || !isUnbuilt(slot))) return useAt(location);
    checkUse(location);
    needs = mustReadyUses ? needsOf(location) : undefined;
    // A `uses` function may have built the provider or retired it.
    waitAt = mustReadyUses ? locate(location.wanted, location.caller) : location;
    return needs === undefined && !isUnbuilt(waitAt.slot) ? useAt(waitAt) : undefined;
  };

  try {
    // After each wait the look-up starts again, since an override or an eviction may have come meanwhile.
    for (;;) {
      const found = followAliases(wanted, caller, useUnlessWaiting);
      if (found !== undefined) return then(found);

      const { provider } = waitAt;
      wait ??= new FactoryWait(asker);
      wait.reserve(waitAt);
      if (provider.definition.uses !== undefined && !readied.includes(provider)) {
        await (needs && wait.readyAll(needs, waitAt.caller));
      }
      const building = wait.join(waitAt, true);
      const built = building && (await building);
      // An instance that was retired while its factory ran is built again, and so may be what it uses.
      if (built?.retirement) continue;
      if (built && built.state !== 'ready') throw closedError(provider, built.scope, builderOf(caller));
      readied.push(provider);
    }
  } finally {
    wait?.end();
  }
}

/** Readies what `provider` uses, but not that itself. A `uses` function that has no answer here is passed over. */
export async function readyUses(provider: Provider, owner: ScopeState): Promise<void> {
  const caller = currentCaller();
  let needs: Need[] | undefined;
  try {
    needs = needsOf({ wanted: provider, caller, provider, owner, slot: undefined, inheritedBy: undefined });
  } catch {
    return;
  }
  if (!needs) return;
  const wait = new FactoryWait(builderOf(caller));
  await wait.readyAll(needs, caller).finally(() => wait.end());
}

function callerFor(work: RunningWork | undefined): Context {
  const caller = currentCaller();
  const { host } = caller;
  if (host === undefined && work === undefined) return caller;
  const copy = callerIn(caller.scope, caller);
  copy.work = work ?? caller.work;
  // A host may no longer answer once the response has been sent, so its first answer holds for the whole call.
  let found: ScopeState | undefined;
  copy.host = host && { ...host, find: () => (found ??= host.find()) };
  return copy;
}

/**
 * The factory whose work is asking for `provider`. A factory that has failed still counts for cycles, or the work that
 * factories leave behind could start each other for ever. Only a factory's retry of itself starts afresh.
 */
function askerOf(provider: Provider, caller: Context): Slot | undefined {
  const { builder } = caller;
  const hasFailed = builder?.state === 'failed' && builder.provider.handle !== provider.handle;
  return hasFailed ? builder : builderOf(caller);
}
