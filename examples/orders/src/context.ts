import { runInScope, supply, token } from '@di/core';
import { jobContext } from '@di/jobs';

export const tenant = token<{ id: string }>('tenant', { scope: 'request' });
export const trace = token<{ requestId: string }>('trace', { scope: 'request' });

/** A job sees the tenant and the request id of the request that queued it. */
export const jobs = jobContext({ tenant, trace });

/** For work that no request started, such as a migration. */
export function asTenant<Result>(id: string, work: () => Result) {
  return runInScope('request', () => {
    supply(tenant, { id });
    return work();
  });
}
