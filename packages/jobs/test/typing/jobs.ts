import { token } from '@di/core';
import { type JobContext, jobContext, type PackedJob } from '@di/jobs';
import { jobProcessor } from '@di/jobs/bullmq';
import { createPostgresBackend, Queue, Worker, withBackend } from 'bullmq';
import { expectTypeOf } from 'vitest';

interface Invoice {
  orderId: string;
}
const user = token<{ name: string }>('user', { scope: 'request' });
const jobs: JobContext = jobContext({ user });
// @ts-expect-error: a token is an object
jobContext({ user: 'Ada' });

const packed = jobs.pack<Invoice>({ orderId: '7' });
expectTypeOf(packed).toEqualTypeOf<PackedJob<Invoice>>();
expectTypeOf(jobs.run(packed, (data) => data.orderId)).toEqualTypeOf<Promise<string>>();
expectTypeOf(jobs.run(packed, async (data) => data, { signal: undefined })).toEqualTypeOf<Promise<Invoice>>();
// @ts-expect-error: the data must be packed
jobs.run({ orderId: '7' }, () => {});
// @ts-expect-error: the work must take the packed data
jobs.run(packed, (data: { userId: string }) => data);
// @ts-expect-error: an unknown option
jobs.run(packed, () => {}, { timeout: 1 });
// What a queue gives with no type can be read as it is, or be given one.
jobs.run(JSON.parse('{}'), (data) => data.orderId);
jobs.run(JSON.parse('{}'), (data: Invoice) => data.orderId);

const queue = new Queue<PackedJob<Invoice>>('invoices');
queue.add('invoice', jobs.pack({ orderId: '7' }));
// @ts-expect-error: a typed queue takes only packed data
queue.add('invoice', { orderId: '7' });
// @ts-expect-error: of its own type
queue.add('invoice', jobs.pack({ orderId: 7 }));

// The data's type comes from the work, or from the worker.
const options = { connection: {} };
const send = jobProcessor(jobs, async (data: Invoice, job) => data.orderId.length + job.attemptsMade);
new Worker('invoices', send, options).on('completed', (job, result) => {
  expectTypeOf(job.data).toEqualTypeOf<PackedJob<Invoice>>();
  expectTypeOf(result).toEqualTypeOf<number>();
});
new Worker<PackedJob<Invoice>>(
  'invoices',
  jobProcessor(jobs, (data) => expectTypeOf(data).toEqualTypeOf<Invoice>()),
  options,
);
new (withBackend(createPostgresBackend).Worker)('invoices', send, { connection: 'postgres://localhost/app' });
// @ts-expect-error: the worker's jobs are of another type
new Worker<PackedJob<number>>('invoices', send, options);

// With no type anywhere, the data is as loose as BullMQ's own.
new Worker(
  'invoices',
  jobProcessor(jobs, (data) => data.orderId),
  options,
);
