export { collection, contribute } from './compose/collection.js';
export { decorate } from './compose/decorate.js';
export { type Deferred, deferred } from './compose/deferred.js';
export { type Family, type FamilyOptions, provideFamily } from './compose/family.js';
export { fresh } from './compose/fresh.js';
export { lazy } from './compose/lazy.js';
export { type LazyText, lazyText } from './compose/lazy-text.js';
export { DiError, type DiErrorCode } from './di-error.js';
export { type ProviderInfo, providerInfo } from './provider/info.js';
export { provide, provideAsync, token } from './provider/provide.js';
export { isHandle } from './provider/registry.js';
export { isBuilt, resolve, tryResolve } from './resolve/resolve.js';
export { resolveAsync } from './resolve/resolve-async.js';
export { supply } from './resolve/supply.js';
export { createContainer, currentContainer } from './scope/container.js';
export { currentScope, openScope, runInScope, runInScopeSync } from './scope/run.js';
export { shutdown } from './scope/shutdown.js';
export type {
  Container,
  ContainerOptions,
  Outcome,
  ProvideAsyncOptions,
  ProvideOptions,
  Scope,
  ShutdownOptions,
  TokenOptions,
} from './types.js';
