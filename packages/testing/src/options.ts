import { aDuration, isObject, type Rule } from '@di/helpers';
import { check } from './checks.js';

/** Options of `sandbox`, `openSandbox` and `configureSandbox`. */
export interface SandboxOptions {
  /**
   * Singletons to reuse from outside the sandbox, such as a costly pool. They are built outside, so never from a fake,
   * and the sandbox does not dispose them.
   */
  share?: readonly object[] | undefined;
  /** Milliseconds to wait for scopes that the test left open, before failing with `DI_TIMEOUT`. Default: 3,000. */
  timeoutMs?: number | undefined;
}

export interface Settings {
  share: readonly object[] | undefined;
  timeoutMs: number;
}

/** Under the 5 s in which test runners give up on a test, so that the error can say what was stuck. */
const DEFAULT_TIMEOUT_MS = 3000;

const OPTION_RULES: Record<string, Rule> = {
  // `createContainer` checks this one.
  share: ['a list of handles', () => true],
  timeoutMs: aDuration,
};

/** Checks the options that the function called `caller` was given, and fills in the defaults. */
export function settingsFrom(caller: string, options: SandboxOptions | undefined): Settings {
  if (options !== undefined && !isObject(options)) {
    throw check.badArgument(`The options of ${caller}()`, 'an object', options);
  }
  const { share, timeoutMs = DEFAULT_TIMEOUT_MS, ...others } = options ?? {};
  check.checkOptions(caller, { ...others, timeoutMs }, OPTION_RULES);
  return { share, timeoutMs };
}
