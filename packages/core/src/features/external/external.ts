// The option `external`. A third-party client may use an argument later and in another request's context, so each call
// through its handle gets the caller's instances, and runs where no request's services can be found.
import { createDefinition, createProvider } from '../../handle/define.js';
import { createContext, currentCaller } from '../../state/context.js';
import type { ClientCall, Context, ExternalCalls, Method, Origin, ScopeState, Slot } from '../../state/model.js';
import { runtime } from '../../state/runtime.js';
import { createSlot } from '../../state/slot.js';
import { withInstances } from './arguments.js';
import { callbackFor } from './callbacks.js';

export const externalCalls: ExternalCalls = {
  call(slot, key, invoke, args) {
    for (let index = 0; index < args.length; index++) {
      const argument = withInstances(args[index]);
      args[index] =
        typeof argument === 'function' ? callbackFor(argument as Method, slot.value ?? slot, key) : argument;
    }
    return runtime.storage.run(clientContext(slot.provider, slot.scope, currentCaller()), invoke, args);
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

/** The context in which a client that lives in `owner` works for `caller`. */
export function clientContext(client: ClientCall['client'], owner: ScopeState, caller: Context): Context {
  const context = createContext(owner);
  context.staysInContainer = true;
  context.clientCall = { client, origin: originOf(caller) };
  context.work = caller.work?.isRunning ? caller.work : undefined;
  return context;
}

function originOf({ scope, clientCall, host }: Context): Origin {
  // One client may call another, which then works for the same request.
  if (clientCall?.origin.scope !== undefined) return clientCall.origin;
  if (host !== undefined) return { scope, host };
  scope.origin ??= { scope: scope.phase === 'closed' ? undefined : scope };
  return scope.origin;
}
