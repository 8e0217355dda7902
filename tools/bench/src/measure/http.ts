import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { counts } from '../services.js';
import { countWork, implementation, type Measure } from './measure.js';

/** What one request must do. */
export interface Expected {
  adds: number;
  scoped: number;
  disposed?: number;
  /** The subjects whose library has no disposal for request services. They must dispose nothing. */
  neverDispose?: string[];
  /** Default: 1. */
  warmUpSeconds?: number;
}

/** A server needs longer than a loop does to settle. */
const SLOWER_THAN_LOOPS = 6;
const CONNECTIONS = 20;
/** Pipelining makes the client cheap enough for the server to be the bottleneck. */
const PIPELINING = 16;

/** Runs autocannon in a process of its own, and checks the body of every response. */
async function load(
  url: string,
  total: number,
  options: (string | number)[],
): Promise<{ answered: number; seconds: number }> {
  const autocannon = createRequire(import.meta.url).resolve('autocannon');
  const body = JSON.stringify({ total });
  const args = [autocannon, '--json', '--expectBody', body, '--sampleInt', '100', ...options.map(String), url];
  const result = JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
  const { errors, mismatches, non2xx } = result;
  assert.ok(errors + mismatches + non2xx === 0, `Wrong result: ${JSON.stringify({ errors, mismatches, non2xx })}.`);
  assert.ok(result['2xx'] > 0, 'Wrong result: no request was answered.');
  return { answered: result['2xx'], seconds: result.duration };
}

/** Requests a second that a Fastify route answers on loopback. */
export function http(name: 'route' | 'applicationRoute', expected: Expected): Measure {
  return async (subject, { id, size, timeMs }) => {
    const { adds, scoped, neverDispose = [], warmUpSeconds = 1 } = expected;
    const disposed = neverDispose.includes(id) ? 0 : (expected.disposed ?? 0);
    const singletons = name === 'route' ? 1 : size;
    const { fastify } = await import('fastify');
    await subject.warm?.();
    const checkWork = countWork();
    const app = fastify({ forceCloseConnections: true });
    await implementation(subject, name)(app, size);
    const url = await app.listen({ host: '127.0.0.1', port: 0 });
    try {
      const lasting = (seconds: number) => load(url, adds, ['-c', CONNECTIONS, '-p', PIPELINING, '-d', seconds]);
      if (timeMs === 0) {
        const { answered, seconds } = await load(url, adds, ['-c', 2, '--amount', 10]);
        checkWork({ singletons, scoped: scoped * answered, disposed: disposed * answered });
        return { value: answered / seconds };
      }
      const warmUp = await lasting(warmUpSeconds);
      const before = performance.eventLoopUtilization();
      const { answered, seconds } = await lasting(Math.ceil((timeMs * SLOWER_THAN_LOOPS) / 1000));
      const { active } = performance.eventLoopUtilization(before);
      // The server also handles the requests that were in flight when the client stopped counting.
      const least = warmUp.answered + answered;
      assert.ok(counts.scoped >= scoped * least, 'Wrong work: not every request built its services.');
      assert.ok(counts.disposed >= disposed * least, 'Wrong work: not every request disposed its services.');
      checkWork({ singletons, scoped: counts.scoped, disposed: disposed > 0 ? counts.disposed : 0 });
      return { value: answered / seconds, busy: Math.min(1, active / 1000 / seconds) };
    } finally {
      await app.close();
    }
  };
}
