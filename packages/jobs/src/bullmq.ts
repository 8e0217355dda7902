import type { Job } from 'bullmq';
import { check } from './checks.js';
import type { JobContext } from './job-context.js';
import type { PackedJob } from './packed.js';

/**
 * Returns a processor for a BullMQ `Worker`. It runs each job that `jobs.pack()` made in a `'request'` scope, with the
 * job's tokens supplied, and its queue, name and id as the label. Cancelling the job aborts that scope's signal. `data`
 * is `any`, as in BullMQ, unless you give it a type on `work` or on the worker.
 *
 * @example
 * new Worker('invoices', jobProcessor(jobs, (data: { orderId: string }) => invoices.send(data.orderId)), options);
 */
export function jobProcessor<Data = Job['data'], Result = unknown>(
  jobs: JobContext,
  work: (data: Data, job: Job<PackedJob<Data>>) => Result,
): (job: Job<PackedJob<Data>>, token?: string, signal?: AbortSignal) => Promise<Awaited<Result>> {
  if (typeof jobs?.run !== 'function' || typeof work !== 'function') {
    throw check.usage('jobProcessor() takes what jobContext() returned, and a function.');
  }
  // BullMQ makes a signal only for a processor that declares three parameters.
  return (job, _token, signal) => {
    const label = `${job.queueName}: ${job.name} #${job.id}`;
    return jobs.run(job.data, (data) => work(data, job), { signal, label });
  };
}
