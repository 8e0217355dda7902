import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

// Everything here lasts until the end of the test that asked for it.

export async function temporaryFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'di-clients-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A server that answers each request with its body. */
export const serveEcho = () => serve(async (request, response) => response.end(await text(request)));

export { startRedis } from 'local-redis';
