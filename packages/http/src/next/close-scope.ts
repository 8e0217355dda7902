// When and how a request's scope ends, once Next has said that the response is closed.
import type { Outcome, Scope } from '@di/core';
import { disconnectError, statusError } from '../life-cycle/errors.js';
import { DEFAULT_GRACE_MS } from '../life-cycle/options.js';
import { startTimer } from '../util/timers.js';
import type { TrackedRequest } from './server.js';

export async function closeScope(scope: Scope, tracked: TrackedRequest | undefined): Promise<void> {
  // A request that Next makes to itself, as for an image, ends while the client's response is still open. That response
  // says nothing about its outcome.
  await scope.close(tracked?.response.closed ? await outcomeOf(tracked, scope) : undefined);
}

/**
 * Closes a scope that opened after the response. Nothing shows when its work ends, so it stays open for the grace
 * period.
 */
export async function closeLateScope(scope: Scope, tracked: TrackedRequest): Promise<void> {
  const [outcome] = await Promise.all([outcomeOf(tracked, scope), waitGracePeriod()]);
  await scope.close(outcome);
}

function waitGracePeriod(): Promise<void> {
  return new Promise((done) => startTimer(done, DEFAULT_GRACE_MS));
}

async function outcomeOf({ response, listenerResult, isSent }: TrackedRequest, scope: Scope): Promise<Outcome> {
  if (isSent) {
    return response.statusCode < 500 ? { ok: true } : { ok: false, error: statusError(response.statusCode) };
  }
  const error = disconnectError();
  scope.abort(error);
  // Next sets `statusMessage` once the handler has returned its response. From then on the listener's promise waits
  // only for the body, and may never settle, so it is not awaited.
  const hasAnswered = response.statusMessage !== undefined;
  // Nothing shows when a streamed body's source or a suspended component has stopped, so they get the grace period.
  await Promise.allSettled([hasAnswered || listenerResult, waitGracePeriod()]);
  return { ok: false, error };
}
