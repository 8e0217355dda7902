// The records behind the public API. Every copy of this package in a process works on the same ones, so they are plain
// data, and a change to them needs a new LAYOUT in runtime.ts. A field marked "Seam" is where features attach.
import type { DiError } from '../base/di-error.js';
import type { Linked } from '../base/list.js';
import type { Settleable } from '../base/promise.js';
import type { Kind, Outcome, Scope } from '../base/types.js';

/** `slot` is set where it belongs to another slot than the one that has it. */
export type Cleanup = ((outcome: Outcome) => unknown) & { slot?: Slot };
export type Method = (...args: unknown[]) => unknown;

/** How instances are made and released. Providers may share one. With neither factory it defines a token. */
export interface Definition {
  factory: Method | undefined;
  asyncFactory: Method | undefined;
  /** Whether it must be awaited, so that readying a service which uses it starts `asyncFactory`. */
  isAsync: boolean;
  uses: readonly object[] | (() => readonly object[]) | undefined;
  /** The providers in `uses`, once they are known to be the same for every caller. */
  used: Provider[] | undefined;
  /** `false` for an instance that is not ours to dispose, and `true` where the default was asked for. */
  dispose: ((instance: object, outcome: Outcome) => unknown) | boolean | undefined;
  check: ((instance: object) => unknown) | undefined;
  /** When it was written, by the runtime's clock. */
  stamp: number;
  /** Whether a successor may take the place of an instance that is in service. */
  isReplaceable: boolean;
  /** Seam: stands between its instances and those who call them through a handle. */
  boundary: Boundary | undefined;
  /** Seam: is told of each use. Its providers never take a short cut. */
  tracker: Tracker | undefined;
}

export interface Boundary {
  /** Makes a call to the instance of `slot`, or to its method `key`. It may change `args`. */
  cross(slot: Slot, key: PropertyKey | undefined, call: (args: unknown[]) => unknown, args: unknown[]): unknown;
  /** A handle to `instance` that has this boundary, for the code that wraps it. */
  handleTo(slot: Slot, instance: object): object;
}

export interface Tracker {
  /** Its handle is about to be used from the scope `from`. */
  used(provider: Provider, owner: ScopeState, from: ScopeState): void;
  /** A caller needs it until the function that this returns is called. */
  pin(provider: Provider, owner: ScopeState): (() => void) | undefined;
  /** The slot has entered or left its table, or has got its first reader or lost its last. */
  changed(slot: Slot): void;
}

/** What a handle stands for. A substitute, such as an override, is a copy with the same `handle`. */
export interface Provider {
  /** A short cut to the instance that the default container has. */
  warm: Slot | undefined;
  scope: string;
  /** Its place in a scope's table. */
  hash: number;
  handle: object;
  /** A default name stays a captured call site until somebody asks for it. */
  name: string | { stack?: string };
  /** `'any'` takes an object or a function. */
  kind: Kind | 'any' | undefined;
  definition: Definition;
  /** What its factories are called with. A provider that has arguments is one of many, which come and go. */
  args: unknown[] | undefined;
  /** When it was last built, by the runtime's clock. */
  builtAt: number;
  /** Seam: makes the instance out of what the factory returned. */
  wrap: ((inner: object) => unknown) | undefined;
  /** Seam: where its factory runs, when that does not depend on the caller. */
  home: ScopeState | undefined;
  /** Seam: keeps its one instance, in place of a scope's table. No scope owns or retires that. */
  cell: { slot: Slot | undefined } | undefined;
}

/** One instance, from the start of its factory. */
export interface Slot {
  provider: Provider;
  /** The instance. Only a ready slot that is no alias has one, so this alone tells whether it can be used. */
  value: object | undefined;
  /** The functions that were read through the handle. */
  bindings: Binding | undefined;
  /** The next slot in its bucket of the scope's table. */
  next: Slot | undefined;
  scope: ScopeState;
  /** A `'supplied'` slot keeps a token's value in `inner` until its instance is built again. */
  state: 'supplied' | 'building' | 'ready' | 'failed' | 'gone';
  /** What the factory returned, where the provider wraps it. */
  inner: object | undefined;
  /** Set when the factory returned another handle. */
  alias: Provider | undefined;
  /** Unless it is ready: the slot whose factory asked for this one. */
  parent: Slot | undefined;
  /** When it became ready, by the runtime's clock. */
  stamp: number;
  /** What its factory read. */
  reads: Read[] | undefined;
  /** The factories that read it, and whose instances still live. */
  readers: Read | undefined;
  cleanups: Cleanup[] | undefined;
  /** While its async factory runs: what callers wait for. */
  pending: Pending | undefined;
  /** Set once its handle has stopped finding it. */
  retirement: Retirement | undefined;
}

/** A function member, and the form in which a handle hands it out. */
export interface Binding {
  method: Method;
  bound: Method;
  next: Binding | undefined;
  /** On the last binding of a full list: all further ones, under both their forms. */
  more?: WeakMap<Method, Binding>;
}

/** That the factory of `reader` depends on `slot`. */
export interface Read extends Linked<Read> {
  slot: Slot;
  reader: Slot;
  /** Whether the factory itself asked for it, and so may be waiting for it. */
  direct: boolean;
}

export interface Pending extends Linked<Pending> {
  provider: Provider;
  result: Settleable<Slot>;
  /** Keeps the slot's scope open meanwhile. */
  hold: Hold;
  /** The slot of a sync factory that finished first. */
  winner?: Slot;
}

/** Slots of one scope that left its table together. */
export interface Retirement {
  slots: Set<Slot>;
  /** Those that were in the table once, and the latest of them for each handle. */
  listed: Set<Slot>;
  former: Map<object, Slot>;
  /** Instances of theirs that live on in another slot, and so must not be disposed. */
  spared: Set<object>;
  /** Settles when they are disposed. Without it they wait for their scope to close. */
  done?: Promise<void>;
  /** Called when the factory of one of them is over. */
  wake?: () => void;
}

/** Something other than a child that a closing scope waits for. */
export interface Hold extends Linked<Blocker> {
  type: 'waitUntil work' | 'factory' | 'disposer';
  provider: Provider | undefined;
}

export type Blocker = Hold | ScopeState;

/** One run of a disposer. Work that it started may outlive it, and then no longer counts as its own. */
export interface Disposal {
  scope: ScopeState;
  running: boolean;
  /** The factory that waits for it. */
  builder: Slot | undefined;
  /** Seam: gives it another provider than everybody else gets. */
  lens: ((wanted: Provider, from: ScopeState) => Provider | undefined) | undefined;
}

/** What the async context carries while a factory, disposer or client is involved. Otherwise it carries the scope itself. */
export interface Context {
  scope: ScopeState;
  builder?: Slot | undefined;
  disposal?: Disposal | undefined;
  /** The container's `redirect` does not apply to this work. */
  pinned?: boolean;
  /** The work is inside a call to this provider's instance, which has no 'thread' services. */
  client?: Provider | undefined;
  /** Seam, for code that has entered no context: returns that of its request. */
  host?: () => Context | undefined;
}

/** A scope. All that can wait is made at first need. */
export interface ScopeState extends Context, Linked<Blocker> {
  name: string;
  container: ContainerState;
  parent: ScopeState | undefined;
  /** Its slots, by the hash of their providers, and how many there are. */
  table: (Slot | undefined)[] | undefined;
  size: number;
  phase: 'open' | 'draining' | 'disposing' | 'closed';
  /** The children and holds that its closing waits for. */
  blockers: Blocker | undefined;
  /** Sync factories and disposers on the stack, which it waits for as well. */
  busy: number;
  aborted: { reason: unknown } | undefined;
  /** A scope without one has nothing to do when it closes. */
  ending: Ending | undefined;
  facade: Scope | undefined;
}

/** What is to be done when a scope closes, and how far that has come. */
export interface Ending {
  controller: AbortController | undefined;
  cleanups: Cleanup[] | undefined;
  /** The slots that the scope owns outside its table. */
  aside: Set<Slot> | undefined;
  outcome: Outcome;
  sync: boolean;
  /** The factory that closed the scope, and so waits for its disposers. */
  builder: Slot | undefined;
  /** The slots to dispose, the last one first. It is dropped when another joins them. */
  queue: Slot[] | undefined;
  current: Slot | undefined;
  failures: Failure[] | undefined;
  failure: DiError | undefined;
  /** Somebody will be given the failure, so it need not be logged. */
  watched: boolean;
  /** Called once it has closed. */
  listeners: (() => void)[] | undefined;
}

export interface Failure {
  error: unknown;
  /** The provider whose disposer it came from, or else words for what it was. */
  source: Provider | string;
}

/** What all scopes of a container have in common. */
export interface ContainerState {
  /** The scope that owns the singletons. */
  root: ScopeState;
  /** Seam: changes what providers mean in this container. */
  routes: Routes | undefined;
  /** Seam: returns the scope that takes over the work of `root`. */
  redirect: (() => ScopeState) | undefined;
  /** Seam: steers some of its factories for a while. */
  lens: Lens | undefined;
  /** What graph/plans.ts has worked out. */
  plans: object | undefined;
  /** Shutdown's time limit has passed: only disposers may still open scopes. */
  overdue: boolean;
}

export interface Lens {
  /** Another provider than everybody else gets, for the factory of `builder`. */
  show(provider: Provider, from: ScopeState, builder: Slot): Provider | undefined;
  /** What must have settled before the async factory of `provider` starts. */
  delay(provider: Provider, asker: Slot | undefined): Promise<void> | undefined;
}

export interface Routes {
  /** The provider that takes the place of `wanted`, which may be itself. */
  substitute(wanted: Provider): Provider;
  /** The scope that owns a singleton. */
  ownerOf(provider: Provider): ScopeState;
}
