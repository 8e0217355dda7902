import { nodeProcess } from './process.js';

/** Keeps the current request of a Cloudflare Worker running until `work` settles. Elsewhere work goes on by itself. */
export function keepAlive(work: Promise<unknown>): void {
  try {
    const workers = nodeProcess()?.getBuiltinModule?.('cloudflare:workers');
    (workers as { waitUntil(work: Promise<unknown>): void } | undefined)?.waitUntil(work.catch(() => {}));
  } catch {
    // There is no request, or the runtime is too old. Whoever finds the work cancelled starts it again.
  }
}
