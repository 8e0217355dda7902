// The option `live`: in a process that runs tests, such a service is refused unless it is overridden or allowed.
import { HANDLES_LIVE_ERRORS } from '@di/helpers';
import { builderOf, disposalOf } from '../../state/context.js';
import { providerError } from '../../state/errors.js';
import { handleCodeOf } from '../../state/handle-code.js';
import type { Location, Provider, ScopeState } from '../../state/model.js';
import { originalOf } from '../../state/registry.js';
import { runtime } from '../../state/runtime.js';
import { containerOverridesOf } from '../overrides/container-overrides.js';
import {
  containersSharing,
  includesProvider,
  rootsAround,
  rootWorkedFor,
  sandboxesSharingBuilder,
  testingState,
} from './sandboxes.js';

export function isRefusedAsLive({ provider, owner, slot, caller }: Location): boolean {
  if (!provider.definition.isLive || !testingState().isEnabled) return false;
  // Work that has outlived its sandbox gets DI_CLOSED, which says more.
  if (owner?.phase === 'closed' && slot === undefined) return false;
  // A disposer may use its own service, and hands things back to what its factory was allowed to read.
  const disposed = disposalOf(caller)?.slot;
  if (disposed && (disposed === slot || disposed.reads?.some((read) => read.slot === slot))) return false;

  const root = rootWorkedFor();
  if (containerOverridesOf(root)?.shared.has(originalOf(provider))) return false;
  // Shared services are built and refreshed outside the sandbox that lists this one.
  if (owner?.container.refresh !== undefined && containersSharing(provider, owner).length > 0) return false;
  if (owner && builderOf(caller)?.scope === owner && isSharedWithBuilder(provider, owner)) return false;
  return !rootsAround(root).some((each) => isAllowedIn(each, provider));
}

/** A sandbox that lists `provider` does not allow it to a factory that only other sandboxes share. */
function isSharedWithBuilder(provider: Provider, owner: ScopeState): boolean {
  const sharingBuilder = sandboxesSharingBuilder();
  return containersSharing(provider, owner).some(
    (each) => sharingBuilder.length === 0 || sharingBuilder.includes(each),
  );
}

function isAllowedIn(root: ScopeState, provider: Provider): boolean {
  const allowed = testingState().allowed.get(root);
  return allowed !== undefined && includesProvider(allowed, provider);
}

/** Throws `DI_LIVE` for a service that is refused, and records that for the sandbox, since the caller may catch it. */
export function refuseLive(location: Location): void {
  if (!isRefusedAsLive(location)) return;
  const { provider, caller } = location;
  const sharing = sandboxesSharingBuilder().map(({ root }) => root);
  const root = rootWorkedFor();
  const text = `is live, and a test reached it. ${adviceFor(provider, sharing.length > 0, root)}`;
  const error = providerError('DI_LIVE', provider, builderOf(caller), text);

  const { refusals } = testingState();
  const takesRefusals = (each: ScopeState): boolean =>
    refusals.has(each) || HANDLES_LIVE_ERRORS in Object(each.publicScope);
  for (const from of sharing.length > 0 ? sharing : [root]) {
    const nearest = rootsAround(from).find(takesRefusals);
    const recorded = nearest && refusals.get(nearest);
    if (recorded && !recorded.has(provider.definition)) recorded.set(provider.definition, error);
  }
  throw error;
}

function adviceFor(provider: Provider, isForSharedFactory: boolean, root: ScopeState): string {
  const handle = handleCodeOf(provider);
  if (isForSharedFactory) {
    return `A shared service's factory used it, and sees no fake. Write share: [${handle}, …] to use the real one, or stop sharing that service.`;
  }
  if (root === runtime.root) {
    return `It was used outside every sandbox, where no fake applies. For a server that tests share, write serveFromSandboxes(server). To use the real one, write allowLive(${handle}).`;
  }
  return `Write override(${handle}, fake) to replace it, or allowLive(${handle}) to use the real one.`;
}
