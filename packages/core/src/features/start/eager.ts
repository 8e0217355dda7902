// The option `eager`: the list of such providers, and the warning for a server that was never started.
import { locate } from '../../lookup/locate.js';
import type { Provider } from '../../state/model.js';
import { featureState, runtime } from '../../state/runtime.js';
import { warn } from '../../state/warn.js';

interface EagerState {
  providers: Set<Provider>;
  /** How many calls of `start` are running in the default container. */
  runningStarts: number;
  didLastStartFail: boolean;
}

export function eagerState(): EagerState {
  return featureState('eager', () => ({ providers: new Set(), runningStarts: 0, didLastStartFail: false }));
}

export function addEager(provider: Provider): void {
  eagerState().providers.add(provider);
  runtime.onFirstRequest = warnIfNotStarted;
}

/** In the order of their definitions. A reload may have taken the option away from one. */
export function eagerProviders(): Provider[] {
  return [...eagerState().providers].filter(({ definition }) => definition.isEager);
}

function warnIfNotStarted(): void {
  const { runningStarts, didLastStartFail } = eagerState();
  if (runningStarts > 0 || didLastStartFail) return;
  runtime.onFirstRequest = undefined;
  for (const provider of eagerProviders()) {
    // In a test, `start` passes over a live service.
    const isPassedOver = provider.definition.isLive && runtime.guards?.has('testing');
    if (isPassedOver || locate(provider, runtime.root).slot !== undefined) continue;
    const text =
      'is eager, but a request has begun and it is not built. Await start() before the server listens, and after this provider is defined.';
    warn('DI_NOT_STARTED', provider, text);
  }
}
