// The option `live`: in a process that runs tests, such a service is refused unless it is overridden or allowed.
import { builderOf, disposalOf } from '../../state/context.js';
import { providerError } from '../../state/errors.js';
import type { Location, ScopeState } from '../../state/model.js';
import { originalOf } from '../../state/registry.js';
import { containerOverridesOf } from '../overrides/container-overrides.js';
import { includesProvider, rootsAround, rootWorkedFor, sandboxesSharingBuilder, testingState } from './sandboxes.js';

export function isRefusedAsLive({ provider, owner, slot, caller }: Location): boolean {
  if (!provider.definition.isLive || !testingState().isEnabled) return false;
  // Work that has outlived its sandbox gets DI_CLOSED, which says more.
  if (owner?.phase === 'closed' && slot === undefined) return false;
  // A disposer hands things back to what its factory was allowed to read.
  if (disposalOf(caller)?.slot?.reads?.some((read) => read.slot === slot)) return false;

  const root = rootWorkedFor();
  const original = originalOf(provider);
  if (containerOverridesOf(root)?.shared.has(original)) return false;
  if (sandboxesSharingBuilder().some(({ shared }) => shared.has(original))) return false;
  return !rootsAround(root).some((each) => isAllowedIn(each, original));
}

function isAllowedIn(root: ScopeState, provider: Location['provider']): boolean {
  const allowed = testingState().allowed.get(root);
  return allowed !== undefined && includesProvider(allowed, provider);
}

/** Throws `DI_LIVE` for a service that is refused, and records that for the sandbox, since the caller may catch it. */
export function refuseLive(location: Location): void {
  if (!isRefusedAsLive(location)) return;
  const { provider, caller } = location;
  const { refusals } = testingState();
  const sharing = sandboxesSharingBuilder().map((sandbox) => sandbox.root);
  const nearest = rootsAround(rootWorkedFor()).find((root) => refusals.has(root));

  let advice = 'Write override(handle, fake) to replace it, or allowLive(handle) to use the real one.';
  if (sharing.length > 0) {
    advice =
      "A shared service's factory used it, and sees no fake. Add it to `share` too, or stop sharing that service.";
  } else if (nearest === undefined) {
    advice =
      'It was used outside every sandbox, where no fake applies. For a server that tests share, write serveFromSandboxes(server). To use the real one, write allowLive(handle).';
  }
  const error = providerError('DI_LIVE', provider, builderOf(caller), `is live, and a test reached it. ${advice}`);
  for (const root of sharing.length > 0 ? sharing : [nearest]) {
    const recorded = root && refusals.get(root);
    if (recorded && !recorded.has(provider.definition)) recorded.set(provider.definition, error);
  }
  throw error;
}
