// Running one clean-up, in the context of the scope that owns it.
import { isThenable } from '../base/arguments.js';
import type { Outcome } from '../base/types.js';
import { currentContext } from '../state/context.js';
import { ownerOf } from '../state/locate.js';
import type { Cleanup, Disposal, Failure, Provider, ScopeState, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { isRoot } from '../state/scope.js';
import { findSlot } from '../state/table.js';

export type OnError = (error: unknown, source: Failure['source']) => void;

/** Why clean-ups run. */
export interface Occasion {
  outcome: Outcome;
  /** The factory that waits for them. */
  builder: Slot | undefined;
}

/** Runs a clean-up of `slot`, or else of the scope itself. For an async one it returns a promise, which never rejects. */
export function runCleanup(
  cleanup: Cleanup,
  scope: ScopeState,
  holder: Slot | undefined,
  { outcome, builder }: Occasion,
  onError: OnError,
): Promise<void> | undefined {
  const slot = cleanup.slot ?? holder;
  const disposal: Disposal = {
    scope,
    running: true,
    builder,
    lens: slot && ((wanted, from) => formerFor(slot, wanted, from)),
  };
  const end = (): undefined => {
    disposal.running = false;
  };
  const failed = (error: unknown): undefined => {
    onError(error, slot?.provider ?? 'a defer() callback');
    end();
  };
  const run = (): Promise<void> | undefined => {
    try {
      const result = cleanup(outcome);
      return isThenable(result) ? Promise.resolve(result).then(end, failed) : end();
    } catch (error) {
      return failed(error);
    }
  };
  // A program with only sync singletons does not turn the async context on to shut down.
  const isPlain = !runtime.hasOpened && scope.phase === 'disposing' && !scope.container.redirect;
  if (isPlain && currentContext() === scope) return run();
  return runtime.storage.run({ scope, builder, disposal, pinned: true, client: undefined }, run, undefined);
}

/**
 * A disposer must hand things back to where they came from. So a handle whose instance was retired still means that
 * instance to those that were built on it, and to those that were retired with it.
 */
function formerFor(disposed: Slot, { handle }: Provider, from: ScopeState): Provider | undefined {
  if (runtime.displaced === 0) return undefined;
  const slot = sourceOf(disposed, handle) ?? disposed.retirement?.former.get(handle);
  // A scope that the disposer opens has instances of its own.
  if (!slot || ownerOf(slot.provider, from) !== slot.scope) return undefined;
  const { provider } = slot;
  return { ...provider, definition: { ...provider.definition, tracker: undefined }, home: slot.scope, cell: { slot } };
}

/** The instance behind `handle` that `start` is, or was built on. */
function sourceOf(start: Slot, handle: object): Slot | undefined {
  const sources = new Set([start]);
  for (const slot of sources) {
    const { provider, scope, state, retirement } = slot;
    if (provider.handle === handle && (state === 'ready' || state === 'gone')) {
      if (retirement ? retirement.listed.has(slot) : findSlot(scope, provider) === slot) return slot;
    }
    // A singleton that is still in service was built on nothing retired.
    if (slot !== start && isRoot(scope) && !retirement) continue;
    // The latest read counts: a factory that waited for a retired instance went on with its successor.
    const reads = [...(slot.reads ?? [])].reverse();
    for (const read of [...reads.filter(({ direct }) => direct), ...reads]) sources.add(read.slot);
  }
  return undefined;
}
