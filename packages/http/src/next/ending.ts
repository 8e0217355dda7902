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

async function outcomeOf({ response, handled, isSent }: Served, scope: Scope): Promise<Outcome> {
  if (isSent) {
    return response.statusCode < 500 ? { ok: true } : { ok: false, error: failedStatus(response.statusCode) };
  }
  const error = disconnect();
  scope.abort(error);
  // Next sets this once it has the handler's response. From then on it waits only for the body, and may do so for ever.
  const hasAnswered = response.statusMessage !== undefined;
  // Nothing shows when a streamed body's source or a suspended component has stopped, so these get a fixed time.
  await Promise.allSettled([hasAnswered || handled, new Promise<void>((done) => startTimer(done, DEFAULT_GRACE_MS))]);
  return { ok: false, error };
}
