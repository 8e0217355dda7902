import { badArgument } from '../base/arguments.js';
import { INSPECT } from '../base/symbols.js';
import { whenReady } from '../build/ready.js';
import { callInto } from '../handle/methods.js';
import { print } from '../handle/tools/print.js';
import { isProbe } from '../handle/tools/probes.js';
import { nameOf } from '../state/name.js';
import { requireProvider } from '../state/registry.js';
import { runtime } from '../state/runtime.js';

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
      whenReady(provider, (slot) => {
        const instance = slot.value as Record<string, unknown>;
        const method = instance[key];
        if (typeof method !== 'function') throw badArgument(`"${key}" of "${nameOf(provider)}"`, 'a method', method);
        // Outside a scope, nothing else would keep a member of a family from being retired during the call.
        const unpin = slot.provider.definition.tracker?.pin(slot.provider, slot.scope);
        const call = (): unknown => callInto(slot, key, (given) => Reflect.apply(method, instance, given), args);
        return unpin ? new Promise((done) => done(call())).finally(unpin) : call();
      });
  const view = new Proxy(
    // @di/inspect takes an export with this key for the handle that it holds.
    { [INSPECT]: () => print(provider), [Symbol.for('@di/handle')]: handle },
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
  runtime.views.set(view, provider);
  return view as Deferred<T>;
}
