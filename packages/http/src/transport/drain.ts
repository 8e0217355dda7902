import type { Server } from 'node:http';
import { aTimerDelay, check } from '../util/checks.js';

const DEFAULT_TIMEOUT_MS = 10_000;
const IDLE_CHECK_MS = 20;

/**
 * Stops a server from accepting requests, and waits for the running ones. Call it before `shutdown()`, which aborts
 * them. It never interrupts a request. Resolves with `true` once all have finished, or with `false` if some are still
 * running after `timeoutMs` (default: 10,000).
 */
export async function drain(server: Server, options: { timeoutMs?: number | undefined } = {}): Promise<boolean> {
  if (typeof server?.closeIdleConnections !== 'function') {
    throw check.usage("drain() needs a server of node:http or node:https, such as what Express's listen() returns.");
  }
  check.checkOptions('drain', options ?? undefined, { timeoutMs: aTimerDelay });
  const timeoutMs = options?.timeoutMs ?? DEFAULT_TIMEOUT_MS;
  // `server.close()` ends only the connections that are idle at that moment. A busy one would be kept alive and take
  // more requests. So further responses close their connection, and connections that become idle are closed on a timer.
  server.prependListener('request', (_req, res) => res.setHeader('connection', 'close'));
  const idleCheck = setInterval(() => server.closeIdleConnections(), IDLE_CHECK_MS);
  let timeout: ReturnType<typeof setTimeout> | undefined;
  return new Promise<boolean>((resolve) => {
    timeout = setTimeout(resolve, timeoutMs, false);
    // The callback gets an error if the server was not listening. Such a server counts as drained.
    server.close(() => resolve(true));
  }).finally(() => {
    clearInterval(idleCheck);
    clearTimeout(timeout);
  });
}
