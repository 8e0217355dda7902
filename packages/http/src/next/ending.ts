// When and how a request's scope ends, once Next has said that the response is closed.
import type { Outcome, Scope } from '@di/core';
import { disconnect, failedStatus } from '../life-cycle/errors.js';
import { DEFAULT_GRACE_MS } from '../life-cycle/options.js';
import { startTimer } from '../life-cycle/timers.js';
import type { Served } from './server.js';

export async function endScope(scope: Scope, served: Served | undefined): Promise<void> {
  // A request that Next makes to itself, as for an image, ends while the response that it works for is open.
  await scope.close(served?.response.closed ? await outcomeOf(served, scope) : undefined);
}

/** Ends a scope that opened after the response. Nothing shows when its work stops, so that gets a fixed time. */
export async function endLateScope(scope: Scope, served: Served): Promise<void> {
  const [outcome] = await Promise.all([outcomeOf(served, scope), grace()]);
  await scope.close(outcome);
}

function grace(): Promise<void> {
  return new Promise((done) => startTimer(done, DEFAULT_GRACE_MS));
}

async function outcomeOf({ response, handled, isSent }: Served, scope: Scope): Promise<Outcome> {
  if (isSent) {
    return response.statusCode < 500 ? { ok: true } : { ok: false, error: failedStatus(response.statusCode) };
  }
  const error = disconnect();
  scope.abort(error);
  // Next sets this once it has the handler's response. From then on it waits only for the body, and may do so for ever.
  const hasAnswered = response.statusMessage !== undefined;
  // Nothing shows when a streamed body's source or a suspended component has stopped, so these get a fixed time.
  await Promise.allSettled([hasAnswered || handled, grace()]);
  return { ok: false, error };
}
