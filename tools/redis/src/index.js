import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';

/** Starts the redis-server on PATH, on loopback, until the end of the current test. Returns its URL. */
export async function startRedis() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');

  const cwd = await mkdtemp(join(tmpdir(), 'local-redis-'));
  onTestFinished(() => rm(cwd, { recursive: true }));
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', ''];
  const server = spawn('redis-server', args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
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
