import { HANDLE, INSPECT } from '@di/helpers';
import { check } from '../base/check.js';
import { whenReady } from '../build/when-ready.js';
import { callInstance } from '../handle/methods.js';
import { addsSharedListener, warnOfListeners } from '../handle/shared-listeners.js';
import { print } from '../handle/tools/print.js';
import { isProbe } from '../handle/tools/probes.js';
import { callerIn, currentCaller } from '../state/context.js';
import type { Provider, Slot } from '../state/model.js';
import { nameOf } from '../state/name.js';
import { requireProvider } from '../state/registry.js';
import { runtime } from '../state/runtime.js';
import { isRoot } from '../state/scope.js';
import { endWork, startWork } from '../state/usage.js';

/** The methods of `T`, each returning a promise. A method that is already async keeps its type and overloads. */
export type Deferred<T> = {
  readonly [Key in keyof T as Key extends 'then' | symbol
    ? never
    : T[Key] extends (...args: never) => unknown
      ? Key
      : never]: T[Key] extends (...args: never) => Promise<unknown>
    ? T[Key]
    : T[Key] extends (...args: infer Args) => infer Result
      ? (...args: Args) => Promise<Awaited<Result>>
      : never;
};

/**
 * Returns an object with the methods of an async service, so that you need not call `resolveAsync` first. Each method
 * awaits the instance, calls it, and returns a promise. The object is not a handle: pass the original handle to
 * `override` and `uses`.
 *
 * @example
 * const db = deferred(provideAsync(connect));
 * await db.query('select 1'); // connects at first use
 */
export function deferred<T extends object>(handle: T): Deferred<T> {
  const provider = requireProvider('The argument of deferred()', handle);
  const methods = new Map<string, unknown>();
  const methodFor =
    (key: string) =>
    (...args: unknown[]): Promise<unknown> =>
      callMethod(provider, key, args);
  const view = new Proxy(
    { [INSPECT]: () => print(provider), [HANDLE]: handle },
    {
      get(target, key) {
        // Printing or serialising the view must not start a factory.
        if (typeof key === 'symbol' || key === 'then' || key === 'toJSON' || isProbe(key) || key in target) {
          return Reflect.get(target, key);
        }
        if (!methods.has(key)) methods.set(key, methodFor(key));
        return methods.get(key);
      },
    },
  );
  runtime.deferredViews.set(view, provider);
  return view as Deferred<T>;
}

/** Readies the instance and calls its method. The instance is in use until the call has settled. */
async function callMethod(provider: Provider, key: string, args: unknown[]): Promise<unknown> {
  const work = startWork();
  const call = (slot: Slot): unknown => {
    const instance = slot.value as Record<string, unknown>;
    const method = instance[key];
    if (typeof method !== 'function') throw check.badArgument(`"${key}" of "${nameOf(provider)}"`, 'a method', method);
    if (addsSharedListener(slot, key)) warnOfListeners(slot, key, args);
    const invoke = (): unknown => callInstance(slot, key, (given) => Reflect.apply(method, instance, given), args);
    const caller = currentCaller();
    if (slot.usage === undefined || !isRoot(caller.scope) || caller.work?.isRunning) return invoke();
    // Outside any scope, only the context can tell `evict` that its caller is the very call that it would wait for. The
    // call may be a long loop, so it does not retain the other instances that it uses.
    work.retainsUses = false;
    const context = callerIn(caller.scope, caller);
    context.work = work;
    return runtime.storage.run(context, invoke, undefined);
  };
  try {
    return await whenReady(provider, call, work);
  } finally {
    endWork(work);
  }
}
