// NOT A PUBLIC API. This entry is for the other @di packages of the same release, and may change in any version.
import { INTERNALS_VERSION } from '@di/helpers';
import { check } from './base/check.js';
import * as internals from './internals.js';

export type { Instance } from './features/external/client-work.js';

export type Internals = typeof internals;

/**
 * Returns the internals, if `version` is the one that this copy of @di/core has. They are behind a function so that a
 * mismatch gives this error, and not one about a missing export.
 */
export function internalsFor(packageName: string, version: number): Internals {
  if (version === INTERNALS_VERSION) return internals;
  throw check.usage(
    `${packageName} and @di/core are from different releases (internals ${version} and ${INTERNALS_VERSION}). Install the same version of all @di packages.`,
  );
}
