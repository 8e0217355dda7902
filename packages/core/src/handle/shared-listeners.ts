// A listener runs in the async context of whoever emits. So a listener that a request adds to a shared emitter sees other
// requests' services, unless `scope.bind` has tied it to its own.
import { currentCaller } from '../state/context.js';
import { describeScope } from '../state/errors.js';
import type { Method, Slot } from '../state/model.js';
import { isHandle } from '../state/registry.js';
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
export function warningOfListeners(bound: Method, { provider }: Slot, key: PropertyKey): Method {
  const apply = (target: Method, self: unknown, args: unknown[]): unknown => {
    const isUnbound = (value: unknown): boolean =>
      typeof value === 'function' && !isHandle(value) && !boundCallbacks().has(value);
    const caller = currentCaller();
    // Inside an external client the listener is the client's own, and not the request's.
    const scope = args.some(isUnbound) && !caller.clientCall && (caller.host ? scopeWorkedFor(caller) : caller.scope);
    if (scope && !isRoot(scope)) {
      const text = `is shared, and code in a ${describeScope(scope)} passed a listener to its ${String(key)}(). The listener will run as whoever emits. Pass currentScope().bind(listener), or set external: true. If it uses no scoped service, set external: false.`;
      warn('DI_SHARED_LISTENER', provider, text);
    }
    return Reflect.apply(target, self, args);
  };
  return new Proxy(bound, { apply });
}
