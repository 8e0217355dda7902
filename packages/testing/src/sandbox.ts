import { ASYNC_DISPOSE, aFunction } from '@di/helpers';
import { check } from './checks.js';
import { open, runAndClose } from './open.js';
import { type SandboxOptions, settingsFrom } from './options.js';

/** What `openSandbox` returns: a sandbox that applies to the whole process until it is closed. */
export interface Sandbox extends AsyncDisposable {
  /** Aborts the sandbox's open scopes, waits for them, and disposes everything that was built in it. */
  close(): Promise<void>;
}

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
  return await runAndClose(open(settingsFrom('sandbox', options), false), fn);
}

/**
 * Opens a sandbox that applies to the whole process until you close it. Call it in `beforeEach`, and close it in
 * `afterEach`. The tests must run one at a time: for concurrent tests, use `sandbox`.
 */
export function openSandbox(options?: SandboxOptions): Sandbox {
  const opened = open(settingsFrom('openSandbox', options), true);
  const close = (): Promise<void> => opened.close({ ok: true });
  return { close, [ASYNC_DISPOSE]: close } as unknown as Sandbox;
}
