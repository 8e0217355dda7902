// Opening a sandbox and closing it, for `sandbox`, `openSandbox` and the runners' entries.
import { type Container, createContainer, DiError, type Outcome } from '@di/core';
import { unfaked } from '@di/helpers';
import { core } from './core.js';
import type { Settings } from './options.js';
import { assignId } from './server/headers.js';

export interface OpenSandbox {
  container: Container;
  /** Rejects with what went wrong besides the test's own error, which is in `outcome`. */
  close(outcome: Outcome): Promise<void>;
}

/** A test may leave fake timers on, under which a sandbox with a stuck scope would never give up. */
const REAL_TIMERS = {
  setTimeout: unfaked(setTimeout, 'setTimeout'),
  clearTimeout: unfaked(clearTimeout, 'clearTimeout'),
};

export function open({ share, timeoutMs }: Settings, processWide: boolean): OpenSandbox {
  const container = createContainer({ share, processWide });
  const shutDown = core.registerSandbox(container);
  const liveErrors = core.collectLiveErrors(container);
  const releaseId = assignId(container);
  let isClosing = false;

  async function close(outcome: Outcome): Promise<void> {
    const isFirstCall = !isClosing;
    isClosing = true;
    // `close` sets the outcome. `shutDown` adds the abort and the time limit, and reports the same failures.
    container.close(outcome).catch(() => {});
    const failure = await shutDown(timeoutMs, REAL_TIMERS).then(
      () => undefined,
      (error: DiError) => failureToReport(error, outcome),
    );
    releaseId();
    const reached = isFirstCall ? liveErrors().filter((error) => !hasFailedWith(error, outcome)) : [];
    if (reached.length > 0) throw reachedLive(reached, outcome, failure);
    if (failure) throw failure;
  }
  return { container, close };
}

/** Runs `test` in the sandbox, and then closes that. */
export async function runAndClose<Result>(
  { container, close }: OpenSandbox,
  test: () => Result,
): Promise<Awaited<Result>> {
  let result: Awaited<Result>;
  try {
    result = await container.run(async (): Promise<Awaited<Result>> => await test());
  } catch (error) {
    await close({ ok: false, error });
    throw error;
  }
  await close({ ok: true });
  return result;
}

/** The error of closing, with the test's own error first in its `errors`. */
function failureToReport(failure: DiError, outcome: Outcome): DiError | undefined {
  if (outcome.ok) return failure;
  // Scopes that a failed test left open are a result of its failure, which is the error to see.
  if (failure.errors.length === 0) return undefined;
  if (failure.errors[0] === outcome.error) return failure;
  return new DiError(failure.code, failure.message, { errors: [outcome.error, ...failure.errors] });
}

/** Whether the test has failed with `error`, or with a later refusal of the same service, and so has shown it. */
function hasFailedWith(error: DiError, outcome: Outcome): boolean {
  if (outcome.ok) return false;
  // Under Vitest the test's error is a copy, and no `DiError`.
  const thrown = Object(outcome.error);
  return thrown.code === error.code && thrown.message === error.message;
}

/**
 * The application may have caught the errors, and the test must not pass for that. Runners print only an error's message
 * and its cause, so the other failures are in those too.
 */
function reachedLive(reached: DiError[], outcome: Outcome, failure: DiError | undefined): DiError {
  const lines = [
    `The test reached ${reached.length} live service(s):`,
    ...reached.map(({ message }) => `- ${message}`),
  ];
  if (failure) lines.push(`The sandbox also failed to close. ${failure.message}`);
  if (!outcome.ok) lines.push(`The test also failed: ${messageOf(outcome.error)}`);
  const errors = [...(outcome.ok ? [] : [outcome.error]), ...reached, ...(failure ? [failure] : [])];
  const error = new DiError('DI_LIVE', lines.join('\n'), { errors });
  if (!outcome.ok) error.cause = outcome.error;
  return error;
}

function messageOf(thrown: unknown): string {
  const message: unknown = typeof thrown === 'string' ? thrown : Object(thrown).message;
  return typeof message === 'string' ? message : 'see `cause`.';
}
