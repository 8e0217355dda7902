// The warning DI_MISSED_OVERRIDE: a fake was bypassed while its sandbox was open.
import { disposalOf } from '../../state/context.js';
import type { Location, Provider } from '../../state/model.js';
import { runtime } from '../../state/runtime.js';
import { warn } from '../../state/warn.js';
import { containerOverridesOf, type Overrides } from '../overrides/container-overrides.js';
import { rootWorkedFor, sandboxesSharingBuilder, testingState } from './sandboxes.js';

export function warnOfMissedOverride({ wanted, provider, caller }: Location): void {
  const { openSandboxes } = testingState();
  if (provider !== wanted || openSandboxes.size === 0 || disposalOf(caller)) return;
  const overrides = containerOverridesOf(caller.scope);
  if (overrides !== undefined) {
    if (!openSandboxes.has(overrides) || !overridesOtherEvaluation(overrides, provider)) return;
    const text =
      'is overridden in this sandbox, but its module was evaluated again, as after resetModules(), and the other copy was used. Override the handle of the module that the test uses, or give the provider a `key`.';
    warn('DI_MISSED_OVERRIDE', provider, text);
    return;
  }

  // What a sandbox shares lives outside it, and is meant to see no fake.
  if (rootWorkedFor() !== runtime.root || sandboxesSharingBuilder().length > 0) return;
  if (![...openSandboxes].some((sandbox) => hasFake(sandbox, provider))) return;
  const text =
    'has a fake in a sandbox, but code outside every sandbox used the real one. If that is a server from beforeAll, write serveFromSandboxes(server). Otherwise start that code inside the test.';
  warn('DI_MISSED_OVERRIDE', provider, text);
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
