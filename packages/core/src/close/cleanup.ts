// Running one disposer or `defer` callback, in the context of the scope that owns it.
import { isThenable } from '@di/helpers';
import type { Outcome } from '../base/types.js';
import { createContext, currentContext, disposalOf } from '../state/context.js';
import type { Cleanup, Disposal, Failure, ScopeState, Slot } from '../state/model.js';
import { runtime } from '../state/runtime.js';

export type OnError = (error: unknown, source: Failure['source']) => void;

/** What cleanups are told, and who waits for them. */
export interface CleanupCause {
  outcome: Outcome;
  /** The factory that waits for them, if any. */
  builder: Slot | undefined;
}

/**
 * Runs a cleanup that `holder` stores, or else the scope itself. For an async cleanup it returns a promise, which never
 * rejects.
 */
export function runCleanup(
  cleanup: Cleanup,
  scope: ScopeState,
  holder: Slot | undefined,
  { outcome, builder }: CleanupCause,
  onError: OnError,
): Promise<void> | undefined {
  const outer = disposalOf(currentContext());
  const disposal: Disposal = { scope, slot: cleanup.slot ?? holder, holder, outer, isRunning: true, builder };
  const context = createContext(scope, builder, disposal);
  context.staysInContainer = true;
  return runtime.storage.run(context, run, { cleanup, outcome, disposal, onError });
}

interface Run {
  cleanup: Cleanup;
  outcome: Outcome;
  disposal: Disposal;
  onError: OnError;
}

function run({ cleanup, outcome, disposal, onError }: Run): Promise<void> | undefined {
  try {
    const result = cleanup(outcome);
    return isThenable(result) ? endWhenSettled(result, disposal, onError) : end(disposal);
  } catch (error) {
    return fail(disposal, onError, error);
  }
}

function endWhenSettled(result: PromiseLike<unknown>, disposal: Disposal, onError: OnError): Promise<void> {
  return Promise.resolve(result).then(
    () => end(disposal),
    (error) => fail(disposal, onError, error),
  );
}

function fail(disposal: Disposal, onError: OnError, error: unknown): undefined {
  onError(error, disposal.slot?.provider ?? 'a defer() callback');
  end(disposal);
}

function end(disposal: Disposal): undefined {
  disposal.isRunning = false;
  disposal.outer = undefined;
}
