import { setImmediate } from 'node:timers/promises';
import { createContainer, currentScope, provide, resolve, supply, token, tryResolve } from '@di/core';
import { jobProcessor } from '@di/jobs/bullmq';
import { override } from '@di/testing';
import { expect, test, vi } from 'vitest';
import { gate, jobs, request, tenant, thrownBy, usage, user } from './support.js';

const packAs = (name, data = {}) => request(name, () => jobs.pack(data));

test('a request service works in a request and in its job, with an instance for each', async () => {
  const greeting = provide(() => ({ text: `${user.name} of ${tenant.id}` }), { scope: 'request' });
  const [inRequest, packed] = await request('Ada', () => [resolve(greeting), jobs.pack({})]);
  const inJob = await jobs.run(packed, () => resolve(greeting));
  expect(inJob).toEqual({ text: 'Ada of Ada Ltd' });
  expect(inJob).not.toBe(inRequest);
});

test('jobs that run side by side keep their own values', async () => {
  const names = Array.from({ length: 20 }, (_, index) => `user ${index}`);
  const packed = await Promise.all(names.map((name) => packAs(name)));
  expect(await Promise.all(packed.map((job) => jobs.run(job, () => setImmediate().then(() => user.name))))).toEqual(
    names,
  );
});

test('a job sees nothing of the request that runs it, is not aborted with it and does not keep it open', async () => {
  const httpRequest = token('request', { scope: 'request' });
  const packed = await packAs('Ada');
  const { open, opened } = gate();
  const { job } = await request('Bob', (scope) => {
    supply(httpRequest, { url: '/' });
    const job = jobs.run(packed, async () => {
      await opened;
      return [currentScope().name, user.name, tryResolve(httpRequest), currentScope().signal.aborted];
    });
    scope.abort();
    return { job };
  });
  open();
  expect(await job).toEqual(['request', 'Ada', undefined, false]);
});

test('a job that queues another passes its values on', async () => {
  const second = await jobs.run(await packAs('Ada'), () => jobs.pack('next'));
  expect(await jobs.run(second, (data) => `${data} ${user.name}`)).toBe('next Ada');
});

test('a failure reaches the queue once, as it is, after disposal', async () => {
  const error = new Error('No such order');
  const dispose = vi.fn();
  const session = provide(() => ({}), { scope: 'request', dispose });
  const work = vi.fn(() => {
    resolve(session);
    throw error;
  });
  await expect(jobs.run(await packAs('Ada'), work)).rejects.toBe(error);
  expect(dispose.mock.calls).toEqual([[{}, { ok: false, error }]]);
  expect(work).toHaveBeenCalledOnce();
});

test("a disposer's failure fails the job", async () => {
  const file = provide(() => ({}), { scope: 'request', dispose: () => Promise.reject(new Error('Disk full')) });
  await expect(jobs.run(jobs.pack(1), () => resolve(file))).rejects.toMatchObject({ code: 'DI_DISPOSE' });
});

test('a job ends after its waitUntil work', async () => {
  const seen = [];
  await jobs.run(await packAs('Ada'), () => currentScope().waitUntil(setImmediate().then(() => seen.push(user.name))));
  expect(seen).toEqual(['Ada']);
});

test('each attempt starts from the packed data and values', async () => {
  const packed = await packAs('Ada', { tries: 0 });
  const attempt = () =>
    jobs.run(packed, (data) => {
      user.name += '!';
      return [++data.tries, user.name];
    });
  expect(await attempt()).toEqual([1, 'Ada!']);
  expect(await attempt()).toEqual([1, 'Ada!']);
});

test("the signal aborts the job's scope with its reason", async () => {
  const controller = new AbortController();
  const work = async () => {
    controller.abort('cancelled');
    return currentScope().signal.reason;
  };
  expect(await jobs.run(jobs.pack(1), work, { signal: controller.signal })).toBe('cancelled');
});

test('a job whose signal has already aborted starts in an aborted scope', async () => {
  const work = async () => currentScope().signal.throwIfAborted();
  await expect(jobs.run(jobs.pack(1), work, { signal: AbortSignal.abort('cancelled') })).rejects.toBe('cancelled');
});

test('shutdown aborts a job and waits for it before singletons go, and later jobs fail', async () => {
  const events = [];
  const pool = provide(() => ({}), { dispose: () => events.push('pool closed') });
  const container = createContainer();
  const packed = jobs.pack(1);
  const job = container.run(() =>
    jobs.run(packed, async () => {
      resolve(pool);
      await new Promise((done) => currentScope().signal.addEventListener('abort', done));
      await setImmediate();
      events.push('job ended');
    }),
  );
  const late = container.bind(() => jobs.run(packed, () => events.push('late job')));
  await Promise.all([container.shutdown(), job]);
  await expect(async () => late()).rejects.toMatchObject({ code: 'DI_CLOSED' });
  expect(events).toEqual(['job ended', 'pool closed']);
});

test('a shutdown that a job holds up lists its label', async () => {
  const container = createContainer();
  const packed = jobs.pack(1);
  const { open, opened } = gate();
  const job = container.run(() => jobs.run(packed, () => opened, { label: 'invoice 42' }));

  const error = await container.shutdown({ timeoutMs: 0 }).catch((error) => error);
  open();
  await Promise.allSettled([job]);

  expect(error).toMatchObject({ code: 'DI_TIMEOUT', message: expect.stringContaining('"request" scope (invoice 42)') });
});

test("a job gets its sandbox's fakes", async () => {
  const mailer = provide(() => ({ kind: 'real' }));
  override(mailer, { kind: 'fake' });
  expect(await jobs.run(jobs.pack(1), () => mailer.kind)).toBe('fake');
});

test.each([
  ['no function', [undefined], 'must be a function'],
  ['an unknown option', [() => 1, { timeout: 1 }], 'no option "timeout"'],
  ['a number for the label', [() => 1, { label: 42 }], 'label'],
  ['null for options', [() => 1, null], '{ signal }'],
  ['a signal for options', [() => 1, new AbortController().signal], '{ signal }'],
  ['a controller for the signal', [() => 1, { signal: new AbortController() }], 'signal'],
])('run refuses %s', async (_, args, text) => {
  await expect(jobs.run(jobs.pack(1), ...args)).rejects.toMatchObject(usage(text));
});

test.each([[[() => 1]], [[jobs]], [[{ user }, () => 1]]])('jobProcessor refuses wrong arguments (%#)', (args) => {
  expect(thrownBy(() => jobProcessor(...args))).toMatchObject(usage('jobProcessor() takes'));
});
