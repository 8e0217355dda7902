// A listener runs in the async context of whoever emits. So a listener that a request adds to a shared emitter sees other
// requests' services, unless `scope.bind` has tied it to its own.
import { currentCaller } from '../state/context.js';
import { describeScope } from '../state/errors.js';
import type { Method, Slot } from '../state/model.js';
import { featureState } from '../state/runtime.js';
import { isRoot } from '../state/scope.js';
import { scopeWorkedFor } from '../state/usage.js';
import { warn } from '../state/warn.js';

const ADDS_LISTENER = new Set<PropertyKey>([
  'on',
  'once',
  'addListener',
  'prependListener',
  'prependOnceListener',
  'addEventListener',
  'subscribe',
]);

/** The functions that `scope.bind` has returned. */
export function boundCallbacks(): WeakSet<object> {
  return featureState('bound callbacks', () => new WeakSet());
}

/** Whether the method `key` of the instance in `slot` adds a listener that all requests can set off. */
export function addsSharedListener({ provider, scope }: Slot, key: PropertyKey): boolean {
  if (!isRoot(scope) || !ADDS_LISTENER.has(key)) return false;
  const isRealSingleton = provider.scope === 'singleton' && !provider.overriddenIn && !provider.ownSlot;
  return isRealSingleton && provider.definition.warnsOfListeners;
}

/** Wraps the bound form of such a method. */
export function warningOfListeners(bound: Method, slot: Slot, key: PropertyKey): Method {
  const apply = (target: Method, self: unknown, args: unknown[]): unknown => {
    warnOfListeners(slot, key, args);
    return Reflect.apply(target, self, args);
  };
  return new Proxy(bound, { apply });
}

/** Warns if code in a scope calls such a method with a listener that is not bound. */
export function warnOfListeners({ provider }: Slot, key: PropertyKey, args: unknown[]): void {
  if (!args.some((value) => typeof value === 'function' && !boundCallbacks().has(value))) return;
  const caller = currentCaller();
  // Inside an external client the listener is the client's own, and not the request's.
  if (caller.clientCall) return;
  const scope = caller.host ? scopeWorkedFor(caller) : caller.scope;
  if (!scope || isRoot(scope)) return;
  const text = `is shared, and code in a ${describeScope(scope)} passed a listener to its ${String(key)}(). The listener will run as whoever emits. Pass currentScope().bind(listener), or set external: true. If it uses no scoped service, set external: false.`;
  warn('DI_SHARED_LISTENER', provider, text);
}
