import { provide } from '@di/core';
import type { PackedJob } from '@di/jobs';
import { createPostgresBackend, withBackend } from 'bullmq';
import { poolOptions, postgres } from './db/postgres.js';
import { log } from './log.js';

/** BullMQ keeps its jobs in PostgreSQL here. For Redis, import these from 'bullmq' and change the connection. */
export const { Queue, Worker } = withBackend(createPostgresBackend);
export const queueConnection = () => ({ ...poolOptions(), migrate: true });

export const invoiceQueue = provide(
  () =>
    new Queue<PackedJob<{ orderId: string }>>('invoices', {
      connection: queueConnection(),
      defaultJobOptions: { attempts: 10, backoff: { type: 'exponential', delay: 1000 }, removeOnComplete: 1000 },
    }).on('error', (error) => log.warn(`The queue has a problem: ${error.message}`)),
  {
    name: 'queue',
    uses: [postgres],
    external: true,
    live: true,
    dispose: (queue) => queue.close(),
    check: (queue) => queue.getWaitingCount(),
  },
);
