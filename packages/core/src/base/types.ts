/// <reference lib="esnext.disposable" preserve="true" />

/** How the work in a scope ended. Disposers get it, to commit or roll back, say. */
export type Outcome = { readonly ok: true } | { readonly ok: false; readonly error: unknown };

/** The shape of a handle whose instance is no ordinary object. A proxy's shape is fixed before its instance exists. */
export type Kind = 'function' | 'array';

/** Options of `token`. */
export interface TokenOptions {
  /** `'singleton'` (default), `'request'`, `'thread'`, or any name that you pass to `runInScope`. */
  scope?: 'singleton' | 'request' | 'thread' | (string & {}) | undefined;
  /** Needed when the instance is a function or an array. */
  kind?: Kind | undefined;
  /** A process-wide identity. A module that is evaluated again gets the same handle, and so the live instance. */
  key?: string | undefined;
}

/** Options of `provideAsync`. */
export interface ProvideAsyncOptions<T> extends TokenOptions {
  /** For errors and graphs, never for identity. Default: the file and line of the definition. */
  name?: string | undefined;
  /** Handles that the service needs: `resolveAsync` readies the async ones, and all are disposed after it. */
  uses?: readonly object[] | (() => readonly object[]) | undefined;
  /**
   * Releases the instance when its scope closes. The default, or `true`, calls its `Symbol.asyncDispose` or
   * `Symbol.dispose`. `false` says that the instance is borrowed.
   */
  dispose?: ((instance: T, outcome: Outcome) => unknown) | boolean | undefined;
  /**
   * Marks a third-party client, such as a pool, queue or logger. Each call through its handle gets the caller's instances
   * in place of handles, and its callbacks run in the caller's scope.
   */
  external?: boolean | undefined;
  /** `false` for a service with state, a port or a consumer: a `refresh` that would rebuild it is refused. */
  refresh?: boolean | undefined;
  /** A health check for `checkHealth` of `@di/inspect`. It fails by throwing, rejecting or returning `false`. */
  check?: ((instance: T) => unknown) | undefined;
}

/** Options of `provide`. */
export interface ProvideOptions<T> extends ProvideAsyncOptions<T> {
  /** A second factory that `resolveAsync` prefers. Both share one cache. */
  async?: (() => Promise<T>) | undefined;
}

type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/** Arguments that no call has. Beside a tuple, it makes the compiler print `Text`, and not a count of arguments. */
interface Fix<Text> extends Array<never> {
  fix: Text;
}

/** The options argument for an instance of type `T`: it must give `kind` for a function or an array. */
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

/** Owns instances, and disposes them when it closes. */
export interface Scope {
  /** The name that it was opened with. A container's is `'singleton'`. */
  readonly name: string;
  /** Aborts on `abort()`, a parent's abort, shutdown, and just before disposal. */
  readonly signal: AbortSignal;
  /** Whether `abort()`, a parent or shutdown has aborted it. Unlike `signal`, it stays false when the scope just ends. */
  readonly wasAborted: boolean;
  /** Whether its work comes from a scope of that name which has closed: itself, one above it, or one that opened those. */
  outlives(name: string): boolean;
  /** Calls `fn` with this scope current, for all the async work that it starts too. */
  run<Result>(fn: () => Result): Result;
  /** Gives a function that runs `fn` in this scope, whoever calls it. */
  bind<This, Args extends unknown[], Result>(
    fn: (this: This, ...args: Args) => Result,
  ): (this: This, ...args: Args) => Result;
  /** Gives an iterator that enters this scope at each pull, and for a generator's `finally`. */
  bindIterable<T>(source: AsyncIterable<T>): AsyncIterableIterator<T>;
  bindIterable<T>(source: Iterable<T>): IterableIterator<T>;
  /** Keeps the scope from disposing until `work` settles. A rejection is reported by `close`. */
  waitUntil(work: PromiseLike<unknown>): void;
  /** Runs `cleanup` at close: before the services are disposed or, when a factory calls this, with its service. */
  defer(cleanup: (outcome: Outcome) => unknown): void;
  /** Aborts the signals of this scope and its children. It closes nothing. */
  abort(reason?: unknown): void;
  /**
   * Waits for child scopes, `waitUntil` work and async factories, then disposes. The default outcome is ok, unless the
   * scope was aborted. A caller that the scope may itself be waiting for is not kept waiting.
   */
  close(outcome?: Outcome): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
  [Symbol.dispose](): void;
}

/** Options of `openScope`. */
export interface ScopeOptions {
  /** Hang the scope off the container: it sees nothing of the caller's scopes, and outlives them. For jobs. */
  detached?: boolean | undefined;
}

/** Gives the handle for a key: the same one each time, with keys compared as in a Map. */
export interface Family<Key, T> {
  (key: Key): T;
  /**
   * Forgets the key's instance, so that the next use builds a new one, and disposes it. Services whose factories read
   * it are disposed first; open scopes that have such a service are waited for.
   */
  evict(key: Key): Promise<void>;
}

/** Options of `shutdown`. */
export interface ShutdownOptions {
  /** How long to wait for open scopes and their work before disposing regardless. Default: 10,000. */
  timeoutMs?: number | undefined;
}

/** A root scope, with singletons of its own. */
export interface Container extends Scope {
  /** Makes `handle` stand for `value` in this container. It then needs no scope and no await. */
  override<T extends object>(handle: T, value: NoInfer<T>): void;
  /** Builds every member of `family` with `factory` in this container. */
  overrideWith<Key, T extends object>(
    family: Family<Key, T>,
    factory: (key: Key) => NoInfer<T> | Promise<NoInfer<T>>,
  ): void;
  /** Builds `handle` with `factory` in this container, in the provider's own scope. */
  overrideWith<T extends object>(handle: T, factory: () => NoInfer<T> | Promise<NoInfer<T>>): void;
  /** Aborts every signal and closes within a time limit, as `shutdown` does for the default container. */
  shutdown(options?: ShutdownOptions): Promise<void>;
}

/** Options of `createContainer`. */
export interface ContainerOptions {
  /** Singletons to take from the outer container, which builds and disposes them. */
  share?: readonly object[] | undefined;
  /** Stand in for the outer container until closed, with no need for `run`. */
  processWide?: boolean | undefined;
}
