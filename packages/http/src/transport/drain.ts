import type { Server } from 'node:http';
import { usage } from '../life-cycle/errors.js';

const DEFAULT_TIMEOUT_MS = 10_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const SWEEP_MS = 20;

/**
 * Stops a server from accepting requests, and waits for the running ones. Call it before `shutdown()`, which aborts
 * them. It never interrupts a request. Resolves with `true` once all have finished, or with `false` if some are still
 * running after `timeoutMs` (default: 10,000).
 */
export async function drain(server: Server, options: { timeoutMs?: number | undefined } = {}): Promise<boolean> {
  if (typeof server?.closeIdleConnections !== 'function')
    throw usage("drain() needs a server of node:http or node:https, such as what Express's listen() returns.");
  const { timeoutMs = DEFAULT_TIMEOUT_MS, ...unknown } = options ?? {};
  const [stray] = Object.keys(unknown);
  if (
    stray ||
    typeof options !== 'object' ||
    !(typeof timeoutMs === 'number' && timeoutMs >= 0 && timeoutMs <= LONGEST_TIMER_MS)
  ) {
    throw usage(`drain() takes one option, timeoutMs: a number of milliseconds from 0 to ${LONGEST_TIMER_MS}.`);
  }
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
