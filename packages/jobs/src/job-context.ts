import { currentScope, DiError, isHandle, providerInfo, resolve, runInScope, supply } from '@di/core';
import { aFunction, anAbortSignal, aString } from '@di/helpers';
import { check } from './checks.js';
import { toPlain } from './json.js';
import { checkPacked, type PackedJob, toPacked } from './packed.js';

/** What `jobContext` returns: `pack` for the code that queues a job, and `run` for the worker. */
export interface JobContext {
  /**
   * Returns `data` and the tokens' current values as plain JSON, to put on a queue. Tokens with no value are left out,
   * as all are outside a request. Throws `DI_USAGE` for a value that JSON would change, such as a `Date`.
   */
  pack<Data>(data: Data): PackedJob<Data>;
  /**
   * Calls `work` with a packed job's data in a new, detached `'request'` scope, where the tokens have the values that
   * were packed. `options.signal` aborts that scope's signal, and errors show `options.label` for the scope.
   */
  run<Packed extends PackedJob, Result>(
    packed: Packed,
    work: (data: Packed['data']) => Result,
    options?: { signal?: AbortSignal | undefined; label?: string | undefined },
  ): Promise<Awaited<Result>>;
}

/**
 * Carries request tokens, such as the current user, from a request to a background job. The keys of `tokens` are stored
 * in each job, so keep them the same across deployments.
 *
 * @example
 * export const jobs = jobContext({ user, tenant });
 * await queue.add('invoice', jobs.pack({ orderId })); // in the request
 * await jobs.run(job.data, (data) => invoices.send(data.orderId)); // in the worker
 */
export function jobContext(tokens: Readonly<Record<string, object>>): JobContext {
  if (isHandle(tokens) || !isRecord(tokens)) {
    throw check.usage('The argument of jobContext() must be an object of tokens, such as { user, tenant }.');
  }
  const entries = Object.entries(tokens);
  const keys = Object.keys(tokens);
  for (const [key, token] of entries) {
    const info = isHandle(token) ? providerInfo(token) : undefined;
    if (info?.type !== 'token' || info.scope !== 'request') {
      throw check.usage(
        `"${key}" cannot travel with a job, because it is not a request token. Define it with token('${key}', { scope: 'request' }).`,
      );
    }
    const [first] = entries.find(([, other]) => other === token) as [string, object];
    if (first !== key) throw check.usage(`"${first}" and "${key}" of jobContext() are the same token. List it once.`);
  }

  return {
    pack(data) {
      if (currentScope().outlives('request')) {
        throw new DiError(
          'DI_CLOSED',
          'jobs.pack() was called after its request closed. Await the work that calls it, or call it earlier.',
        );
      }
      const values = entries.flatMap(([key, token]) => {
        const value = currentValueOf(token);
        return value ? [[key, toPlain(value, key)]] : [];
      });
      return toPacked(Object.fromEntries(values), data === undefined ? data : (toPlain(data, 'data') as typeof data));
    },

    async run<Packed extends PackedJob, Result>(
      packed: Packed,
      work: (data: Packed['data']) => Result,
      options = {},
    ): Promise<Awaited<Result>> {
      check.checkArgument('The second argument of jobs.run()', work, aFunction);
      if (!isRecord(options))
        throw check.usage('The third argument of jobs.run() must be options, such as { signal }.');
      const { signal, label, ...others } = options as { signal?: AbortSignal; label?: string };
      check.checkOptions('jobs.run', { ...others, signal, label }, { signal: anAbortSignal, label: aString });
      checkPacked(packed, keys);
      // A copy, so that another attempt of a job in memory starts from the same values.
      const { values, data } = structuredClone(packed);
      const body = (): Result => {
        for (const [key, token] of entries) if (Object.hasOwn(values, key)) supply(token, values[key] as object);
        return work(data);
      };
      return await runInScope('request', body, { detached: true, signal, label });
    },
  };
}

/** Unlike `tryResolve`, it does not take a request that has closed for one without the value. */
function currentValueOf(token: object): object | undefined {
  try {
    return resolve(token);
  } catch (error) {
    const isAbsent = error instanceof DiError && (error.code === 'DI_NOT_SUPPLIED' || error.code === 'DI_NO_SCOPE');
    if (isAbsent) return undefined;
    throw error;
  }
}

/** An object of named members, which a module's namespace is too. A list, a `Map` or a signal is not. */
function isRecord(value: unknown): boolean {
  return ['[object Object]', '[object Module]'].includes(Object.prototype.toString.call(value));
}
