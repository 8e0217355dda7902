// The heap stays flat while a long-lived scope is open, and grows in step with the application.
import { beforeEach, expect, test } from 'vitest';
import { collectGarbage, newProcess, tick } from './support.js';

let di;
beforeEach(async () => {
  di = await newProcess();
});

async function heapUsed() {
  await collectGarbage();
  return process.memoryUsage().heapUsed;
}

const REPEATS = 100_000;
const sleep = () => new Promise((done) => setTimeout(done, 2));

/** Each returns the operation to repeat. It runs in a scope that stays open. */
const operations = {
  'fresh, of something with no disposer': () => {
    const settings = di.provide(() => ({ n: 1 }));
    const poolOf = di.provideFamily(() => ({ n: 1 }), { max: 1 });
    const optional = di.token('optional', { scope: 'session' });
    const inner = di.provide(() => ({ n: settings.n + poolOf('a').n }));
    const outer = di.provide(() => ({ inner: di.fresh(inner), optional: di.tryResolve(optional) }));
    return () => di.fresh(outer);
  },
  'a lazy value that reads a member': () => {
    const poolOf = di.provideFamily(() => ({ n: 1 }), { max: 1 });
    return () => di.lazy(() => ({ n: poolOf('a').n }), { name: 'value' }).n;
  },
  'a use and an eviction': () => {
    const poolOf = di.provideFamilyAsync(async () => ({}), { dispose() {} });
    return async () => {
      await di.resolveAsync(poolOf('a'));
      await poolOf.evict('a');
    };
  },
  'an inner scope that makes a limit retire a member': () => {
    const poolOf = di.provideFamily(() => ({}), { max: 2, idleMs: 60_000, dispose() {} });
    const pools = [...'abc'].map(poolOf);
    return (count) => di.runInScope('job', () => di.resolve(pools[count % 3]));
  },
  'a refresh': () => {
    const secret = di.provide(() => ({ n: 1 }));
    const poolOf = di.provideFamily(() => ({ n: secret.n }), { max: 2, dispose() {} });
    return async (count) => {
      di.resolve(poolOf('a'));
      await di.refresh(secret, { graceMs: 0 });
      if (count % 1000 === 999) await sleep();
    };
  },
  'fresh, and a refresh of what it read': () => {
    const secret = di.provide(() => ({ n: 1 }));
    const client = di.provide(() => ({ n: secret.n }));
    return async (count) => {
      di.fresh(client);
      await di.refresh(secret, { graceMs: 0 });
      if (count % 1000 === 999) await sleep();
    };
  },
  'a deferred call to an external member': () => {
    const poolOf = di.provideFamilyAsync(async () => ({ query() {} }), { max: 1, external: true });
    const pool = di.deferred(poolOf('a'));
    return () => pool.query();
  },
};

test.each(Object.keys(operations))(
  '100,000 times %s leaves the heap flat',
  async (name) => {
    const operation = operations[name]();
    await di.runInScope('session', async () => {
      const repeat = async (times) => {
        for (let count = 0; count < times; count++) {
          await operation(count);
          // A WeakMap keeps the size that it has grown to between two collections.
          if (count % 5000 === 0) gc();
        }
      };
      await repeat(10_000);
      const before = await heapUsed();
      await repeat(REPEATS);
      // The smallest leak, one item of an array each time, would be eight bytes.
      expect(((await heapUsed()) - before) / REPEATS).toBeLessThan(6);
    });
  },
  120_000,
);

test('1,000 refreshes beside 1,000 open scopes take memory for their sum, and none after the grace', async () => {
  const secret = di.provide(() => ({}), { dispose() {} });
  di.resolve(secret);
  const scopes = Array.from({ length: 1000 }, () => di.openScope('request'));
  await di.refresh(secret, { graceMs: 0 }).then(sleep);
  const before = await heapUsed();
  for (const _ of scopes) await di.refresh(secret, { graceMs: 0 });
  gc();
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(10e6);
  await sleep().then(tick);
  expect((await heapUsed()) - before).toBeLessThan(0.5e6);
});

test('a `uses` chain of 5,000 request providers takes a few kilobytes for each', async () => {
  const options = { name: 'link', scope: 'request', dispose() {} };
  const handles = [di.provideAsync(async () => ({}), options)];
  while (handles.length < 5000) handles.push(di.provide(() => ({}), { ...options, uses: [handles.at(-1)] }));
  const before = await heapUsed();
  await di.runInScope('request', () => di.resolveAsync(handles.at(-1)));
  expect(((await heapUsed()) - before) / handles.length).toBeLessThan(3000);
});
