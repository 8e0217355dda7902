/// <reference lib="esnext.disposable" preserve="true" />

/** Whether the work in a scope succeeded. Disposers receive it, for example to commit or roll back. */
export type Outcome = { readonly ok: true } | { readonly ok: false; readonly error: unknown };

/** Says that an instance is a function or an array. The handle is a proxy, and must know that in advance. */
export type Kind = 'function' | 'array';

/** Options of `token`. */
export interface TokenOptions {
  /**
   * How long an instance lives. `'singleton'` (default) is one per container. `'request'`, or any name that you pass to
   * `runInScope`, is one per scope of that name. `'thread'` is one per innermost scope, whatever its name.
   */
  scope?: 'singleton' | 'request' | 'thread' | (string & {}) | undefined;
  /** Set this to `'function'` or `'array'` if the instance is one. Leave it out for any other object. */
  kind?: Kind | undefined;
  /** A process-wide ID for hot reload. A module that is evaluated again gets the same handle and live instance. */
  key?: string | undefined;
}

/** Options of `provideAsync`. */
export interface ProvideAsyncOptions<T> extends TokenOptions {
  /** The name in errors and graphs. It need not be unique. Default: the file and line of the definition. */
  name?: string | undefined;
  /**
   * The handles that this service depends on. `resolveAsync` awaits the async ones first, and all are disposed after
   * this service. Pass a function if a handle is defined later or comes from a circular import.
   */
  uses?: readonly object[] | (() => readonly object[]) | undefined;
  /**
   * Cleans up the instance when its scope closes. By default, or with `true`, the instance's `Symbol.asyncDispose` or
   * `Symbol.dispose` method is called. Set `false` if other code closes the instance.
   */
  dispose?: ((instance: T, outcome: Outcome) => unknown) | boolean | undefined;
  /**
   * Set `true` for a third-party client that requests share, such as a pool, queue or logger. In each call through its
   * handle, arguments that are handles are replaced by the caller's instances, and callbacks run in the caller's scope.
   * By default it is off, and a listener that a scope adds to the service gives a warning. `false` silences that.
   */
  external?: boolean | undefined;
  /**
   * Set `true` for a singleton that must be built though nobody uses it, such as one whose constructor subscribes to
   * events. `start()` builds it. Default: `false`.
   */
  eager?: boolean | undefined;
  /**
   * Set `true` for a service that acts on the world, such as a payment client. Once `@di/testing` is loaded, using it
   * throws `DI_LIVE` unless the test overrides it or calls `allowLive`. Default: `false`.
   */
  live?: boolean | undefined;
  /**
   * Set `false` for a service that must not be rebuilt, such as one with state, an open port or a queue consumer. A
   * `refresh()` that would rebuild it then rejects with `DI_USAGE`. Default: `true`.
   */
  refresh?: boolean | undefined;
  /** A health check for `checkHealth` of `@di/inspect`. It fails by throwing, rejecting or returning `false`. */
  check?: ((instance: T) => unknown) | undefined;
}

/** Options of `provide`. */
export interface ProvideOptions<T> extends ProvideAsyncOptions<T> {
  /** An async alternative to the factory, which `resolveAsync` uses instead. Both share one cached instance. */
  async?: (() => Promise<T>) | undefined;
}

type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/** Arguments that no call has. Beside a tuple, it makes the compiler print `Text`, and not a count of arguments. */
interface Fix<Text> extends Array<never> {
  fix: Text;
}

/** The options argument for an instance of type `T`. It requires `kind` for a function or an array. */
export type OptionsArgument<T, Options> = unknown extends T
  ? [options?: Options]
  : [T] extends [never]
    ? [options?: Options]
    : true extends (T extends Promise<unknown> ? true : never)
      ? Fix<'A service cannot be a promise: use provideAsync or provideFamilyAsync'>
      : [T] extends [Callable]
        ? [options: Options & { kind: 'function' }] | Fix<"A function or class needs the option { kind: 'function' }">
        : [T] extends [readonly unknown[]]
          ? [options: Options & { kind: 'array' }] | Fix<"An array needs the option { kind: 'array' }">
          : [options?: Options];

/** A unit of work, such as a request or a job. It keeps the instances built for it, and disposes them on close. */
export interface Scope {
  /** The name that the scope was opened with. For a container it is `'singleton'`. */
  readonly name: string;
  /** Aborts when `abort()` is called on this scope or a parent, at shutdown, and just before disposal starts. */
  readonly signal: AbortSignal;
  /**
   * Whether `abort()`, a parent or shutdown aborted the scope. Unlike `signal.aborted`, a normal close leaves it false.
   */
  readonly wasAborted: boolean;
  /**
   * Returns whether this scope's work comes from a scope called `name` that has already closed. That may be this scope,
   * a parent, or a scope whose leftover work opened one of them. Use `outlives('request')` to detect work that is still
   * running after its request.
   */
  outlives(name: string): boolean;
  /** Calls `fn` in this scope and returns its result. Async work that `fn` starts runs in this scope too. */
  run<Result>(fn: () => Result): Result;
  /**
   * Returns a function that runs `fn` in this scope, whoever calls it. Use it for listeners on a shared emitter. It
   * does not keep the scope open.
   */
  bind<This, Args extends unknown[], Result>(
    fn: (this: This, ...args: Args) => Result,
  ): (this: This, ...args: Args) => Result;
  /** Returns an async iterator that runs each step of `source` in this scope, including a generator's `finally`. */
  bindIterable<T>(source: AsyncIterable<T>): AsyncIterableIterator<T>;
  /** Returns an iterator that runs each step of `source` in this scope, including a generator's `finally`. */
  bindIterable<T>(source: Iterable<T>): IterableIterator<T>;
  /**
   * Makes `handle` mean `value` in this scope and those inside it, as for a dry run. Other requests see nothing of it.
   * The handle then works without its scope and without `resolveAsync`. The value is not disposed.
   *
   * Services of this scope whose factories read the old instance are rebuilt. Using a singleton whose factory read it
   * throws `DI_USAGE`. So does calling this on the default container.
   */
  override<T extends object>(handle: T, value: NoInfer<T>): void;
  /** Delays disposal until `work` settles, for work that nobody awaits. If it rejects, `close()` reports that. */
  waitUntil(work: PromiseLike<unknown>): void;
  /**
   * Registers a cleanup callback. Callbacks run when the scope closes, last in first out, before its services are
   * disposed. One that a factory registers runs when that factory's service is disposed, or at once if the factory
   * fails.
   */
  defer(cleanup: (outcome: Outcome) => unknown): void;
  /** Aborts the signals of this scope and its children. It closes nothing: it is up to the work to stop. */
  abort(reason?: unknown): void;
  /**
   * Waits for child scopes, `waitUntil` work and async factories, then disposes the scope's services. Rejects with
   * `DI_DISPOSE` if a disposer or `waitUntil` work failed. Disposers receive `outcome`, which is `{ ok: true }` by
   * default unless the scope was aborted.
   *
   * If the scope may be waiting for the caller, as for a child scope or a disposer, this resolves at once to avoid a
   * deadlock, and closing continues in the background.
   */
  close(outcome?: Outcome): Promise<void>;
  /** Calls `close()`, for `await using`. Disposers are not told of an error that the block throws. */
  [Symbol.asyncDispose](): Promise<void>;
  /** Closes the scope synchronously, for `using`. Throws if a disposer is async or async work is pending. */
  [Symbol.dispose](): void;
}

/** Options of `openScope` and `runInScope`. */
export interface ScopeOptions {
  /**
   * Opens the scope directly under the container, not under the current scope. It then cannot see the services of the
   * caller's scopes, and may outlive them. Use it for background jobs. Default: `false`.
   */
  detached?: boolean | undefined;
  /**
   * Inside another scope of the same name, gives each token that this scope does not supply the outer scope's value. Use
   * it to act as another user in the same tenant. The scope still builds its own services. Default: `false`.
   */
  inherit?: boolean | undefined;
  /** Text that errors show for the scope, such as `'GET /orders'`. */
  label?: string | undefined;
}

/** What `provideFamily` returns: a function from a key to its handle. Each key's provider is called a member. */
export interface Family<Key, T> {
  /** Returns the handle for `key`, the same one each time. Keys are compared as in a `Map`. */
  (key: Key): T;
  /**
   * Takes the instance for `key` out of service, so that the next use builds a new one, and disposes it once it is no
   * longer in use. Services whose factories read it are disposed first.
   */
  evict(key: Key): Promise<void>;
}

/** Options of `shutdown`. */
export interface ShutdownOptions {
  /** Milliseconds to wait for open scopes and their work before disposing the services anyway. Default: 10,000. */
  timeoutMs?: number | undefined;
}

/** A root scope with its own singletons and overrides. `createContainer` returns one. */
export interface Container extends Scope {
  /** Replaces the factory of every member of `family` in this container. `factory` receives the member's key. */
  overrideWith<Key, T extends object>(
    family: Family<Key, T>,
    factory: (key: Key) => NoInfer<T> | Promise<NoInfer<T>>,
  ): void;
  /** Replaces the factory of `handle` in this container. The provider keeps its `scope`. */
  overrideWith<T extends object>(handle: T, factory: () => NoInfer<T> | Promise<NoInfer<T>>): void;
  /** Aborts every signal and closes this container within a time limit, as `shutdown()` does for the default one. */
  shutdown(options?: ShutdownOptions): Promise<void>;
}

/** Options of `createContainer`. */
export interface ContainerOptions {
  /** Singletons to reuse from the container that the caller runs in. That container builds and disposes them. */
  share?: readonly object[] | undefined;
  /** Makes this container replace the caller's until it is closed, with no need for `run()`. Default: `false`. */
  processWide?: boolean | undefined;
}
