// Who is calling: from which scope, and for which factory or disposer.
import type { ClientCall, Context, Disposal, Origin, ScopeOverrides, ScopeState, Slot } from './model.js';
import { runtime } from './runtime.js';
import { overridesIn } from './scope.js';

/** What the async context carries. Most code wants `currentCaller`. */
export function currentContext(): Context {
  return runtime.storage.getStore() ?? runtime.outside;
}

/**
 * The current context, completed by the two things that it does not carry: the sync factory that is on the call stack,
 * and a process-wide container that replaces the context's own.
 */
export function currentCaller(): Context {
  runtime.didReadScope = true;
  const context = currentContext();
  const builder = runtime.building ?? context.builder;
  let { scope } = context;
  const { replacement, root } = scope.container;
  if (replacement !== undefined && scope === root) {
    const isOwnFactory = builder?.state === 'building' && builder.scope === root;
    if (!context.staysInContainer && !isOwnFactory) scope = replacement();
  }
  if (scope === context.scope && builder === context.builder) return context;
  const caller = callerIn(scope, context);
  caller.builder = builder;
  return caller;
}

/** Makes a context. All are made here, so that V8 sees one shape. */
export function createContext(scope: ScopeState, builder?: Slot, disposal?: Disposal): Context {
  return {
    scope,
    builder,
    disposal,
    staysInContainer: false,
    clientCall: undefined,
    work: undefined,
    overridesFrom: undefined,
    host: undefined,
  };
}

/** A copy of `caller` that has another scope. */
export function callerIn(scope: ScopeState, caller: Context): Context {
  const copy = createContext(scope, caller.builder, caller.disposal);
  copy.staysInContainer = caller.staysInContainer === true;
  copy.clientCall = caller.clientCall;
  copy.work = caller.work;
  copy.overridesFrom = caller.overridesFrom;
  copy.host = caller.host;
  return copy;
}

/** `caller` in its request's scope, if it has entered no scope and a host finds a request. */
export function withHostScope(caller: Context): Context {
  const scope = caller.host?.find();
  if (scope === undefined) return caller;
  const hosted = callerIn(scope, caller);
  hosted.host = undefined;
  return hosted;
}

/** The slot whose factory is running the caller, if any. */
export function builderOf({ builder }: Context = currentCaller()): Slot | undefined {
  return builder?.state === 'building' ? builder : undefined;
}

/** The disposer that is running the caller, if any. */
export function disposalOf({ disposal }: Context = currentCaller()): Disposal | undefined {
  return disposal?.isRunning ? disposal : undefined;
}

/** What `scope.override` has replaced for the caller. */
export function overridesOf({ scope, overridesFrom }: Context): ScopeOverrides | undefined {
  return overridesIn(overridesFrom ?? scope);
}

/** What `scope.override` has replaced in the scope that a client call works for. */
export function overridesBehind({ origin }: ClientCall): ScopeOverrides | undefined {
  const scope = originScopeOf(origin);
  return scope && overridesIn(scope);
}

/** The scope that a client call works for: the one that made it, or the nearest open one around that. */
export function originScopeOf(origin: Origin): ScopeState | undefined {
  let each: Origin | undefined = origin;
  while (each !== undefined && each.scope === undefined) each = each.outer;
  return each?.scope;
}

/** The scope of code that has no context. */
export function ambientScope(): ScopeState {
  return runtime.root.container.replacement?.() ?? runtime.root;
}

/**
 * Calls `fn` in `scope`. If a factory or disposer calls this, `fn` still counts as its work. Otherwise a wait in `fn`
 * for that factory or disposer would hang, and not be reported as a cycle.
 */
export function enter<Argument, Result>(
  scope: ScopeState,
  fn: (argument: Argument) => Result,
  argument: Argument,
  caller: Context = currentCaller(),
): Result {
  if (caller === scope) return fn(argument);
  const builder = builderOf(caller);
  const disposal = disposalOf(caller);
  // In a scope, `evict` never waits for others. In a container, it has to know of the work that called it.
  const work = caller.work?.isRunning && scope === scope.container.root ? caller.work : undefined;
  if (!builder && !disposal && !work) return runtime.storage.run(scope, fn, argument);
  const context = createContext(scope, builder, disposal);
  context.work = work;
  return runtime.storage.run(context, fn, argument);
}
