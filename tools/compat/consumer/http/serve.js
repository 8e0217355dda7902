import { once } from 'node:events';
import { createServer } from 'node:http';
import { openSandbox } from '@di/testing';
import { visit } from './client.js';

/** Visits a server, which `start` gives as its port and a function that stops it, with fresh singletons. */
export async function visitServer(start, check = visit) {
  const open = openSandbox();
  const { port, stop } = await start();
  try {
    await check(`http://127.0.0.1:${port}`);
  } finally {
    await stop();
    await open.close();
  }
}

/** Serves `listener` with node:http. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { port: server.address().port, stop: () => server.close().closeAllConnections() };
}
