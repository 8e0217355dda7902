export { createContainer, currentContainer, shutdown } from './api/container.js';
export { type ProviderInfo, providerInfo, providerKey } from './api/info.js';
export { provide, provideAsync, token } from './api/provide.js';
export { isBuilt, resolve, resolveAsync, tryResolve } from './api/resolve.js';
export { currentScope, inFactory, openScope, runInScope, runInScopeSync } from './api/run.js';
export { supply } from './api/supply.js';
export { DiError, type DiErrorCode } from './base/di-error.js';
export type {
  Container,
  ContainerOptions,
  Family,
  Outcome,
  ProvideAsyncOptions,
  ProvideOptions,
  Scope,
  ScopeOptions,
  ShutdownOptions,
  TokenOptions,
} from './base/types.js';
export { collection, contribute } from './features/collection.js';
export { decorate } from './features/decorate.js';
export { type Deferred, deferred } from './features/deferred.js';
export {
  type FamilyAsyncOptions,
  type FamilyOptions,
  provideFamily,
  provideFamilyAsync,
} from './features/families/family.js';
export { fresh } from './features/fresh.js';
export { setScopeHost } from './features/host.js';
export { isolateFactories } from './features/isolate.js';
export { lazy } from './features/lazy.js';
export { type LazyText, lazyText } from './features/lazy-text.js';
export { type RefreshOptions, refresh } from './features/refresh/refresh.js';
export { start } from './features/start/start.js';
export { isHandle } from './state/registry.js';
