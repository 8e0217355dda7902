// Which async providers a service needs: those in its `uses`, at any depth.
import { onwardFrom, ownerOf, peek, routed } from '../state/locate.js';
import type { Provider, ScopeState } from '../state/model.js';
import { originalOf } from '../state/registry.js';
import { components } from './components.js';
import { dropPlans, fixedEdgesOf, type Graph, isFleeting, NOTHING, slotsFor, summaryOf } from './plans.js';
import { usesOf } from './uses.js';

/** A provider as seen from a scope. */
export interface Need {
  wanted: Provider;
  from: ScopeState;
  /** What `wanted` meant there. An override may come during any wait. */
  provider: Provider;
  owner: ScopeState | undefined;
  /** What must be ready before it. */
  after: Need[];
}

const unready: Graph = (node, root) => {
  const provider = routed(node as Provider, root);
  const uses = fixedEdgesOf(provider, root);
  const slot = provider.scope === 'singleton' ? peek(provider, root) : undefined;
  if (provider.definition.isAsync && slot?.state !== 'ready') return undefined;
  return uses && slot?.alias ? [...uses, slot.alias] : uses;
};

/** Those that `providers` lead to which are async, or whose edges depend on the scope. */
function frontier(providers: Provider[], from: ScopeState): Provider[] {
  const found: Provider[] = [];
  for (const wanted of providers) {
    const summary = isFleeting(wanted) ? undefined : summaryOf(unready, wanted, from.container);
    if (summary === undefined) found.push(wanted);
    if (summary === undefined || summary === NOTHING) continue;
    for (const open of summary.open) found.push(open as Provider);
    for (const slot of slotsFor(summary, from)) if (slot.alias) found.push(originalOf(slot.provider));
  }
  return found;
}

/** What to ready before `provider`, each after its own needs. Within a cycle those that were found last come first. */
export function needsOf(provider: Provider, owner: ScopeState | undefined, from: ScopeState): Need[] | undefined {
  const onward = onwardFrom(provider, owner, from);
  const first = frontier(usesOf(provider), onward);
  if (first.length === 0) return undefined;

  const root: Need = { wanted: provider, from, provider, owner, after: [] };
  const needs = new Map([[onward, new Map([[provider, root]])]]);
  const needOf = (wanted: Provider, from: ScopeState): Need => {
    const provider = routed(wanted, from);
    const owner = ownerOf(provider, from);
    const onward = onwardFrom(provider, owner, from);
    const known = needs.get(onward) ?? new Map<Provider, Need>();
    needs.set(onward, known);
    if (!known.has(provider)) known.set(provider, { wanted, from, provider, owner, after: [] });
    return known.get(provider) as Need;
  };
  let settled = 0;
  const expand = (need: Need): Need[] => {
    const { wanted, provider, owner, from } = need;
    const onward = onwardFrom(provider, owner, from);
    const slot = peek(provider, from);
    if (provider.definition.isAsync && slot?.state === 'ready' && need !== root && !wanted.args) {
      if (unready(wanted, from.container.root)) settled++;
    }
    const next = need === root ? first : frontier([...usesOf(provider), ...(slot?.alias ? [slot.alias] : [])], onward);
    need.after = next.map((each) => needOf(each, onward));
    return need.after;
  };
  const found = components([root], expand).flat();
  // The plan stops at singletons that were not ready then. Making it anew for each would cost more than passing them.
  if (settled > 0 && 2 * settled >= found.length - 1) dropPlans(from.container);
  return found.filter((need) => need !== root);
}
