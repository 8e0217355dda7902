import { usage } from '../base/arguments.js';
import { createStorage, type Storage, TRACKS_ASYNC } from '../platform/async-context.js';
import type { Context, Pending, Provider, ScopeState, Slot } from './model.js';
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
  /** Objects that are no handles but depend on a provider. */
  views: WeakMap<object, Provider>;
  /** Seam: the state of features, by name. */
  features: Map<string, unknown>;
  /** Seam: runs the factory of an instance that a container owns. */
  aroundShared: ((work: () => void) => void) | undefined;
  /** Seam: may refuse a use of an instance that `owner` owns. */
  guard: ((owner: ScopeState) => void) | undefined;
  /** The async factories that are running. */
  inFlight: Pending | undefined;
  /** The innermost sync factory on the stack. */
  building: Slot | undefined;
  /** Factories and `uses` functions on the stack. They must see each use of a handle. */
  observers: number;
  /** Set whenever somebody asks for the current scope. */
  looked: boolean;
  /** Async factories, containers and retirements. At 0, no context can change what a singleton's handle means. */
  watchers: number;
  /** At 0, nothing is built on an instance that its handle does not find, such as a retired one. */
  displaced: number;
  /** Counts the changes to definitions. */
  revision: number;
  clock: number;
  /** Whether any scope has been opened. Until then the async context may still be off. */
  hasOpened: boolean;
}

/** Copies work together only if they agree on this: raise the number with any change to Runtime or model.ts. */
const LAYOUT = `${TRACKS_ASYNC ? 'server' : 'browser'} layout 3`;

function join(): Runtime {
  const globals = globalThis as Record<symbol, Runtime | undefined>;
  const key = Symbol.for('@di/core/runtime');
  const root = createRoot();
  const shared = globals[key] ?? {
    layout: LAYOUT,
    storage: createStorage<Context>(),
    root,
    outside: root,
    handles: new WeakMap(),
    views: new WeakMap(),
    features: new Map(),
    aroundShared: undefined,
    guard: undefined,
    inFlight: undefined,
    building: undefined,
    observers: 0,
    looked: false,
    watchers: 0,
    displaced: 0,
    revision: 0,
    clock: 0,
    hasOpened: false,
  };
  if (shared.layout !== LAYOUT) {
    throw usage(
      `Two copies of @di/core cannot work together (${shared.layout} and ${LAYOUT}). Install or bundle just one.`,
    );
  }
  // Not enumerable, so that printing the global object shows no instance. Sealed, because Jest takes apart what it finds
  // there after each test file, and the next write then crashes the process.
  Object.defineProperty(globals, key, { value: Object.seal(shared), configurable: true });
  return shared;
}

export const runtime: Runtime = join();

/** The state that a feature shares with other copies of this package, made at first need. */
export function featureState<State>(name: string, create: () => State): State {
  if (!runtime.features.has(name)) runtime.features.set(name, create());
  return runtime.features.get(name) as State;
}
