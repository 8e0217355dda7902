import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { createContainer, currentScope, provide, resolve, tryResolve } from '@di/core';
import { jobProcessor } from '@di/jobs/bullmq';
import * as bullmq from 'bullmq';
import { startRedis } from 'local-redis';
import { describe, expect, inject, test } from 'vitest';
import { gate, jobs, request, tenant, user } from '../support.js';

const backends = {
  PostgreSQL: async () => ({
    ...bullmq.withBackend(bullmq.createPostgresBackend),
    connection: { connectionString: inject('postgresUrl'), migrate: true },
  }),
  Redis: async () => ({ ...bullmq, connection: { url: await startRedis() } }),
};

describe.each(Object.entries(backends))('BullMQ on %s', (_, connect) => {
  /** A new queue. It and its workers close with the test's sandbox. */
  async function setUp() {
    const { Queue, Worker, connection } = await connect();
    const name = randomUUID();
    const sandbox = currentScope();
    const queue = provide(() => new Queue(name, { connection }), { external: true, dispose: (it) => it.close() });
    await queue.waitUntilReady();
    const work = (fn, options = {}) => {
      const worker = new Worker(name, jobProcessor(jobs, fn), { connection, ...options });
      sandbox.defer(() => worker.close());
      return worker;
    };
    const ended = async ({ id }) => {
      await expect.poll(() => queue.getJobState(id)).toMatch(/completed|failed/);
      return queue.getJob(id);
    };
    return { queue, work, ended };
  }

  test('jobs from many requests each run with their own values, on two workers', async () => {
    const { queue, work, ended } = await setUp();
    const names = Array.from({ length: 30 }, (_, index) => `user ${index}`);
    const disposed = [];
    const session = provide(() => ({ of: user.name }), { scope: 'request', dispose: ({ of }) => disposed.push(of) });
    const added = await Promise.all(names.map((name) => request(name, () => queue.add('hello', jobs.pack({ name })))));
    const describeJob = async (data, job) => {
      await setTimeout(Number(job.id) % 5);
      return [job.name, data.name, session.of, tenant.id];
    };
    for (const concurrency of [3, 8]) work(describeJob, { concurrency });

    const results = await Promise.all(added.map(async (job) => (await ended(job)).returnvalue));
    expect(results).toEqual(names.map((name) => ['hello', name, name, `${name} Ltd`]));
    expect(disposed.sort()).toEqual(names.sort());
  });

  test('a worker that a request started gives its jobs nothing of that request, open or closed', async () => {
    const { queue, work, ended } = await setUp();
    const whoRuns = async (packed) => (await ended(await queue.add('who', packed))).returnvalue;
    const [anonymous, adas] = [jobs.pack(1), await request('Ada', () => jobs.pack(1))];
    await request('Bob', async () => {
      work(() => tryResolve(user)?.name ?? 'nobody');
      expect([await whoRuns(anonymous), await whoRuns(adas)]).toEqual(['nobody', 'Ada']);
    });
    expect([await whoRuns(anonymous), await whoRuns(adas)]).toEqual(['nobody', 'Ada']);
  });

  test('a shutdown that a job holds up lists its queue, name and id', async () => {
    const { queue, work } = await setUp();
    const container = createContainer();
    const [began, released] = [gate(), gate()];
    const hang = () => {
      began.open();
      return released.opened;
    };
    container.run(() => work(hang));
    await queue.add('send', jobs.pack(1), { jobId: 'order-42' });
    await began.opened;

    const error = await container.shutdown({ timeoutMs: 0 }).catch((error) => error);
    released.open();

    expect(error.message).toContain(`"request" scope (${queue.name}: send #order-42)`);
  });

  test('the queue retries a failed job, in a new scope with the same values', async () => {
    const { queue, work, ended } = await setUp();
    const outcomes = [];
    const session = provide(() => ({}), { scope: 'request', dispose: (_, { ok }) => outcomes.push([user.name, ok]) });
    work((_, job) => {
      resolve(session);
      if (job.attemptsMade === 0) throw new Error('Try again');
    });
    await ended(await request('Ada', () => queue.add('flaky', jobs.pack(undefined), { attempts: 3 })));
    expect(outcomes).toEqual([
      ['Ada', false],
      ['Ada', true],
    ]);
  });

  test("BullMQ's own errors keep their meaning", async () => {
    const { queue, work, ended } = await setUp();
    work(() => Promise.reject(new bullmq.UnrecoverableError('No such order')));
    const job = await ended(await queue.add('hopeless', jobs.pack(1), { attempts: 3 }));
    expect(job).toMatchObject({ failedReason: 'No such order', attemptsMade: 1 });
  });

  test('cancelling a job aborts its scope', async () => {
    const { queue, work, ended } = await setUp();
    const { open, opened } = gate();
    const worker = work(() => {
      open();
      return setTimeout(60_000, undefined, { signal: currentScope().signal });
    });
    const job = await queue.add('slow', jobs.pack(1));
    await opened;
    worker.cancelJob(job.id);
    expect((await ended(job)).failedReason).toContain('aborted');
  });

  test("each run of a scheduler has the scheduler's data and values", async () => {
    const { queue, work } = await setUp();
    const runs = [];
    work((data) => void runs.push(`${data} for ${tenant.id}`));
    await request('Ada', () => queue.upsertJobScheduler('report', { every: 100 }, { data: jobs.pack('report') }));
    await expect.poll(() => runs.slice(0, 2)).toEqual(['report for Ada Ltd', 'report for Ada Ltd']);
  });

  test('a job that is not packed, or is newer, fails and says so, and the worker goes on', async () => {
    const { queue, work, ended } = await setUp();
    work((data) => data);
    const outcome = async (data) => ended(await queue.add('any', data));
    expect((await outcome({ orderId: 7 })).failedReason).toContain('it was not packed');
    expect((await outcome({ ...jobs.pack(1), '@di/jobs': 2 })).failedReason).toContain('a newer @di/jobs');
    expect((await outcome(jobs.pack('fine'))).returnvalue).toBe('fine');
  });

  test('the queue keeps empty lists, nulls, extreme numbers and any script as they are', async () => {
    const { queue, work, ended } = await setUp();
    const data = {
      list: [],
      map: {},
      none: null,
      numbers: [2 ** 53, 1e308, 5e-324, 0.1 + 0.2],
      text: 'Ü 注文 🧾 "\\\n',
    };
    const seen = [];
    work((given) => void seen.push(given));
    await ended(await queue.add('data', jobs.pack(data)));
    expect(seen).toStrictEqual([data]);
  });

  test.each(['a\0b', 'a\ud800b'])(
    'the text %j arrives unchanged, or else is refused when it is queued',
    async (text) => {
      const { queue, work, ended } = await setUp();
      const seen = [];
      work((given) => void seen.push(given));
      const adding = queue.add('text', jobs.pack(text));
      if (connect === backends.PostgreSQL) return expect(adding).rejects.toThrow(/Unicode|json/);
      await ended(await adding);
      expect(seen).toEqual([text]);
    },
  );
});
