import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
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

export async function startRedis() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');

  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', ''];
  const server = spawn('redis-server', args, { cwd: await temporaryFolder(), stdio: ['ignore', 'pipe', 'inherit'] });
  await once(server, 'spawn');
  const exited = once(server, 'exit');
  onTestFinished(() => {
    server.kill();
    return exited;
  });
  const lines = [];
  for await (const line of createInterface(server.stdout)) {
    if (line.includes('Ready to accept connections')) return `redis://127.0.0.1:${port}`;
    lines.push(line);
  }
  throw new Error(`redis-server did not start:\n${lines.join('\n')}`);
}
