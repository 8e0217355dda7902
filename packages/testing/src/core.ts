import { type Internals, internalsFor } from '@di/core/internal';
import { INTERNALS_VERSION } from '@di/helpers';

export const core: Internals = internalsFor('@di/testing', INTERNALS_VERSION);

// Loading this package is what turns the option `live` on.
core.enableTesting();
