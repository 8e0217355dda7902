// The warning DI_MISSED_OVERRIDE: a fake was bypassed while its sandbox was open.
import { builderOf, disposalOf } from '../../state/context.js';
import { chainOf } from '../../state/errors.js';
import type { Location, Provider } from '../../state/model.js';
import { originalOf } from '../../state/registry.js';
import { isSandbox } from '../../state/sandbox-roots.js';
import { warn } from '../../state/warn.js';
import { containerOverridesOf, type Overrides } from '../overrides/container-overrides.js';
import { rootsAround, rootWorkedFor, testingState } from './sandboxes.js';

/** Warns if a sandbox uses one copy of a provider, and has a fake for another. */
export function warnOfOtherEvaluation(location: Location): void {
  if (!isRealUse(location)) return;
  const { provider, caller } = location;
  const overrides = containerOverridesOf(caller.scope);
  if (overrides === undefined || !testingState().openSandboxes.has(overrides)) return;
  if (!overridesOtherEvaluation(overrides, provider)) return;
  const text =
    "is overridden in this sandbox, but its module was evaluated twice, as after resetModules(), and the other copy was used. Import the handle again after the reset and write override(handle, fake) for that one, or give the provider the option { key: 'a unique name' }.";
  warn('DI_MISSED_OVERRIDE', provider, text);
}

/** Warns if code outside every sandbox uses a provider for which an open sandbox has a fake. */
export function warnOfUseOutside(location: Location): void {
  if (!isRealUse(location) || rootsAround(rootWorkedFor()).some(isSandbox)) return;
  const { provider } = location;
  if (![...testingState().openSandboxes].some((sandbox) => hasFake(sandbox, provider))) return;
  // What a sandbox shares lives outside it, and is meant to see no fake.
  if (isBuildingForShared()) return;
  const text =
    'has a fake in a sandbox, but code outside every sandbox used the real one. If that is a server from beforeAll, write serveFromSandboxes(server). Otherwise start that code inside the test.';
  warn('DI_MISSED_OVERRIDE', provider, text);
}

/** Whether a real instance is about to be used while a sandbox is open. A disposer only finishes an earlier use. */
function isRealUse({ provider, owner, caller }: Location): boolean {
  if (testingState().openSandboxes.size === 0) return false;
  return provider.overriddenIn === undefined && owner !== undefined && !disposalOf(caller);
}

/** Whether the factory of a shared service is running the caller, or that of one in its `uses`, which runs before it. */
function isBuildingForShared(): boolean {
  const needed = new Set([...testingState().openSandboxes].flatMap(({ shared }) => [...shared]));
  for (const { definition } of needed) for (const used of definition.fixedUses ?? []) needed.add(used);
  return chainOf(builderOf()).some((provider) => needed.has(originalOf(provider)));
}

function hasFake(sandbox: Overrides, provider: Provider): boolean {
  return sandbox.substitute(provider).overriddenIn === sandbox.root;
}

/** Whether the sandbox overrides a provider that another evaluation of the same module defined in the same place. */
function overridesOtherEvaluation({ substitutes, families }: Overrides, { definition, args }: Provider): boolean {
  const { place } = definition;
  if (place === undefined) return false;
  for (const other of families.keys()) if (other !== definition && other.place === place) return true;
  for (const other of substitutes.keys()) {
    const isTwin = other.definition !== definition && other.definition.place === place;
    if (isTwin && Object.is(other.args?.[0], args?.[0])) return true;
  }
  return false;
}
