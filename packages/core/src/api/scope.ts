import { ASYNC_DISPOSE, aFunction, aName, DISPOSE, isThenable } from '@di/helpers';
import { check } from '../base/check.js';
import { append } from '../base/list.js';
import type { Outcome, Scope } from '../base/types.js';
import { abortTree, signalOf, wasAborted } from '../close/abort.js';
import { closeAsync, closeSync } from '../close/await-close.js';
import { holdUntil } from '../close/close.js';
import { definitionOfFamily } from '../features/families/family.js';
import { outlives } from '../features/outlived.js';
import { overrideInScope } from '../features/overrides/scope-overrides.js';
import { boundCallbacks } from '../handle/shared-listeners.js';
import { guardRun } from '../platform/async-context.js';
import { ambientScope, builderOf, enter } from '../state/context.js';
import { scopeClosedError } from '../state/errors.js';
import type { Cleanup, ScopeState } from '../state/model.js';
import { requireProvider } from '../state/registry.js';
import { closeStateOf, OK } from '../state/scope.js';
import { bindIterable } from './bind-iterable.js';

/** The object that users get for a scope. Its state stays private, so printing one shows no instance. */
export class PublicScope implements Scope {
  readonly #state: ScopeState;

  constructor(state: ScopeState) {
    this.#state = state;
  }

  get name(): string {
    return this.#state.name;
  }

  get signal(): AbortSignal {
    return signalOf(this.#state);
  }

  get wasAborted(): boolean {
    return wasAborted(this.#state);
  }

  outlives(name: string): boolean {
    check.checkArgument('The argument of outlives()', name, aName);
    return outlives(this.#state, name);
  }

  run<Result>(fn: () => Result): Result {
    check.checkArgument('The argument of run()', fn, aFunction);
    return enter(this.#state, call, guardRun(fn, this.#state, ambientScope));
  }

  bind<This, Args extends unknown[], Result>(
    fn: (this: This, ...args: Args) => Result,
  ): (this: This, ...args: Args) => Result {
    check.checkArgument('The argument of bind()', fn, aFunction);
    const state = this.#state;
    const bound = function (this: This, ...args: Args): Result {
      return enter(state, (guarded) => guarded.apply(this, args), guardRun(fn, state, ambientScope));
    };
    boundCallbacks().add(bound);
    return bound;
  }

  bindIterable<T>(source: AsyncIterable<T>): AsyncIterableIterator<T>;
  bindIterable<T>(source: Iterable<T>): IterableIterator<T>;
  bindIterable(source: Iterable<unknown> | AsyncIterable<unknown>): object {
    return bindIterable(this, source);
  }

  override(handle: object, value: object): void {
    const hint = definitionOfFamily(handle) ? " (for a family, pass a member, such as poolOf('acme'))" : '';
    overrideInScope(this.#state, requireProvider(`The first argument of override()${hint}`, handle), value);
  }

  waitUntil(work: PromiseLike<unknown>): void {
    const state = this.#state;
    if (!isThenable(work)) throw check.badArgument('The argument of waitUntil()', 'a promise', work);
    if (state.phase === 'closed') throw scopeClosedError(state, 'wait for work');
    // Entered, because a query builder starts its work when `then` is called.
    enter(state, () => holdUntil(state, work, 'waitUntil work'), undefined);
  }

  defer(cleanup: Cleanup): void {
    const state = this.#state;
    check.checkArgument('The argument of defer()', cleanup, aFunction);
    if (state.phase === 'closed') throw scopeClosedError(state, 'defer a cleanup');
    const builder = builderOf();
    const owner = builder?.scope === state ? builder : closeStateOf(state);
    owner.cleanups = append(owner.cleanups, cleanup);
  }

  abort(reason?: unknown): void {
    abortTree(this.#state, reason);
  }

  close(outcome: Outcome = defaultOutcome(this.#state)): Promise<void> {
    if (typeof outcome?.ok !== 'boolean') {
      return Promise.reject(check.badArgument('The outcome', '{ ok: true } or { ok: false, error }', outcome));
    }
    return closeAsync(this.#state, outcome);
  }

  declare [Symbol.asyncDispose]: () => Promise<void>;
  declare [Symbol.dispose]: () => void;

  static {
    PublicScope.prototype[ASYNC_DISPOSE] = function (this: PublicScope) {
      return this.close();
    };
    PublicScope.prototype[DISPOSE] = function (this: PublicScope) {
      closeSync(this.#state, defaultOutcome(this.#state));
    };
  }
}

export function publicScopeOf(state: ScopeState): Scope {
  state.publicScope ??= new PublicScope(state);
  return state.publicScope;
}

function call<Result>(fn: () => Result): Result {
  return fn();
}

function defaultOutcome(state: ScopeState): Outcome {
  return state.aborted && state.phase === 'open' ? { ok: false, error: signalOf(state).reason } : OK;
}
