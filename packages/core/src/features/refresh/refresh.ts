import { aDuration, LONGEST_TIMER_MS } from '@di/helpers';
import { check } from '../../base/check.js';
import { addHold, releaseHold } from '../../close/close.js';
import { disposeRetired, waitForUsers } from '../../close/dispose-retired.js';
import { retireWithDependents } from '../../close/retire.js';
import { noteWait } from '../../close/running-disposers.js';
import { followAliases } from '../../lookup/aliases.js';
import { locateInService } from '../../lookup/locate.js';
import { builderOf, currentCaller, disposalOf } from '../../state/context.js';
import { chainOf, misuse, scopeClosedError } from '../../state/errors.js';
import type { Location, Provider, ScopeState, Slot } from '../../state/model.js';
import { isToken, requireProvider } from '../../state/registry.js';
import { featureState, runtime } from '../../state/runtime.js';
import { isDisposing } from '../../state/scope.js';
import { findInTable } from '../../state/table.js';
import { endScopeUses, endWork, retainFor, startWork } from '../../state/usage.js';
import { afterOpenScopes } from './open-scopes.js';
import { Successors } from './successors.js';

const DEFAULT_GRACE_MS = 60_000;

/** Options of `refresh`. */
export interface RefreshOptions {
  /**
   * The most milliseconds to wait until the old instances are no longer in use, before they are disposed anyway.
   * Default: 60,000.
   */
  graceMs?: number | undefined;
}

/**
 * Rebuilds a singleton, and every built singleton whose factory read it: to rotate a secret, for example. The old
 * instances stay in use until all the new ones are built, and then all are swapped at once. If a factory fails, nothing
 * is swapped and the promise rejects. It does nothing for a singleton that is not built yet.
 *
 * @example
 * process.on('SIGHUP', () => refresh(secret).catch(report));
 */
export async function refresh(handle: object, options?: RefreshOptions): Promise<void> {
  const wanted = requireProvider('The first argument of refresh()', handle);
  check.checkOptions('refresh', options, { graceMs: aDuration });
  if (wanted.scope !== 'singleton' || wanted.ownSlot || isToken(wanted)) {
    throw misuse(wanted, 'cannot be refreshed. Only a singleton with a factory can.');
  }
  if (chainOf(builderOf()).some(({ scope }) => scope === 'singleton')) {
    throw misuse(
      wanted,
      "cannot be refreshed by a singleton's factory, which might then run again. Call refresh() later.",
    );
  }
  const { provider, owner } = singletonBehind(wanted, currentCaller().scope.container.root);
  if (isDisposing(owner)) throw scopeClosedError(owner, 'refresh a singleton');

  // A container's refreshes run one after another.
  const latest = featureState('refresh', () => new WeakMap<ScopeState, Promise<unknown>>());
  const hold = addHold(owner, 'factory', provider);
  const run = (): Promise<void> => replace(provider, owner, options?.graceMs ?? DEFAULT_GRACE_MS);
  // In the owner's context, so that the new factories do not count as the work of a factory that called this.
  const done = Promise.resolve(latest.get(owner)).then(() => runtime.storage.run(owner, run, undefined));
  latest.set(
    owner,
    done.catch(() => {}),
  );
  // A disposer that awaits this also waits for the refreshes before it, whose factories may need the disposer's member.
  let isPending = true;
  const builders = (): Slot[] => {
    const target = findInTable(owner, provider);
    return isPending ? [...(target ? [target] : []), ...(owner.container.refresh?.builders() ?? [])] : [];
  };
  if (disposalOf()) noteWait({ builders }, currentCaller());
  await done.finally(() => {
    isPending = false;
    releaseHold(owner, hold);
  });
}

/** The last singleton with a factory that a handle leads to, as far as its aliases are built. */
function singletonBehind(wanted: Provider, from: ScopeState): { provider: Provider; owner: ScopeState } {
  let last!: Location;
  followAliases(wanted, from, (location) => {
    const inService = locateInService(location.wanted, location.caller);
    if (!isToken(inService.provider)) last = inService;
    const target = inService.slot?.alias;
    return target?.scope === 'singleton' && !target.ownSlot ? inService.slot : undefined;
  });
  return { provider: last.provider, owner: last.owner as ScopeState };
}

async function replace(provider: Provider, owner: ScopeState, graceMs: number): Promise<void> {
  // A factory that is running may have read what is out of date.
  await findInTable(owner, provider)?.asyncBuild?.result.promise.catch(() => {});
  const target = findInTable(owner, provider);
  if (target?.state !== 'ready') return;
  const successors = new Successors(target);
  try {
    // No await comes between the last look for missing successors and the swap, or another reader could be built.
    for (let missing = successors.missing(); missing.length > 0; missing = successors.missing()) {
      await successors.build(missing);
    }
    if (isDisposing(owner)) throw scopeClosedError(owner, 'refresh a singleton');
    if (!target.retirement) swap(target, successors, graceMs);
  } finally {
    await successors.close();
  }
}

function swap(target: Slot, successors: Successors, graceMs: number): void {
  const owner = target.scope;
  // A successor that was discarded, because it read an old instance, must be disposed before that.
  const isOld = (reader: Slot): boolean => reader.retirement !== undefined || !successors.has(reader);
  const retirement = successors.install(() => retireWithDependents([target], owner, isOld));

  // No record says which scopes have used an ordinary singleton, so every scope that is open counts as a user.
  const openScopes = startWork();
  retainFor(openScopes, target);
  retirement.slots.forEach(endScopeUses);
  const stopWaitingForScopes = afterOpenScopes(owner, () => endWork(openScopes));

  const wait = waitForUsers(retirement);
  const timer = graceMs <= LONGEST_TIMER_MS ? setTimeout(wait.giveUp, graceMs) : undefined;
  timer?.unref?.();
  const unused = wait.promise.then(() => {
    clearTimeout(timer);
    stopWaitingForScopes();
  });
  disposeRetired(retirement, unused).catch((error) => console.error(error));
}
