// The records behind the public API. Every copy of this package in a process works on the same ones, so they are plain
// data, and a change to them needs a new LAYOUT in runtime.ts. A field marked "Hook" is where a feature attaches.
import type { DiError } from '../base/di-error.js';
import type { Linked } from '../base/list.js';
import type { Kind, Outcome, Scope } from '../base/types.js';

export type Method = (...args: unknown[]) => unknown;

// Providers

/** How instances are made and disposed. The members of a family share one. With neither factory it defines a token. */
export interface Definition {
  factory: Method | undefined;
  asyncFactory: Method | undefined;
  /** Whether readying a service that `uses` this one starts `asyncFactory`. */
  isAsync: boolean;
  /** The option `uses`. */
  uses: readonly object[] | (() => readonly object[]) | undefined;
  /** The providers in `uses`, once they are known to be the same for every caller. */
  fixedUses: Provider[] | undefined;
  /** The option `dispose`. */
  dispose: ((instance: object, outcome: Outcome) => unknown) | boolean | undefined;
  check: ((instance: object) => unknown) | undefined;
  /** When it was defined or last reloaded, by the runtime's clock. */
  definedAt: number;
  /** The option `refresh`. */
  canRefresh: boolean;
  /** The option `eager`. */
  isEager: boolean;
  /** The option `live`. */
  isLive: boolean;
  /** In tests: where in its module it was defined. Another evaluation of that module gives the same. */
  place: string | undefined;
  /** False where the option `external` is written out, with either value. */
  warnsOfListeners: boolean;
  /** Set once a scope has overridden it with a value that has dependencies. A reload leaves it set. */
  isVariable?: true;
  /** Hook for the option `external`. */
  external: ExternalCalls | undefined;
  /** Hook for a family's `max` and `idleMs`. */
  limits: Limits | undefined;
}

/** Makes the calls that go through the handle of an external client. */
export interface ExternalCalls {
  /** Calls the instance of `slot`, or its method `key`, by way of `invoke`. It may change `args`. */
  call(slot: Slot, key: PropertyKey | undefined, invoke: (args: unknown[]) => unknown, args: unknown[]): unknown;
  /** Makes the handle that a decorator gets for the undecorated `instance`, so that the decorator's calls are external. */
  handleTo(slot: Slot, instance: object): object;
}

export interface Limits {
  /** Called when a member is added or removed, and when a use of it begins or ends. */
  update(slot: Slot): void;
  /** Disposes at once what `update` has retired in `owner`. Otherwise that happens in a microtask. */
  flush(owner: ScopeState): void;
}

/**
 * What a handle stands for. An override, or a successor that `refresh` is building, is a copy of the provider that has
 * the same `handle`.
 */
export interface Provider {
  /** Cache: the slot of a singleton that the default container has built. */
  cachedSlot: Slot | undefined;
  /** The option `scope`. */
  scope: string;
  /** Chooses its bucket in a scope's table. */
  hash: number;
  /** A number that no other handle's provider has. */
  id: number;
  handle: object;
  /** The default name is a file and line. It stays an unformatted stack until somebody asks for it. */
  name: string | { stack?: string };
  /** The option `kind`. An override has `'any'`, which takes an object or a function. */
  kind: Kind | 'any' | undefined;
  definition: Definition;
  /** For a member of a family, the arguments of its factory. Other providers have none. */
  args: unknown[] | undefined;
  /** When an instance was last built, by the runtime's clock. */
  builtAt: number;
  /** Cache: when an instance was last retired, overridden or refreshed. A scope that opened later has no older one. */
  replacedAt: number;
  /** For an override, the scope or container in which it was made. */
  overriddenIn: ScopeState | undefined;
  /** For the wrapper that a test's `intercept` makes: a provider that means what it wraps. */
  intercepts: Provider | undefined;
  /** Hook for `decorate`: makes the instance out of what the factory returned. */
  wrap: ((inner: object) => unknown) | undefined;
  /** The scope in which its factory runs, if that does not depend on the caller, as for a `lazy` value. */
  fixedOwner: ScopeState | undefined;
  /** Where a `lazy` value or a collection keeps its one instance. That is in no table, and is never retired. */
  ownSlot: { slot: Slot | undefined } | undefined;
}

// Instances

/** One instance, from the start of its factory. */
export interface Slot {
  provider: Provider;
  /** The instance. Only a ready slot that is no alias has one, so this alone tells whether the slot can be used. */
  value: object | undefined;
  /** The methods that were read through the handle, each with its bound form. */
  bindings: Binding | undefined;
  /** The next slot in the same bucket of the scope's table. */
  next: Slot | undefined;
  /** The scope that owns the instance. */
  scope: ScopeState;
  /** `'supplied'` is for a decorated token whose instance was retired: `inner` keeps the value to decorate again. */
  state: 'supplied' | 'building' | 'ready' | 'failed' | 'gone';
  /** For a decorated provider, what its factory returned. */
  inner: object | undefined;
  /** If the factory returned another handle, that handle's provider. */
  alias: Provider | undefined;
  /** The slot whose factory asked for this one. It is cleared when this one is ready. */
  parent: Slot | undefined;
  /** When it became ready, by the runtime's clock. */
  readyAt: number;
  /** What its factory read. */
  reads: Read[] | undefined;
  /** The factories that read it, and whose instances still live. */
  readers: Read | undefined;
  /** Which scopes have used it. Only what can be evicted has this: a family's member, and what was built on one. */
  usage: Usage | undefined;
  /** How many pieces of `RunningWork` keep it in use. */
  retainCount: number;
  /** Its disposer, and what its factory passed to `defer`. */
  cleanups: Cleanup[] | undefined;
  /** Set while its async factory runs. */
  asyncBuild: AsyncBuild | undefined;
  /** Set once its handle has stopped finding it. */
  retirement: Retirement | undefined;
}

/** A cleanup normally belongs to the slot that stores it. If it was moved to another slot, `slot` is its original owner. */
export type Cleanup = ((outcome: Outcome) => unknown) & { slot?: Slot };

/** A method of an instance, and the function that the handle returns for it. */
export interface Binding {
  method: Method;
  bound: Method;
  next: Binding | undefined;
  /** The list has a maximum length. Its last binding keeps all further ones here, under both `method` and `bound`. */
  overflow?: WeakMap<Method, Binding>;
}

/** Records that the factory of `reader` depends on `slot`. */
export interface Read extends Linked<Read> {
  slot: Slot;
  reader: Slot;
  /** Whether the factory itself asked for the slot, and so may be waiting for it. Otherwise a dependency of it did. */
  direct: boolean;
}

export interface Usage {
  /** The slot that has this record. `refresh` moves the record on to the successor. */
  slot: Slot;
  /** The open scopes that have used the instance, each with the function that stops listening for its close. */
  scopes: Map<ScopeState, () => void>;
}

/** An async factory that is running. */
export interface AsyncBuild extends Linked<AsyncBuild> {
  provider: Provider;
  /** What the callers wait for. */
  result: { promise: Promise<Slot>; resolve(slot: Slot): void; reject(error: unknown): void };
  /** Keeps the slot's scope open until the factory ends. */
  hold: Hold;
  /** For a provider with both kinds of factory: the slot that the sync one built while this one was running. */
  winner: Slot | undefined;
  /** Set if the factory is being traced. */
  trace: { finish(outcome: Outcome): void } | undefined;
}

/** Slots of one scope that were taken out of its table together, to be disposed together. */
export interface Retirement {
  owner: ScopeState;
  /** The slots that have not been disposed yet. */
  slots: Set<Slot>;
  /** The slots that a handle once found. The others, such as what `fresh` made, were never in the table. */
  wereListed: Set<Slot>;
  /** For each handle, the slot that it found just before the retirement. */
  byHandle: Map<object, Slot>;
  /** The inner scopes and earlier retirements that have a service which was built on one of the slots. */
  dependents: Set<ScopeState | Retirement>;
  /** Instances that a factory has returned again for a new slot. They must not be disposed. */
  reused: Set<object>;
  /** Settles when the slots are disposed. If there is none, they stay until `owner` closes. */
  done: Promise<void> | undefined;
  /** Called when a use of one of the slots, or its factory, has ended. */
  onChange: (() => void) | undefined;
}

// Callers

/**
 * What the async context carries. For ordinary code that is the scope itself. A separate record is needed only inside an
 * async factory, a disposer or an external client.
 */
export interface Context {
  scope: ScopeState;
  /** The slot whose factory started this work. That factory may have ended since: see `builderOf`. */
  builder?: Slot | undefined;
  /** The disposer that started this work. It may have ended since: see `disposalOf`. */
  disposal?: Disposal | undefined;
  /** Whether the work stays in its own container while a process-wide one replaces that. */
  staysInContainer?: boolean;
  /** Set inside a call to an external client, and inside a statement. */
  clientCall?: ClientCall | undefined;
  /** Set inside a statement, a transaction or a `deferred` call. */
  work?: RunningWork | undefined;
  /** The scope whose overrides apply, if that is not `scope`: an inherited token's alias is followed from outside. */
  overridesFrom?: ScopeState | undefined;
  /** Hook for `setScopeHost`. Code that has entered a scope has none. */
  host?: Host | undefined;
}

/** One run of a disposer. */
export interface Disposal {
  scope: ScopeState;
  /** The slot that is being disposed. A scope's own `defer` callback has none. */
  slot: Slot | undefined;
  /** The slot that stored the cleanup. That is `slot`, or the service that made it with `fresh`. */
  holder: Slot | undefined;
  /** The disposer that set this one off, as by closing a scope, and may be waiting for it. */
  outer: Disposal | undefined;
  /** Work that the disposer started may outlive it, and then no longer counts as the disposer's. */
  isRunning: boolean;
  /** The factory that is waiting for the disposer, if any. */
  builder: Slot | undefined;
}

/** A call that runs outside its caller's scopes, so that the client cannot find a request's services. */
export interface ClientCall {
  client: Pick<Provider, 'name'>;
  /** Where the call came from. */
  origin: Origin;
}

/** A reference to a scope that is cleared when the scope closes, so that a client's socket keeps no request alive. */
export interface Origin {
  scope: ScopeState | undefined;
  /** Once the scope has closed, the origin of its parent, for which the call then works. */
  outer?: Origin | undefined;
  host?: Host | undefined;
}

/**
 * Something that keeps instances in use until it ends: a transaction, a statement, a `deferred` call, a `resolveAsync`
 * that is waiting, or the scopes that were open when `refresh` swapped.
 */
export interface RunningWork {
  isRunning: boolean;
  /** Whether it retains each instance that is used in its context. Otherwise it has only those that it was given. */
  retainsUses: boolean;
  retained: Set<Slot> | undefined;
}

/** Finds the current request in a framework where no middleware can wrap one. */
export interface Host {
  /** Returns the request's scope, and opens it if need be. */
  find(): ScopeState | undefined;
  /** Returns a scope that lasts as long as the request, without the effects that `find` may have. It never throws. */
  findForUsage(): ScopeState | undefined;
}

// Scopes

/** A scope. What only some scopes need is made at first need. */
export interface ScopeState extends Context, Linked<Blocker> {
  name: string;
  container: ContainerState;
  parent: ScopeState | undefined;
  /** Its slots, in buckets by the hash of their providers. */
  table: (Slot | undefined)[] | undefined;
  /** How many slots the table has. */
  size: number;
  /** Whether one of its slots has been an alias. */
  hasAliases: boolean;
  /** When it was opened, by the runtime's clock. It is 0 for a container. */
  openedAt: number;
  phase: 'open' | 'draining' | 'disposing' | 'closed';
  /** The children and holds that its closing waits for, the newest first. */
  blockers: Blocker | undefined;
  /** How many of its sync factories and disposers are on the call stack. Its closing waits for them too. */
  syncWork: number;
  aborted: { reason: unknown } | undefined;
  /** A scope that has none has nothing to do when it closes. */
  closeState: CloseState | undefined;
  /** The object that users get for this scope. */
  publicScope: Scope | undefined;
  /** Inside a transaction: the scope in which that began. A use here counts for that scope. */
  usesCountFor: ScopeState | undefined;
  /** What the client calls from this scope refer to it by. */
  origin: Origin | undefined;
  /** The option `label`. */
  label: string | undefined;
  /** What `scope.override` has replaced, in this scope and those around it. */
  overrides: ScopeOverrides | undefined;
  /** Set by the option `inherit`. */
  inheritance: Inheritance | undefined;
}

/** Scopes that have the same overrides share one record. Another override makes a new one. */
export interface ScopeOverrides {
  substitutes: Map<Provider, Provider>;
  /** Cache: the slots that were found to be built on none of the originals. */
  checked: WeakSet<Slot>;
}

export interface Inheritance {
  /** The outer scope of the same name, whose tokens this one has. */
  from: ScopeState;
  /** The tokens whose inherited values have been read here. It is too late to supply those. */
  read: Set<Provider>;
}

/** Something other than a child that a closing scope waits for. */
export interface Hold extends Linked<Blocker> {
  /** What a stuck shutdown calls it. A `refresh`, and a caller who waits for a factory, count as that factory. */
  type: 'waitUntil work' | 'factory' | 'disposer';
  provider: Provider | undefined;
}

export type Blocker = Hold | ScopeState;

/** What is to be done when a scope closes, and how far that has come. */
export interface CloseState {
  controller: AbortController | undefined;
  /** The scope's own `defer` callbacks. */
  cleanups: Cleanup[] | undefined;
  /** The slots that the scope owns but no handle finds: retired ones, and those that `fresh` made. */
  unlisted: Set<Slot> | undefined;
  outcome: Outcome;
  /** Whether the scope is being closed synchronously, so that an instance's sync disposer is preferred. */
  isSync: boolean;
  /** The factory that closed the scope, and so waits for its disposers. */
  builder: Slot | undefined;
  /** The slots to dispose, taken from the end. It is dropped, to be sorted again, when a disposer builds another. */
  queue: Slot[] | undefined;
  /** The slot that is being disposed. */
  current: Slot | undefined;
  failures: Failure[] | undefined;
  /** Once the scope has closed, the error for its `failures`. */
  error: DiError | undefined;
  /** Whether a caller will be given `error`, so that it need not be logged. */
  isErrorHandled: boolean;
  /** Called once the scope has closed. */
  listeners: Set<() => void> | undefined;
}

export interface Failure {
  error: unknown;
  /** The provider whose disposer failed, or else words for what did, such as "waitUntil work". */
  source: Provider | string;
}

// Containers

/** What all scopes of a container have in common. */
export interface ContainerState {
  /** The scope that owns the singletons. */
  root: ScopeState;
  /** Hook for `createContainer`. The default container has none. */
  overrides: ContainerOverrides | undefined;
  /** Hook for `processWide`: returns the root of the container that replaces this one for now. */
  replacement: (() => ScopeState) | undefined;
  /** Hook for `refresh`, set while it builds the new instances. */
  refresh: RefreshView | undefined;
  /** Cache: what graph/plans.ts has worked out. */
  plans: object | undefined;
  /** Whether shutdown's time limit has passed. From then on only disposers may open scopes. */
  isOverdue: boolean;
}

export interface ContainerOverrides {
  /** The provider that takes the place of `wanted` in the container. That is `wanted` itself if nothing does. */
  substitute(wanted: Provider): Provider;
  /** The scope that owns a singleton: the container's root, or an outer container's for a shared one. */
  ownerOf(provider: Provider): ScopeState;
  /** Called when a factory or a decorator has returned a handle. */
  noteAlias(slot: Slot): void;
  /** Whether graph/plans.ts may be used in the container. */
  readonly canPlan: boolean;
}

export interface RefreshView {
  /** If `builder` works for the refresh, the provider of the successor that it gets in place of `provider`. */
  successorFor(provider: Provider, builder: Slot): Provider | undefined;
  /** What must have settled before the async factory of `provider` may start for `asker`. */
  delay(provider: Provider, asker: Slot | undefined): Promise<void> | undefined;
  /** The slots whose factories the refresh waits for, as long as they run. */
  builders(): Slot[];
}

// Look-ups

/** What a handle means for one caller, before any alias is followed. lookup/locate.ts works it out. */
export interface Location {
  /** The handle's own provider. */
  wanted: Provider;
  /** The caller. If a host was asked, this has the scope that it found. */
  caller: Context;
  /** `wanted`, or what takes its place. */
  provider: Provider;
  /** The scope that owns the instance. There is none if no scope of the provider's kind is open. */
  owner: ScopeState | undefined;
  /** The provider's slot in `owner`, if it has one. */
  slot: Slot | undefined;
  /** For a token that has an outer scope's value, the scope that has inherited it. `owner` is then the outer one. */
  inheritedBy: ScopeState | undefined;
}
