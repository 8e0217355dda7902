import type { Server } from 'node:http';
import { aTimerDelay, check } from '../util/checks.js';

const DEFAULT_TIMEOUT_MS = 10_000;
const SWEEP_MS = 20;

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
  // `close` ends only the connections that are idle then. A busy one would be kept alive, and take further requests.
  server.prependListener('request', (_req, res) => res.setHeader('connection', 'close'));
  const sweep = setInterval(() => server.closeIdleConnections(), SWEEP_MS);
  let limit: ReturnType<typeof setTimeout> | undefined;
  return new Promise<boolean>((resolve) => {
    limit = setTimeout(resolve, timeoutMs, false);
    // It is no failure that the server was not listening.
    server.close(() => resolve(true));
  }).finally(() => {
    clearInterval(sweep);
    clearTimeout(limit);
  });
}
