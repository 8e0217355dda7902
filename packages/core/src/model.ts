// The records behind the public API. Every copy of this package in a process works on the same ones, so they are plain
// data, and a change to them needs a new LAYOUT in runtime.ts.
import type { DiError } from './di-error.js';
import type { Kind, Outcome, Scope } from './types.js';

export type Cleanup = (outcome: Outcome) => unknown;
export type Method = (...args: unknown[]) => unknown;

/** A definition. With neither factory it is a token. */
export interface Provider {
  /** Its slot in the default container, to spare singletons a look-up. The only slot of an unscoped provider. */
  slot: Slot | undefined;
  handle: object;
  /** A default name stays a captured call site until somebody asks for it. */
  name: string | { stack?: string };
  scope: string;
  kind: Kind | undefined;
  factory: (() => unknown) | undefined;
  asyncFactory: (() => unknown) | undefined;
  uses: readonly object[] | (() => readonly object[]) | undefined;
  dispose: ((instance: object, outcome: Outcome) => unknown) | undefined;
  check: ((instance: object) => unknown) | undefined;
  /** Its decorators, composed. */
  wrap: ((inner: object) => unknown) | undefined;
  /** Where its factory runs, when that does not depend on the caller. */
  home: ScopeState | undefined;
  /** No scope owns or disposes its instance: `lazy` and `collection`. */
  unscoped: boolean;
  /** Set on an override: the provider that it replaces. */
  replaces: Provider | undefined;
  /** `'redefined'`: its `key` was defined again, and nothing has been decorated since. */
  history: 'unbuilt' | 'built' | 'redefined';
}

/** One instance, from the start of its factory. It enters its scope's table only when it is whole. */
export interface Slot {
  provider: Provider;
  scope: ScopeState;
  state: 'building' | 'ready' | 'failed' | 'gone';
  /** The instance. An alias has none, nor has a slot that is gone, so this alone tells whether it can be used. */
  value: object | undefined;
  /** The factory's own result, where a decorator wrapped it. */
  inner: object | undefined;
  /** Set when the factory gave another handle. */
  alias: Provider | undefined;
  next: Slot | undefined;
  /** Unless it is ready: the slot whose factory asked for this one. */
  parent: Slot | undefined;
  /** Unique. Taken again when the factory ends, so it then gives the order of creation. */
  stamp: number;
  reads: Slot[] | undefined;
  /** The stamp of the last factory that read it. A number, so that a singleton keeps no request alive. */
  readBy: number;
  cleanups: Cleanup[] | undefined;
  /** The method that was read last, and its bound form. `methods` has them all once there are two. */
  method: Method | undefined;
  bound: Method | undefined;
  methods: Methods | undefined;
}

/** Weak, because a getter may give a new function at every read. */
export interface Methods {
  bound: WeakMap<Method, Method>;
  raw: WeakMap<Method, Method>;
}

/** An async factory in flight. */
export interface Pending {
  slot: Slot;
  promise: Promise<Slot>;
  resolve(slot: Slot): void;
  /** The slot of a sync factory that finished first. */
  winner?: Slot;
}

/** Something that a closing scope waits for. */
export interface Hold {
  type: 'waitUntil work' | 'factory' | 'disposer';
  provider?: Provider | undefined;
}

/** One run of a disposer. Work that it started may outlive it, and then no longer counts as its own. */
export interface Disposal {
  scope: ScopeState;
  running: boolean;
  /** The slots of its eviction. They have left their table, but it still finds them. */
  leaving?: Map<Provider, Slot> | undefined;
}

/** What the async context carries. A scope is its own context while no factory or disposer is involved. */
export interface Context {
  scope: ScopeState;
  builder: Slot | undefined;
  disposal?: Disposal | undefined;
  /** No process-wide container takes this work over. */
  pinned?: boolean;
}

/** A scope. All that can wait is made at first need, which keeps opening one to a single allocation. */
export interface ScopeState extends Context {
  name: string;
  phase: 'open' | 'draining' | 'disposing' | 'closed';
  container: ScopeState;
  parent: ScopeState | undefined;
  firstChild: ScopeState | undefined;
  previousSibling: ScopeState | undefined;
  nextSibling: ScopeState | undefined;
  /** The table: a linked list of slots while they are few, then `index`. */
  slots: Slot | undefined;
  index: Map<Provider, Slot> | undefined;
  pending: Map<Provider, Pending> | undefined;
  /** Sync factories and disposers on the stack. */
  busy: number;
  holds: Set<Hold> | undefined;
  cleanups: Cleanup[] | undefined;
  /** Slots with clean-ups, in no order yet. */
  disposables: Slot[] | undefined;
  closing: Closing | undefined;
  errors: unknown[] | undefined;
  aborted: { reason: unknown } | undefined;
  controller: AbortController | undefined;
  /** Settles, never with an error, once the scope has closed. */
  closed: { promise: Promise<void>; resolve(): void } | undefined;
  facade: Scope | undefined;
  /** Containers from `createContainer` only. */
  swaps: Swaps | undefined;
  /** The newest process-wide container that was made in this container's place. */
  standIn: ScopeState | undefined;
}

/** The progress and result of a scope's closing. */
export interface Closing {
  outcome: Outcome;
  sync: boolean;
  /** Slots in order: the last is disposed next. */
  queue: Slot[] | undefined;
  current: Slot | undefined;
  failure: DiError | undefined;
  /** Somebody will be given the failure, so it need not be logged. */
  watched: boolean;
  /** The factory that closed the scope, and so waits for its disposers. */
  builder: Slot | undefined;
  /** Shutdown's time limit has passed: only disposers may still open scopes. */
  overdue?: boolean;
}

export interface Swaps {
  overrides: Map<Provider, Provider>;
  shared: Set<Provider>;
  outer: ScopeState;
  /** For a process-wide container: the one whose place it takes, and the stand-in which that had before. */
  replaced?: { container: ScopeState; standIn: ScopeState | undefined };
}

/** The providers of a family, by key. */
export interface Members {
  get(key: unknown): Provider | undefined;
  set(key: unknown, provider: Provider): void;
}

/** What a family keeps across hot reloads. */
export interface FamilyState {
  members: Members;
  factory: (key: unknown) => unknown;
  asyncFactory: ((key: unknown) => unknown) | undefined;
}
