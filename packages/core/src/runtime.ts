import { incompatibleCopies } from './errors.js';
import type { FamilyState, Provider, ScopeState, Slot } from './model.js';
import { createStorage, TRACKS_ASYNC } from './platform/async-context.js';
import type { Storage } from './platform/storage.js';
import { createState } from './scope/state.js';

/** The state of the process, shared by every copy of this package in it. */
export interface Runtime {
  layout: string;
  storage: Storage;
  /** The default container. */
  root: ScopeState;
  handles: WeakMap<object, Provider>;
  /** Objects that are no handles but depend on a provider: `deferred` views. */
  views: WeakMap<object, Provider>;
  /** Providers and families, by their option `key`. */
  keyed: Map<string, Provider>;
  families: Map<string, FamilyState>;
  /** The members of each collection. */
  collections: WeakMap<Provider, Set<object>>;
  /** The innermost sync factory on the stack. */
  building: Slot | undefined;
  /** Running factories plus live containers. At 0, the context cannot change what a singleton's handle means. */
  detours: number;
  /** Evictions that are disposing. Each also counts as a detour. */
  evictions: number;
  clock: number;
  /** Whether any scope has been opened. Until then the async context may still be off. */
  hasOpened: boolean;
}

/** Copies work together only if they agree on this: raise the number with any change to Runtime or model.ts. */
const LAYOUT = `${TRACKS_ASYNC ? 'server' : 'browser'} layout 1`;

function join(): Runtime {
  const globals = globalThis as Record<symbol, Runtime | undefined>;
  const key = Symbol.for('@di/core/runtime');
  const shared = globals[key] ?? {
    layout: LAYOUT,
    storage: createStorage(),
    root: createState('singleton', undefined),
    handles: new WeakMap(),
    views: new WeakMap(),
    keyed: new Map(),
    families: new Map(),
    collections: new WeakMap(),
    building: undefined,
    detours: 0,
    evictions: 0,
    clock: 0,
    hasOpened: false,
  };
  if (shared.layout !== LAYOUT) throw incompatibleCopies(shared.layout, LAYOUT);
  // Not enumerable, so that printing the global object shows no instance. Sealed, because Jest takes apart what it finds
  // there after each test file, and the next write then crashes the process.
  Object.defineProperty(globals, key, { value: Object.seal(shared), configurable: true });
  return shared;
}

export const runtime: Runtime = join();
