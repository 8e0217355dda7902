import { setTimeout } from 'node:timers/promises';
import { DiError, shutdown, start } from '@di/core';
import { billing } from './billing.js';
import { config } from './config.js';
import { migrate } from './db/migrate.js';
import { postgres } from './db/postgres.js';
import { server } from './http/server.js';
import { keyring } from './keyring.js';
import { log } from './log.js';
import { invoiceQueue } from './queue.js';
import { rotateSecrets } from './secrets.js';
import { worker } from './worker.js';

const stopSignal = new Promise((stop) => process.on('SIGTERM', stop).on('SIGINT', stop).on('SIGHUP', stop));
process.on('SIGUSR2', rotateSecrets);

try {
  // Built now, so that bad settings or secrets stop the start, and not some later request.
  await start(keyring, billing, postgres);
  await migrate();
  await invoiceQueue.waitUntilReady();
  // The server and the worker are not eager: both must wait for the tables, and only some roles have a worker.
  await start(server);
  const hasWorker = config.role !== 'api';
  if (hasWorker) await worker.waitUntilReady();
  log.info({ role: config.role, url: `http://${config.host}:${server.port}` }, 'Listening');

  await stopSignal;
  log.info('Stopping');
  // `shutdown` aborts what is running. So take no more work first, and give the rest time to finish.
  const drained = Promise.all([server.drain(), hasWorker && worker.close()]);
  await Promise.race([drained, setTimeout(config.drainMs, undefined, { ref: false })]);
} catch (error) {
  console.error(error instanceof DiError ? error.message : error);
  process.exitCode = 1;
} finally {
  await shutdown();
}
