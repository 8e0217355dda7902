import { DiError, resolveAsync, shutdown, start } from '@di/core';
import { config } from './config.js';
import { postgres } from './db/pool.js';
import { migrate } from './db/schema.js';
import { createApp } from './http/app.js';
import { cannot, StartError } from './start-error.js';
import { services, verifyWiring } from './wiring.js';

const stopRequested = new Promise((resolve) => {
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, resolve);
});

try {
  // The database comes before `start`, whose eager listener connects to it at once.
  await resolveAsync(postgres);
  await migrate().catch(cannot('use the database'));
  await verifyWiring();
  await start(services);

  // Closed at the end of this block: the streams end, and other requests finish.
  await using app = createApp();
  // Loopback only, because sign-in is a demo.
  const url = await app.listen({ host: '127.0.0.1', port: config.port }).catch(cannot('serve the chat'));
  console.log(`Chat is at ${url}`);
  if (!config.databaseUrl) console.log('Its database is deleted at exit. Set DATABASE_URL to keep messages.');
  await stopRequested;
} catch (error) {
  console.error(error instanceof DiError || error instanceof StartError ? error.message : error);
  process.exitCode = 1;
} finally {
  // Dependents go first: the listener and the pool, then an embedded PostgreSQL.
  await shutdown();
}
