// The option `external`. A third-party client may use an argument later and in another request's context, so each call
// through its handle gets the caller's instances, and runs where no request's services can be found.
import { createDefinition, createProvider } from '../../handle/define.js';
import { createContext, currentCaller, originScopeOf } from '../../state/context.js';
import type { ClientCall, Context, ExternalCalls, Method, Origin, ScopeState, Slot } from '../../state/model.js';
import { runtime } from '../../state/runtime.js';
import { originOf, overridesIn } from '../../state/scope.js';
import { createSlot } from '../../state/slot.js';
import { withInstances, withPresentInstances } from './arguments.js';
import { callbackFor } from './callbacks.js';

export const externalCalls: ExternalCalls = {
  call(slot, key, invoke, args) {
    for (let index = 0; index < args.length; index++) {
      const argument = withInstances(args[index]);
      args[index] =
        typeof argument === 'function' ? callbackFor(argument as Method, slot.value ?? slot, key) : argument;
    }
    return callAsClient(slot.provider, slot.scope, currentCaller(), (context) =>
      runtime.storage.run(context, invoke, args),
    );
  },

  handleTo({ provider, scope }: Slot, instance: object): object {
    const definition = createDefinition(undefined, undefined, { dispose: false });
    definition.external = externalCalls;
    const inner = createProvider(provider.name, definition, undefined, provider.kind);
    inner.fixedOwner = scope;
    inner.ownSlot = { slot: { ...createSlot(inner, scope, 'ready'), value: instance } };
    return inner.handle;
  },
};

/**
 * The calls to a fake of an external client. It gets instances as the real client does, so that a call which it records
 * still reads the same in another request. It runs in the caller's scope, and a handle with no instance is passed on.
 */
export const fakeClientCalls: ExternalCalls = {
  call: (_slot, _key, invoke, args) => invoke(args.map(withPresentInstances)),
  handleTo: (_slot, instance) => instance,
};

/** Calls `run` with the context in which a client that lives in `owner` works for `caller`. */
export function callAsClient<Result>(
  client: ClientCall['client'],
  owner: ScopeState,
  caller: Context,
  run: (context: Context) => Result,
): Result {
  const { scope } = caller;
  const context = createContext(owner);
  context.staysInContainer = true;
  context.work = caller.work?.isRunning ? caller.work : undefined;
  if (overridesIn(scope) === undefined) {
    context.clientCall = { client, origin: originOfCaller(caller) };
    return run(context);
  }

  // A call from a scope with overrides must not reach the originals, even if it outlives that scope. That holds only
  // until the call is over, because a socket that the client opens goes on to serve other requests.
  const origin: Origin = { scope, outer: originOf(scope) };
  const end = (): void => {
    origin.scope = undefined;
  };
  context.clientCall = { client, origin };
  let result: Result | undefined;
  try {
    result = run(context);
  } finally {
    if (!(result instanceof Promise)) end();
  }
  return result instanceof Promise ? (afterSettling(result, end) as Result) : result;
}

/** Calls `callback` when `promise` settles, and returns what the caller should get in its place. */
function afterSettling(promise: Promise<unknown>, callback: () => void): Promise<unknown> {
  // A new promise is still reported if nobody handles its rejection. But it would lack a library's own members.
  if (promise.constructor === Promise && Object.keys(promise).length === 0) return promise.finally(callback);
  Promise.prototype.then.call(promise, callback, callback);
  return promise;
}

function originOfCaller({ scope, clientCall, host }: Context): Origin {
  // One client may call another, which then works for the same request.
  if (clientCall !== undefined && originScopeOf(clientCall.origin) !== undefined) return clientCall.origin;
  return host === undefined ? originOf(scope) : { scope, host };
}
