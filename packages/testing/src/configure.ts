import { createContainer, isHandle } from '@di/core';
import { check } from './checks.js';
import { core } from './core.js';
import { type SandboxOptions, type Settings, settingsFrom } from './options.js';

/** Core keeps this state, because a set-up file and an entry may each have a copy of this package. */
function configuration(): { settings: Settings } {
  return core.featureState('sandbox configuration', () => ({ settings: settingsFrom('configureSandbox', {}) }));
}

/**
 * Sets the options of the sandboxes that `@di/testing/vitest` and `@di/testing/jest` open. Call it in a set-up file. A
 * later call replaces all the options of an earlier one.
 *
 * @example
 * configureSandbox({ share: [pool] });
 */
export function configureSandbox(options: SandboxOptions): void {
  if (options === undefined) throw check.badArgument('The options of configureSandbox()', 'an object', options);
  if (core.currentSandbox()) {
    throw check.usage(
      'configureSandbox() was called inside a sandbox, whose options are fixed. Call it in a set-up file, or write sandbox(fn, options) for one test.',
    );
  }
  const { share, timeoutMs } = settingsFrom('configureSandbox', options);
  if (share !== undefined && (isHandle(share) || !Array.isArray(share))) {
    throw check.badArgument('The option "share" of configureSandbox()', 'a list of handles', share);
  }
  // A handle that cannot be shared fails here, and not in every test. Browsers have only process-wide containers.
  void createContainer({ share, processWide: true }).close();
  configuration().settings = { share: share && [...share], timeoutMs };
}

export function configuredSettings(): Settings {
  return configuration().settings;
}
