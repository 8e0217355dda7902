import { aFunction, aName } from '@di/helpers';
import { check } from '../base/check.js';
import type { OptionsArgument, ProvideOptions } from '../base/types.js';
import { createDefinition, createProvider } from '../handle/define.js';
import { captureContexts } from '../platform/async-context.js';
import { createContext, currentCaller } from '../state/context.js';
import type { Host, ScopeState } from '../state/model.js';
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
  const owner = host?.findForUsage() ?? scope;
  const definition = createDefinition(host ? inHostedRequest(factory, owner, host) : factory, undefined, {
    dispose: false,
  });
  definition.place = runtime.placeOfDefinition?.(options?.name);
  const provider = createProvider(options?.name ?? callSite(lazy), definition, undefined, options?.kind);
  provider.fixedOwner = owner;
  provider.ownSlot = { slot: undefined };
  return provider.handle;
}

/**
 * Makes `factory` ask the host for the request in which `lazy` was called, but only once it needs that. Asking at the
 * call would make a Next.js page dynamic for a lazy value that never uses its request.
 */
function inHostedRequest(factory: () => object, owner: ScopeState, host: Host): () => object {
  const inCallersContexts = captureContexts();
  const context = createContext(owner);
  context.host = host;
  return () => inCallersContexts(() => runtime.storage.run(context, () => factory(), undefined));
}
