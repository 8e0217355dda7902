import { aDuration, checkOptions, LONGEST_TIMER_MS } from '../../base/arguments.js';
import { itemsOf } from '../../base/list.js';
import { hold, isDisposing, unhold, whenClosed } from '../../close/close.js';
import { disposeRetired, planRetirement, retire } from '../../close/retire.js';
import { builderOf, scopeOf } from '../../state/context.js';
import { chainOf, misuse, scopeClosed } from '../../state/errors.js';
import { ownerOf, peek, routed } from '../../state/locate.js';
import type { Provider, ScopeState, Slot } from '../../state/model.js';
import { isToken, requireProvider } from '../../state/registry.js';
import { featureState, runtime } from '../../state/runtime.js';
import { findInTable } from '../../state/table.js';
import { Stage } from './stage.js';

const DEFAULT_GRACE_MS = 60_000;

/** Options of `refresh`. */
export interface RefreshOptions {
  /**
   * The most milliseconds to wait for scopes that were open at the swap, before the old instances are disposed.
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
  checkOptions('refresh', options, { graceMs: aDuration });
  if (wanted.scope !== 'singleton' || wanted.cell || isToken(wanted)) {
    throw misuse(wanted, 'cannot be refreshed. Only a singleton with a factory can.');
  }
  if (chainOf(builderOf()).some(({ scope }) => scope === 'singleton')) {
    throw misuse(
      wanted,
      "cannot be refreshed by a singleton's factory, which might then run again. Call refresh() later.",
    );
  }
  const from = scopeOf();
  const provider = behindAliases(routed(wanted, from), from);
  const owner = ownerOf(provider, from) as ScopeState;
  if (isDisposing(owner)) throw scopeClosed(owner, 'refresh a singleton');

  const turns = featureState('refresh', () => new WeakMap<ScopeState, Promise<unknown>>());
  const held = hold(owner, 'factory', provider);
  const run = (): Promise<void> => replace(provider, owner, options?.graceMs ?? DEFAULT_GRACE_MS);
  // In the owner, so that the new factories do not count as the work of the caller's.
  const done = Promise.resolve(turns.get(owner)).then(() => runtime.storage.run(owner, run, undefined));
  turns.set(
    owner,
    done.catch(() => {}),
  );
  await done.finally(() => unhold(owner, held));
}

/** The singleton whose instance a handle leads to, as far as its aliases are built. */
function behindAliases(first: Provider, from: ScopeState): Provider {
  const passed = new Set([first]);
  for (const provider of passed) {
    const alias = peek(provider, from)?.alias;
    if (alias?.scope === 'singleton' && !alias.cell) passed.add(routed(alias, from));
  }
  return [...passed].findLast((provider) => !isToken(provider)) as Provider;
}

async function replace(provider: Provider, owner: ScopeState, graceMs: number): Promise<void> {
  // A factory in flight may have read what is out of date.
  await findInTable(owner, provider)?.pending?.result.promise.catch(() => {});
  const target = findInTable(owner, provider);
  if (target?.state !== 'ready') return;
  const stage = new Stage(target);
  const unwatch = watchDisposers();
  try {
    // The swap follows the last look without an await, in which another reader could be built.
    for (let missing = stage.survey(); missing.length > 0; missing = stage.survey()) await stage.build(missing);
    if (isDisposing(owner)) throw scopeClosed(owner, 'refresh a singleton');
    if (!target.retirement) swap(target, stage, graceMs);
  } finally {
    await stage.close();
    unwatch();
  }
}

function swap(target: Slot, stage: Stage, graceMs: number): void {
  const owner = target.scope;
  const { slots, waits } = planRetirement([target], owner, (reader) => !stage.isSuccessor(reader));
  const open = itemsOf(owner.blockers).flatMap((blocker) => ('type' in blocker ? [] : whenClosed(blocker)));
  const retirement = retire(slots);
  stage.install(retirement);

  // Past the grace too, the disposer of a service that was built on an old instance must not get the new one.
  const readers = Promise.allSettled(waits).then(watchDisposers());
  const unused = new Promise<void>((done) => {
    const timer = graceMs <= LONGEST_TIMER_MS ? setTimeout(done, graceMs) : undefined;
    timer?.unref?.();
    Promise.all([readers, ...open]).then(() => {
      clearTimeout(timer);
      done();
    });
  });
  disposeRetired(retirement, owner, unused).catch((error) => console.error(error));
}

/** Has disposers look for the instances that they came from, until the function that this returns is called. */
function watchDisposers(): () => void {
  runtime.displaced++;
  runtime.watchers++;
  return () => {
    runtime.displaced--;
    runtime.watchers--;
  };
}
