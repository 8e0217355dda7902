import { DiError, type ProviderInfo, resolveAsync, runInScope } from '@di/core';
import { withDeadline } from './deadline.js';
import { aTimeLimit, checkOptionsArgument } from './options.js';
import { findHandles } from './sources.js';
import { describe, survey } from './survey.js';

/** Options of `checkHealth`. */
export interface HealthOptions {
  /** Milliseconds that the checks may take, including the time to build their services. Default: 2,000. */
  timeoutMs?: number | undefined;
}

/** The result of one provider's `check`. */
export interface HealthCheck {
  /** The provider's name. */
  readonly name: string;
  /** `'failed'` means that the check returned `false`, or that it or the service's factory threw or rejected. */
  readonly status: 'ok' | 'failed' | 'timeout';
  /** The milliseconds that the check took, including the time to build its service. */
  readonly durationMs: number;
  /** What was thrown, or a `DI_TIMEOUT` error. It may contain secrets, so it is not enumerable and JSON omits it. */
  readonly error?: unknown;
}

/** The result of `checkHealth`. Its JSON contains no error text, so you can send it as a response body. */
export interface HealthReport {
  /** Whether every check passed. */
  readonly ok: boolean;
  /** One result for each provider that has a `check` option. */
  readonly checks: readonly HealthCheck[];
}

/**
 * Runs the `check` option of the given providers and their known dependencies, concurrently. It uses the live
 * instances, and builds them if necessary. A check that fails or times out makes `ok` false, and does not make the
 * promise reject.
 *
 * @param sources A handle, a module namespace (`import * as services`), or a list of them.
 * @example
 * const health = await checkHealth(services);
 * res.status(health.ok ? 200 : 503).json(health);
 */
export async function checkHealth(sources: object, options?: HealthOptions): Promise<HealthReport> {
  const found = findHandles('checkHealth', sources);
  checkOptionsArgument('checkHealth', options, { timeoutMs: aTimeLimit });
  const timeoutMs = options?.timeoutMs ?? 2000;
  const known = [...survey(found.keys(), (handle) => describe(handle, found))];
  const checks = await Promise.all(
    known.filter(([, info]) => info.check).map(([handle, info]) => report(handle, info, timeoutMs)),
  );
  return { ok: checks.every(({ status }) => status === 'ok'), checks };
}

async function report(handle: object, info: ProviderInfo, timeoutMs: number): Promise<HealthCheck> {
  const { name } = info;
  const started = performance.now();
  const result = (status: HealthCheck['status']): HealthCheck => ({
    name,
    status,
    durationMs: Math.round(performance.now() - started),
  });
  const limit = new AbortController();
  try {
    const passed = await withDeadline(timeoutMs, (expired) => {
      const late = expired.then(() => {
        limit.abort(new DiError('DI_TIMEOUT', `The check of "${name}" took over ${timeoutMs} ms.`, { path: [name] }));
        throw limit.signal.reason;
      });
      return run(handle, info, late, limit.signal);
    });
    return result(passed ? 'ok' : 'failed');
  } catch (error) {
    const { aborted, reason } = limit.signal;
    return Object.defineProperty(result(aborted ? 'timeout' : 'failed'), 'error', { value: aborted ? reason : error });
  }
}

/** Runs a check in a scope of its own, which gives it a signal and disposes what was built just for it. */
function run(handle: object, info: ProviderInfo, late: Promise<never>, signal: AbortSignal): Promise<boolean> {
  const check = async (): Promise<boolean> => {
    const instance = await resolveAsync(handle);
    signal.throwIfAborted();
    return (await info.check?.(instance)) !== false;
  };
  // The inner race closes the scope of a check that hangs, which would hold its caller's scope open for good.
  const scope = info.state === 'no scope' ? info.scope : 'thread';
  const closed = runInScope(scope, () => Promise.race([check(), late]), { signal });
  closed.catch((error) => {
    // The report has gone out without it.
    if (signal.aborted && error instanceof DiError && error.code === 'DI_DISPOSE') console.error(error);
  });
  // The outer race is for a factory or disposer that hangs.
  return Promise.race([closed, late]);
}
