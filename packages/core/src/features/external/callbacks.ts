// A function that is passed to an external client runs in the scope that passed it, whoever calls it.
import { isClass } from '../../handle/methods.js';
import { callerIn, currentCaller, currentContext, originScopeOf, overridesBehind } from '../../state/context.js';
import type { Context, Method, ScopeState } from '../../state/model.js';
import { featureState, runtime } from '../../state/runtime.js';
import { isRoot, originOf } from '../../state/scope.js';

interface Callback {
  wrapper: Method;
  /** The context of the code that last passed it. If that is a factory or disposer, the callback counts as its work. */
  context: Context;
}

/** The methods that look for a function which was passed before. */
const LOOKS_UP_CALLBACK = /^(off|remove(Event)?Listener|listenerCount|[ps]?unsubscribe)$/i;

/** Callbacks by their functions. `holder` is the scope that passed them, or the client that was last given them. */
function callbacksOf(holder: object): WeakMap<Method, Callback> {
  const all = featureState('callbacks', () => new WeakMap<object, WeakMap<Method, Callback>>());
  if (!all.has(holder)) all.set(holder, new WeakMap());
  return all.get(holder) as WeakMap<Method, Callback>;
}

/** What the method `key` of `client` gets in place of `fn`. */
export function callbackFor(fn: Method, client: object, key: PropertyKey | undefined): Method {
  if (isClass(fn)) return fn;
  const context = currentContext();
  const { scope } = currentCaller();
  const passed = callbacksOf(passerOf(scope, context));
  const known = passed.get(fn);
  if (typeof key === 'string' && LOOKS_UP_CALLBACK.test(key))
    return (known ?? callbacksOf(client).get(fn))?.wrapper ?? fn;
  const callback = known ?? wrap(fn, scope);
  callback.context = context.scope === scope && !context.host ? context : scope;
  passed.set(fn, callback);
  callbacksOf(client).set(fn, callback);
  return callback.wrapper;
}

/**
 * A shared client may pass one function to another client for every request. What it passes for a scope with overrides is
 * kept apart, or the function would run for whichever request came last.
 */
function passerOf(scope: ScopeState, { clientCall }: Context): object {
  if (!clientCall || !isRoot(scope) || !overridesBehind(clientCall)) return scope;
  return originOf(originScopeOf(clientCall.origin) as ScopeState);
}

function wrap(fn: Method, context: Context): Callback {
  // A proxy has the function's `length` and properties. Only its source text would differ, which some clients parse.
  const wrapper = new Proxy(fn, {
    apply: (_, self, args): unknown =>
      runtime.storage.run(contextToRunIn(callback), () => Reflect.apply(fn, self, args), undefined),
    get: (_, key) => (key === 'toString' && !Object.hasOwn(fn, key) ? () => fn.toString() : Reflect.get(fn, key)),
  });
  const callback = { wrapper, context };
  return callback;
}

/**
 * A listener from start-up belongs to no request. If a scope with overrides sets it off, it stays a part of that scope's
 * call to the client, where the originals are refused.
 */
function contextToRunIn({ context }: Callback): Context {
  const { clientCall } = currentContext();
  if (!isRoot(context.scope) || !clientCall || !overridesBehind(clientCall)) return context;
  const inCall = callerIn(context.scope, context);
  inCall.clientCall = clientCall;
  return inCall;
}
