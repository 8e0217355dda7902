import { check } from '../base/check.js';
import { createStorage, type Storage, TRACKS_ASYNC } from '../platform/async-context.js';
import type { AsyncBuild, Context, Location, Provider, ScopeState, Slot } from './model.js';
import { createRoot } from './scope.js';

/** The state of the process, shared by every copy of this package in it. */
export interface Runtime {
  layout: string;
  storage: Storage<Context>;
  /** The root scope of the default container. */
  root: ScopeState;
  /** The context of code that has entered none. */
  outside: Context;
  handles: WeakMap<object, Provider>;
  /** The objects that `deferred` returned. They are no handles, but depend on a provider. */
  deferredViews: WeakMap<object, Provider>;
  /** The state of features, by name: see `featureState`. */
  features: Map<string, unknown>;
  /** Hook for `isolateFactories`: runs the factory of a singleton. */
  runSingletonFactory: (<Result>(run: () => Result) => Result) | undefined;
  /** Hook: functions that see each use of a handle before anything is built, and throw to refuse it. By name. */
  guards: Map<string, (location: Location) => void> | undefined;
  /** Hook for `eager`: called whenever the default container opens a 'request' scope, until it clears this. */
  onFirstRequest: (() => void) | undefined;
  /** Hook for `@di/testing`: gives `Definition.place` for the provider that is being defined. */
  placeOfDefinition: ((name: string | undefined) => string | undefined) | undefined;
  /** The async factories that are running. */
  asyncBuilds: AsyncBuild | undefined;
  /** The slot of the innermost sync factory on the call stack. */
  building: Slot | undefined;
  /** Set whenever code looks at its scope. graph/uses.ts learns from it whether a `uses` function depends on the caller. */
  didReadScope: boolean;
  /** Counts the changes to definitions, each of which outdates the plans. */
  revision: number;
  /** A counter that puts definitions and builds in order. */
  clock: number;
}

/** Copies work together only if they agree on this: raise the number with any change to Runtime or model.ts. */
const LAYOUT = `${TRACKS_ASYNC ? 'server' : 'browser'} layout 4`;

const RUNTIME_KEY = Symbol.for('@di/core/runtime');

function createRuntime(): Runtime {
  const root = createRoot();
  return {
    layout: LAYOUT,
    storage: createStorage<Context>(),
    root,
    outside: root,
    handles: new WeakMap(),
    deferredViews: new WeakMap(),
    features: new Map(),
    runSingletonFactory: undefined,
    guards: undefined,
    onFirstRequest: undefined,
    placeOfDefinition: undefined,
    asyncBuilds: undefined,
    building: undefined,
    didReadScope: false,
    revision: 0,
    clock: 0,
  };
}

/** Returns the runtime that another copy of this package has made, or else makes it. */
function sharedRuntime(): Runtime {
  const shared = (globalThis as { [RUNTIME_KEY]?: Runtime })[RUNTIME_KEY] ?? createRuntime();
  if (shared.layout !== LAYOUT) {
    throw check.usage(
      `Two copies of @di/core cannot work together (${shared.layout} and ${LAYOUT}). Install or bundle just one.`,
    );
  }
  // Not enumerable, so that printing the global object shows no instance. Sealed, because Jest takes apart what it finds
  // there after each test file, and the next write then crashes the process.
  Object.defineProperty(globalThis, RUNTIME_KEY, { value: Object.seal(shared), configurable: true });
  return shared;
}

export const runtime: Runtime = sharedRuntime();

/** The state that a feature shares with other copies of this package, made at first need. */
export function featureState<State>(name: string, create: () => State): State {
  if (!runtime.features.has(name)) runtime.features.set(name, create());
  return runtime.features.get(name) as State;
}

/** Sets the guard called `name`, or removes it. */
export function setGuard(name: string, guard: ((location: Location) => void) | undefined): void {
  const guards = new Map(runtime.guards);
  if (guard) guards.set(name, guard);
  else guards.delete(name);
  runtime.guards = guards.size > 0 ? guards : undefined;
}
