import { currentScope, provide } from '@di/core';
import { jobProcessor } from '@di/jobs/bullmq';
import { config } from './config.js';
import { jobs } from './context.js';
import { postgres } from './db/postgres.js';
import { sendInvoice } from './invoices.js';
import { log } from './log.js';
import { queueConnection, Worker } from './queue.js';

const processor = jobProcessor(jobs, async (data: { orderId: string }) => {
  const scope = currentScope();
  const limit = setTimeout(() => scope.abort(new Error('The job took too long.')), config.jobTimeoutMs);
  try {
    await sendInvoice(data);
  } catch (err) {
    // Logged here, because the worker's 'failed' event comes after the job's scope, and would name no request.
    log.error({ err, ...data }, 'Invoicing failed');
    throw err;
  } finally {
    clearTimeout(limit);
  }
});

/** It takes jobs from the moment that it is built. */
export const worker = provide(
  () =>
    new Worker('invoices', processor, {
      connection: queueConnection(),
      concurrency: 5,
      // When a worker dies, its locks run out, and another takes its jobs over.
      lockDuration: config.jobLockMs,
      stalledInterval: config.jobLockMs,
      maxStalledCount: 5,
    }).on('error', (error) => log.warn(`The worker has a problem: ${error.message}`)),
  { name: 'worker', uses: [postgres], refresh: false, dispose: (it) => it.close(), check: (it) => it.isRunning() },
);
