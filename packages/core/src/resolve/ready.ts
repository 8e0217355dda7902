// From a provider to its instance, waiting for async factories: its own, and those of all that it `uses`.

import { components } from '../components.js';
import { closed, cycle } from '../errors.js';
import type { Provider, ScopeState, Slot } from '../model.js';
import { usesOf } from '../provider/registry.js';
import { hold } from '../scope/close.js';
import { currentBuilder, currentContext, currentState } from '../scope/context.js';
import { effective, onwardFrom, ownerOf } from '../scope/locate.js';
import { findSlot } from '../scope/table.js';
import { noteRead } from './build.js';
import { buildAsync } from './build-async.js';
import { cycleThrough } from './cycles.js';
import { extendTrail, useOne } from './use.js';

/** A provider as seen from a scope. */
interface Need {
  /** Whether `provider` is still what was asked for. An override may come during any wait. */
  isCurrent(): boolean;
  provider: Provider;
  owner: ScopeState | undefined;
  from: ScopeState;
  uses: Need[];
}

/** Readies `first` and hands its instance to `then`, before the scope that owns it can dispose. */
export async function whenReady<Result>(first: Provider, then: (instance: object) => Result): Promise<Result> {
  const trail: Slot[] = [];
  const releases: (() => void)[] = [];
  let from = currentState();
  const asker = askerOf(effective(first, from));
  try {
    for (let wanted = first; ; ) {
      const need = needOf(wanted, from);
      const { provider, owner } = need;
      const found = owner && findSlot(owner, provider);
      let slot: Slot | undefined;
      if (owner && owner.phase !== 'closed' && (provider.uses || (provider.asyncFactory && !found))) {
        releases.push(hold(owner, { type: 'factory', provider }));
        if (provider.uses) await readyUses(need, asker);
        if (!need.isCurrent()) continue;
        slot = await join(need, asker, true);
        // An override or an eviction may have made it stale while its factory ran.
        if (slot?.state === 'ready' && slot !== findSlot(owner, provider)) continue;
      }
      slot ??= useOne(wanted, from);
      if (slot.state !== 'ready') throw closed(provider, slot.scope, currentBuilder());
      noteRead(slot, currentBuilder());
      if (!slot.alias) return then(slot.value as object);
      extendTrail(trail, slot);
      wanted = slot.alias;
      from = need.from;
    }
  } finally {
    for (const release of releases) release();
  }
}

/**
 * The factory whose work is asking for `provider`. One that has failed still counts for cycles, or the work that factories
 * leave behind could start them again for ever. Only a factory's own retry starts afresh.
 */
function askerOf(provider: Provider): Slot | undefined {
  const { builder } = currentContext();
  return currentBuilder() ?? (builder?.state === 'failed' && builder.provider !== provider ? builder : undefined);
}

function needOf(wanted: Provider, from: ScopeState): Need {
  const provider = effective(wanted, from);
  const owner = ownerOf(provider, from);
  const isCurrent = (): boolean => effective(wanted, from) === provider;
  return { isCurrent, provider, owner, from: onwardFrom(provider, owner, from), uses: [] };
}

/** Starts or joins the async factory of a need. Gives nothing where there is none to wait for. */
function join({ provider, owner }: Need, asker: Slot | undefined, required: boolean): Promise<Slot> | undefined {
  if (!owner || !provider.asyncFactory || findSlot(owner, provider)) return undefined;
  // A singleton may use a request service, and be readied where no request is open.
  if (!required && owner.phase === 'closed') return undefined;
  const pending = owner.pending?.get(provider);
  if (!pending) return buildAsync(provider, owner, provider.asyncFactory, asker);
  const path = cycleThrough(asker, pending.slot);
  if (path && required) throw cycle(path);
  // Services may list each other in `uses` and only hold each other.
  if (path) return undefined;
  if (asker?.state === 'building') noteRead(pending.slot, asker);
  return pending.promise;
}

/** Readies the async providers that `root` uses, at any depth: side by side, and each after its own. */
async function readyUses(root: Need, asker: Slot | undefined): Promise<void> {
  const needs = new Map<ScopeState, Map<Provider, Need>>([[root.from, new Map([[root.provider, root]])]]);
  const intern = (need: Need): Need => {
    const known = needs.get(need.from) ?? new Map<Provider, Need>();
    needs.set(need.from, known);
    if (!known.has(need.provider)) known.set(need.provider, need);
    return known.get(need.provider) as Need;
  };
  const aliasOf = ({ provider, owner }: Need): Provider | undefined => owner && findSlot(owner, provider)?.alias;
  const expand = (need: Need): Need[] => {
    const alias = need === root ? undefined : aliasOf(need);
    need.uses = [...usesOf(need.provider), ...(alias ? [alias] : [])].map((each) => intern(needOf(each, need.from)));
    return need.uses;
  };

  const done = new Map<Need, Promise<unknown>>();
  // Within a cycle the needs that were found last go first, so none waits for one that waits for it.
  for (const need of components([root], expand).flatMap((component) => component.reverse())) {
    const { owner, provider } = need;
    // Judged now: by its turn a factory that is waiting for this call may have failed, and would then count as a cycle.
    const pending = owner?.pending?.get(provider);
    if (need === root || (pending && cycleThrough(asker, pending.slot))) continue;
    // Held from now, or the owner could start to dispose what this factory is going to read.
    const release = owner && provider.asyncFactory && hold(owner, { type: 'factory', provider });
    const before = Promise.all(need.uses.map((each) => done.get(each)));
    done.set(need, before.then(() => (need.isCurrent() ? join(need, asker, false) : undefined)).finally(release));
  }
  await Promise.all(done.values());
}
