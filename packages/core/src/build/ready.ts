// From a provider to its instance, waiting for async factories: its own, and those of all that it `uses`.
import { append } from '../base/list.js';
import { hold, unhold } from '../close/close.js';
import { type Need, needsOf } from '../graph/needs.js';
import { builderOf, currentContext, hosted, scopeOf } from '../state/context.js';
import { closed, cycle } from '../state/errors.js';
import { effective, onwardFrom, ownerOf, routed } from '../state/locate.js';
import type { Context, Provider, ScopeState, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { noteRead } from '../state/slot.js';
import { findSlot } from '../state/table.js';
import { buildAsync, joinAsync } from './build-async.js';
import { cycleThrough } from './cycles.js';
import { extendTrail, useOne } from './use.js';

type Release = () => void;

/** Readies `first` and hands its slot to `then`, before anything can dispose that. */
export async function whenReady<Result>(first: Provider, then: (slot: Slot) => Result): Promise<Result> {
  let context = currentContext();
  let from = scopeOf(context);
  const asker = askerOf(first, context);
  let trail: Slot[] | undefined;
  let releases: Release[] | undefined;
  try {
    for (let wanted = first; ; ) {
      if (context.host) {
        context = hosted(context, wanted);
        if (!context.host) from = context.scope;
      }
      const provider = effective(wanted, from, context);
      const owner = ownerOf(provider, from, context);
      let slot: Slot | undefined;
      if (owner !== undefined && owner.phase !== 'closed') {
        runtime.guard?.(owner);
        const { uses, asyncFactory } = provider.definition;
        const needs = uses && needsOf(provider, owner, from);
        if (needs || ((uses || asyncFactory) && isUnbuilt(findSlot(owner, provider)))) {
          releases = append(releases, reserve(provider, owner, from));
          if (uses) await (needs && readyAll(needs, context, asker, releases));
          // An override may come during any wait.
          if (effective(wanted, from, context) !== provider && !provider.cell) continue;
          const building = join(provider, owner, asker, true);
          if (building) slot = await building;
          if (slot?.retirement) continue;
        }
      }
      if (slot === undefined) slot = useOne(wanted, from, context);
      else if (slot.state === 'ready') noteRead(slot, builderOf(context));
      else throw closed(provider, slot.scope, builderOf(context));
      if (!slot.alias) return then(slot);
      trail = extendTrail(trail ?? [], slot);
      wanted = slot.alias;
      from = onwardFrom(provider, owner, from);
    }
  } finally {
    if (releases) for (const release of releases) release();
  }
}

/** Keeps `owner` from disposing, and a tracker from retiring the provider's instance, while a caller waits. */
function reserve(provider: Provider, owner: ScopeState, from: ScopeState): Release {
  const held = hold(owner, 'factory', provider);
  const unpin = track(provider, owner, from);
  return () => {
    unpin?.();
    unhold(owner, held);
  };
}

function track(provider: Provider, owner: ScopeState, from: ScopeState): Release | undefined {
  const { tracker } = provider.definition;
  const unpin = tracker?.pin(provider, owner);
  tracker?.used(provider, owner, from);
  return unpin;
}

function isUnbuilt(slot: Slot | undefined): boolean {
  return slot === undefined || slot.state === 'building';
}

/**
 * The factory whose work is asking for `provider`. One that has failed still counts for cycles, or the work that factories
 * leave behind could start them again for ever. Only a factory's own retry starts afresh.
 */
function askerOf(provider: Provider, context: Context): Slot | undefined {
  const { builder } = context;
  const hasFailed = builder?.state === 'failed' && builder.provider.handle !== provider.handle;
  return builderOf(context) ?? (hasFailed ? builder : undefined);
}

/** Starts or joins a provider's async factory. Returns nothing where there is none to wait for. */
export function join(
  provider: Provider,
  owner: ScopeState,
  asker: Slot | undefined,
  required: boolean,
): Promise<Slot | undefined> | undefined {
  const slot = findSlot(owner, provider);
  // A singleton may use a request service, and be readied where no request is open.
  if (!provider.definition.asyncFactory || !isUnbuilt(slot) || (!required && owner.phase === 'closed'))
    return undefined;
  if (!slot) {
    const delay = owner.container.lens?.delay(provider, asker);
    return delay ? delay.then(() => join(provider, owner, asker, required)) : buildAsync(provider, owner, asker);
  }
  const path = cycleThrough(asker, slot);
  if (path && required) throw cycle(path);
  // Services may list each other in `uses` and only hold each other.
  if (path) return undefined;
  if (asker?.state === 'building') noteRead(slot, asker);
  return joinAsync(slot, () => join(provider, owner, asker, required));
}

/** Readies what `provider` uses, but not that itself. A `uses` function that has no answer here is passed over. */
export async function readyUses(provider: Provider, owner: ScopeState): Promise<void> {
  const context = currentContext();
  const releases: Release[] = [];
  let needs: Need[] | undefined;
  try {
    needs = needsOf(provider, owner, owner);
  } catch {
    return;
  }
  if (needs)
    await readyAll(needs, context, builderOf(context), releases).finally(() => releases.map((release) => release()));
}

/** Readies `needs` side by side, and each after its own. */
function readyAll(needs: Need[], context: Context, asker: Slot | undefined, releases: Release[]): Promise<unknown> {
  const done = new Map<Need, Promise<unknown>>();
  for (const need of needs) {
    const { wanted, from, owner } = need;
    const provider = effective(wanted, from, context);
    const slot = owner && findSlot(owner, provider);
    // Judged now: by its turn a factory that is waiting for this call may have failed, and would then count as a cycle.
    if (slot?.pending && cycleThrough(asker, slot)) continue;
    const before = Promise.all(need.after.map((each) => done.get(each)));
    done.set(need, before);
    if (!owner || !provider.definition.isAsync) continue;
    // Held from now, or the owner could start to dispose what this factory is going to read.
    const held = hold(owner, 'factory', provider);
    const unpin = track(provider, owner, from);
    if (unpin) releases.push(unpin);
    const ready = async (): Promise<void> => {
      try {
        await before;
        // One that was retired while its factory ran is not ready after all.
        while (
          routed(wanted, from) === need.provider &&
          !provider.cell &&
          (await join(provider, owner, asker, false))?.retirement
        );
      } finally {
        unhold(owner, held);
      }
    };
    done.set(need, ready());
  }
  return Promise.all(done.values());
}
