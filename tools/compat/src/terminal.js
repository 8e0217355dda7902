// Servers that a test starts and stops.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import { userEnv } from './command.js';

/** A port of 127.0.0.1 on which nothing listens. */
export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (probe.address());
  await once(probe.close(), 'close');
  return port;
}

/** Retries `check` for as long as a slow machine may need. */
export function eventually(check) {
  return vi.waitFor(check, { timeout: 120_000, interval: 100 });
}

/** Runs a command that keeps running, as in a terminal of its own, until the test ends. */
export function openTerminal(line, cwd) {
  const child = spawn('bash', ['-c', line], { cwd, env: userEnv(), detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const send = (signal) => void process.kill(-Number(child.pid), signal);
  const terminal = { output: '', isClosed: false, pressCtrlC: () => send('SIGINT') };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (terminal.output += text));
  child.on('close', () => (terminal.isClosed = true));
  onTestFinished(() => (terminal.isClosed ? undefined : send('SIGKILL')));
  return terminal;
}
