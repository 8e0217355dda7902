import { type Internals, internalsFor } from '@di/core/internal';
import { INTERNALS_VERSION } from '@di/helpers';

export const core: Internals = internalsFor('@di/transaction', INTERNALS_VERSION);

/** Calls the database's client where it finds no request's services, as `external` does for a call through a handle. */
export function callClient<Result>(call: () => PromiseLike<Result>): Promise<Result> {
  return core.runAsClient('@di/transaction', call);
}
