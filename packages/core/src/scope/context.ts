import type { Context, Disposal, ScopeState, Slot } from '../model.js';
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

/** The disposer that is running the caller, if any. */
export function currentDisposal(): Disposal | undefined {
  const { disposal } = currentContext();
  return disposal?.running ? disposal : undefined;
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
  const disposal = currentDisposal();
  return runtime.storage.run(builder || disposal ? { scope, builder, disposal } : scope, fn, argument);
}

export function disposerContext(disposal: Disposal, builder: Slot | undefined): Context {
  return { scope: disposal.scope, builder, disposal, pinned: true };
}
