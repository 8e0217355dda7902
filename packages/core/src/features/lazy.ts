import { aFunction, aName } from '@di/helpers';
import { check } from '../base/check.js';
import type { OptionsArgument, ProvideOptions } from '../base/types.js';
import { createDefinition, createProvider } from '../handle/define.js';
import { captureContexts } from '../platform/async-context.js';
import { createContext, currentCaller } from '../state/context.js';
import type { Host, ScopeState, Slot } from '../state/model.js';
import { callSite } from '../state/name.js';
import { runtime } from '../state/runtime.js';
import { aKind } from './options.js';

type LazyOptions = Pick<ProvideOptions<never>, 'name' | 'kind'>;

/**
 * Returns a handle to a single value that is built on first use, as in `req.user = lazy(loadUser)`. The factory runs in
 * the scope where `lazy` was called, whoever uses the handle first. The value is never disposed.
 */
export function lazy<T extends object>(factory: () => T, ...options: OptionsArgument<T, LazyOptions>): T;
export function lazy(factory: () => object, given?: unknown): object {
  const options = given as LazyOptions | undefined;
  check.checkArgument('The factory of lazy()', factory, aFunction);
  check.checkOptions('lazy', options, { name: aName, kind: aKind });
  const { scope, host } = currentCaller();
  const definition = createDefinition(host ? withHostedRequest(factory, host) : factory, undefined, { dispose: false });
  definition.place = runtime.placeOfDefinition?.(options?.name);
  const provider = createProvider(options?.name ?? callSite(lazy), definition, undefined, options?.kind);
  provider.fixedOwner = scope;
  provider.ownSlot = { slot: undefined };
  return provider.handle;
}

/**
 * Lets `factory` find the request in which `lazy` was called. The value belongs to that request only if the factory does
 * use it. Next.js loads a module during some request, and a lazy value at the top of that module must outlive it.
 */
function withHostedRequest(factory: () => object, host: Host): () => object {
  const inCallersContexts = captureContexts();
  return () => {
    const slot = runtime.building as Slot;
    let request: ScopeState | undefined;
    const context = createContext(slot.scope);
    context.host = { ...host, find: () => (request ??= host.find()) };
    const value = inCallersContexts(() => runtime.storage.run(context, () => factory(), undefined));
    if (request !== undefined && request.phase !== 'closed') {
      slot.scope = request;
      slot.provider.fixedOwner = request;
    }
    return value;
  };
}
