// Who is calling: from which scope, and for which factory or disposer.
import type { Context, Disposal, Provider, ScopeState, Slot } from './model.js';
import { runtime } from './runtime.js';

export function currentContext(): Context {
  return runtime.storage.getStore() ?? runtime.outside;
}

/** The context in which to look for `provider`, or to open a scope. Only what needs a scope asks a host for one. */
export function hosted(context: Context, provider?: Provider): Context {
  return (context.host !== undefined && provider?.scope !== 'singleton' && context.host()) || context;
}

/** The slot whose factory is running the caller, if any. */
export function builderOf({ builder }: Context = currentContext()): Slot | undefined {
  return runtime.building ?? (builder?.state === 'building' ? builder : undefined);
}

/** The disposer that is running the caller, if any. */
export function disposalOf({ disposal }: Context = currentContext()): Disposal | undefined {
  return disposal?.running ? disposal : undefined;
}

/** The scope that the caller's handles are looked up from. */
export function scopeOf(context: Context = currentContext()): ScopeState {
  runtime.looked = true;
  const { scope } = context;
  const { redirect, root } = scope.container;
  if (redirect === undefined || scope !== root) return scope;
  return context.pinned || builderOf(context)?.scope === scope ? scope : redirect();
}

/** The scope of code that has no context. */
export function ambientScope(): ScopeState {
  return runtime.root.container.redirect?.() ?? runtime.root;
}

/** Calls `fn` in `scope`. A factory or disposer that calls this stays known in there, or waiting for it could hang. */
export function enter<Argument, Result>(
  scope: ScopeState,
  fn: (argument: Argument) => Result,
  argument: Argument,
  context: Context = currentContext(),
): Result {
  const builder = builderOf(context);
  const disposal = disposalOf(context);
  if (builder || disposal)
    return runtime.storage.run({ scope, builder, disposal, pinned: false, client: undefined }, fn, argument);
  return context === scope ? fn(argument) : runtime.storage.run(scope, fn, argument);
}
