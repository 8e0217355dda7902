// What a package needs to send work to a client on a caller's behalf, as @di/transaction does with each statement.

import { use, useAt } from '../../build/use.js';
import { whenReady } from '../../build/when-ready.js';
import { builtSlot, followAliases } from '../../lookup/aliases.js';
import { afterMicrotasks } from '../../platform/after-microtasks.js';
import { callerIn, currentCaller } from '../../state/context.js';
import type { Context, RunningWork, Slot } from '../../state/model.js';
import { requireProvider } from '../../state/registry.js';
import { runtime } from '../../state/runtime.js';
import { isRoot } from '../../state/scope.js';
import { endWork, noteUse, retainFor, scopeWorkedFor, startWork } from '../../state/usage.js';
import { callAsClient } from './external.js';

/** One instance of a provider. It stays that one, whatever the handle comes to mean. */
export interface Instance<Value extends object = object> {
  readonly value: Value;
  /** Counts as a use by the caller, and keeps the instance from being disposed until the result is called. */
  retain(): () => void;
}

/** What the callers outside any scope have read since the event loop last turned. */
let currentTurn: RunningWork | undefined;

/**
 * Like `resolve`, but gives a way to keep the instance in use. A query builder sends its statement some promises after
 * `db` was read, so outside any scope the instance stays in use until those have run.
 */
export function instanceOf<Value extends object>(handle: Value): Instance<Value> {
  const provider = requireProvider('The argument of instanceOf()', handle);
  const caller = currentCaller();
  const isInScope = !isRoot(caller.scope) && caller.scope.phase !== 'closed';
  const slot = isInScope ? use(provider) : followAliases(provider, withTurn(caller), useAt);
  return { value: slot.value as Value, retain: () => retain(slot) };
}

function withTurn(caller: Context): Context {
  if (currentTurn === undefined) {
    const work = startWork();
    currentTurn = work;
    afterMicrotasks(() => {
      currentTurn = undefined;
      endWork(work);
    });
  }
  const copy = callerIn(caller.scope, caller);
  copy.work = currentTurn;
  return copy;
}

/** Like `resolveAsync`, but the instance is in use from the moment that it is found until `release` is called. */
export async function retainWhenReady<Value extends object>(handle: Value): Promise<{ value: Value; release(): void }> {
  const provider = requireProvider('The argument of retainWhenReady()', handle);
  const work = startWork();
  const release = (): void => endWork(work);
  try {
    return await whenReady(provider, (slot) => ({ value: slot.value as Value, release }), work);
  } catch (error) {
    release();
    throw error;
  }
}

function retain(slot: Slot): () => void {
  const work = startWork();
  retainFor(work, slot);
  if (slot.usage !== undefined) noteUse(slot, currentCaller());
  return () => endWork(work);
}

/**
 * Starts `start` as if inside an external client called `name`: no request's services can be found there, and a socket
 * that it opens keeps none. What it uses through handles counts as used by the caller, and is in use until it settles.
 */
export function runAsClient<Result>(name: string, start: () => PromiseLike<Result>): Promise<Result> {
  const caller = currentCaller();
  return callAsClient({ name }, caller.scope.container.root, caller, (context) => runWork(context, start));
}

/** Starts `start` in the caller's own scope. What it uses through handles is in use until it settles. */
export function runAsWork<Result>(start: () => PromiseLike<Result>): PromiseLike<Result> {
  const caller = currentCaller();
  // An open scope keeps in use what it has used, and its code is faster without a context of its own.
  return scopeWorkedFor(caller) ? start() : runWork(callerIn(caller.scope, caller), start);
}

function runWork<Result>(context: Context, start: () => PromiseLike<Result>): Promise<Result> {
  const work = startWork();
  context.work = work;
  const end = (): void => endWork(work);
  try {
    // Made a promise in there, because a query builder starts when `then` is called.
    const result = runtime.storage.run(context, (run) => Promise.resolve(run()), start);
    result.then(end, end);
    return result;
  } catch (error) {
    end();
    throw error;
  }
}

/** Makes the uses in the current scope, and in those that it opens, count for its parent. */
export function countUsesForCaller(): void {
  const { scope } = currentCaller();
  const { parent } = scope;
  scope.usesCountFor ??= parent === undefined || isRoot(parent) ? scope : parent;
}

/** The instance of `handle` if it is built. Unlike `isBuilt`, it never asks a host for the request. */
export function peekInEnteredScope<Value extends object>(handle: Value): Value | undefined {
  const provider = requireProvider('The argument of peekInEnteredScope()', handle);
  return builtSlot(provider, currentCaller().scope)?.value as Value | undefined;
}
