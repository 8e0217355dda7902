import { DiError } from '@di/core';
import type { Job } from 'bullmq';
import type { JobContext } from './job-context.js';
import type { PackedJob } from './packed.js';

/**
 * A processor for a BullMQ worker, which runs each packed job with its tokens. Cancelling the job aborts its scope.
 * Unless `work` or the worker names the data's type, it is as loose as that of BullMQ's own jobs.
 *
 * @example
 * new Worker('invoices', jobProcessor(jobs, (data: { orderId: string }) => invoices.send(data.orderId)), options);
 */
export function jobProcessor<Data = Job['data'], Result = unknown>(
  jobs: JobContext,
  work: (data: Data, job: Job<PackedJob<Data>>) => Result,
): (job: Job<PackedJob<Data>>, token?: string, signal?: AbortSignal) => Promise<Awaited<Result>> {
  if (typeof jobs?.run !== 'function' || typeof work !== 'function') {
    throw new DiError('DI_USAGE', 'jobProcessor() takes what jobContext() returned, and a function.');
  }
  // BullMQ makes a signal only for a processor that declares three parameters.
  return (job, _token, signal) => jobs.run(job.data, (data) => work(data, job), { signal });
}
