import { type Container, createContainer, DiError, type Outcome } from '@di/core';
import { ASYNC_DISPOSE, aDuration, aFunction, isObject, type Rule } from '@di/helpers';
import { check } from './checks.js';
import { core } from './core.js';

/** Options of `sandbox` and `openSandbox`. */
export interface SandboxOptions {
  /**
   * Singletons to reuse from outside the sandbox, such as a costly pool. They are built outside, so never from a fake,
   * and the sandbox does not dispose them.
   */
  share?: readonly object[] | undefined;
  /** Milliseconds to wait for scopes that the test left open, before failing with `DI_TIMEOUT`. Default: 3,000. */
  timeoutMs?: number | undefined;
}

/** What `openSandbox` returns: a sandbox that applies to the whole process until it is closed. */
export interface Sandbox extends AsyncDisposable {
  /** Aborts the sandbox's open scopes, waits for them, and disposes everything that was built in it. */
  close(): Promise<void>;
}

/** Under the 5 s in which test runners give up on a test, so that the error can say what was stuck. */
const DEFAULT_TIMEOUT_MS = 3000;

const OPTION_RULES: Record<string, Rule> = {
  // `createContainer` checks this one.
  share: ['a list of handles', () => true],
  timeoutMs: aDuration,
};

/**
 * Runs a test in a new container, where every singleton starts fresh and `override` works. Afterwards it disposes
 * everything that was built there, and resolves with the result of `fn`. Sandboxes may run concurrently.
 *
 * @example
 * await sandbox(async () => {
 *   override(smtp, fake<Smtp>({ deliver: async () => {} }));
 *   await mailer.welcome();
 * });
 */
export async function sandbox<Result>(fn: () => Result, options?: SandboxOptions): Promise<Awaited<Result>> {
  check.checkArgument('The first argument of sandbox()', fn, aFunction);
  const { container, close } = open('sandbox', options, false);
  let result: Awaited<Result>;
  try {
    result = await container.run(async (): Promise<Awaited<Result>> => await fn());
  } catch (error) {
    await close({ ok: false, error }).catch((failure: DiError) => {
      // Scopes that a failed test left open are a result of its failure, which is the error to see.
      if (failure.errors.length === 0) return;
      if (failure.errors[0] === error) throw failure;
      throw new DiError(failure.code, failure.message, { errors: [error, ...failure.errors] });
    });
    throw error;
  }
  await close({ ok: true });
  return result;
}

/**
 * Opens a sandbox that applies to the whole process until you close it. Call it in `beforeEach`, and close it in
 * `afterEach`. The tests must run one at a time: for concurrent tests, use `sandbox`.
 */
export function openSandbox(options?: SandboxOptions): Sandbox {
  const opened = open('openSandbox', options, true);
  const close = (): Promise<void> => opened.close({ ok: true });
  return { close, [ASYNC_DISPOSE]: close } as unknown as Sandbox;
}

function open(
  caller: string,
  options: SandboxOptions | undefined,
  processWide: boolean,
): { container: Container; close(outcome: Outcome): Promise<void> } {
  if (options !== undefined && !isObject(options)) {
    throw check.badArgument(`The options of ${caller}()`, 'an object', options);
  }
  const { share, timeoutMs = DEFAULT_TIMEOUT_MS, ...others } = options ?? {};
  check.checkOptions(caller, { ...others, timeoutMs }, OPTION_RULES);
  const container = createContainer({ share, processWide });
  core.registerSandbox(container);
  const liveErrors = core.collectLiveErrors(container);
  const close = async (outcome: Outcome): Promise<void> => {
    // `close` sets the outcome. `shutdown` adds the abort and the time limit, and reports the same failures.
    container.close(outcome).catch(() => {});
    await container.shutdown({ timeoutMs });
    const errors = liveErrors();
    // A test that has failed with such an error has shown it already.
    if (errors.some((error) => outcome.ok || error !== outcome.error)) throw reachedLive(errors);
  };
  return { container, close };
}

/** The application may have caught the errors, and the test must not pass for that. */
function reachedLive(errors: DiError[]): DiError {
  const lines = errors.map(({ message }) => `\n- ${message}`).join('');
  return new DiError('DI_LIVE', `The test reached ${errors.length} live service(s):${lines}`, { errors });
}
