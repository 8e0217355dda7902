// What internal.ts gives the other @di packages. Raise INTERNALS_VERSION in @di/helpers with any change to these.
export { withInstances } from './features/external/arguments.js';
export {
  countUsesForCaller,
  instanceOf,
  peekInEnteredScope,
  retainWhenReady,
  runAsClient,
  runAsWork,
} from './features/external/client-work.js';
export { installHost } from './features/host.js';
export { bindOverrides, currentOverrides } from './features/overrides/scope-overrides.js';
export {
  allowLive,
  collectLiveErrors,
  enableTesting,
  fakeAllBut,
  intercept,
  isLeftOutOfReal,
  isTesting,
  keepRealWith,
} from './features/testing/for-packages.js';
export { currentSandbox, innermostSandboxes, registerSandbox } from './features/testing/running.js';
export { featureState } from './state/runtime.js';
