import type { Context, ScopeState, Slot } from '../model.js';
import { runtime } from '../runtime.js';

export function currentContext(): Context {
  return runtime.storage.getStore() ?? runtime.root;
}

/** The slot whose factory is running the caller, if any. */
export function currentBuilder(): Slot | undefined {
  if (runtime.building !== undefined || runtime.detours === 0) return runtime.building;
  const { builder } = currentContext();
  return builder?.state === 'building' ? builder : undefined;
}

export function currentState(): ScopeState {
  const context = currentContext();
  return context.scope.standIn === undefined ? context.scope : standInFor(context);
}

/** A process-wide container takes over all of the outer container's work but its factories and disposers. */
function standInFor(context: Context): ScopeState {
  const { scope } = context;
  while (scope.standIn?.phase === 'closed') scope.standIn = scope.standIn.swaps?.replaced?.standIn;
  return context.pinned || currentBuilder()?.scope === scope ? scope : (scope.standIn ?? scope);
}

/** Calls `fn` in `scope`. A factory or disposer that calls this stays known in there, or waiting for it could hang. */
export function enter<Argument, Result>(
  scope: ScopeState,
  fn: (argument: Argument) => Result,
  argument: Argument,
): Result {
  const builder = currentBuilder();
  const { disposing } = currentContext();
  return runtime.storage.run(builder || disposing ? { scope, builder, disposing } : scope, fn, argument);
}

export function disposerContext(scope: ScopeState): Context {
  return { scope, builder: scope.closing?.builder, disposing: scope, pinned: true };
}
