// What the cache of built instances must never hand out.
import { inspect } from 'node:util';
import { beforeEach, expect, test } from 'vitest';
import { collectGarbage, expectThrow, newProcess, tick } from './support.js';

let di;
beforeEach(async () => {
  di = await newProcess();
});

test('each request service finds its own instance, however often it is used', () => {
  const handles = ['a', 'b', 'c'].map((name) => di.provide(() => ({ name }), { scope: 'request' }));
  const names = () => handles.map((each) => each.name).join('');
  expect(di.runInScopeSync('request', () => [names(), names()])).toEqual(['abc', 'abc']);
});

test("a container's singleton never becomes the default container's, even when it is dropped unclosed", async () => {
  let count = 0;
  const service = di.provide(() => ({ id: ++count }));
  expect(di.createContainer().run(() => service.id)).toBe(1);
  await collectGarbage();
  expect(service.id).toBe(2);
});

test("closing a container leaves the default container's singleton as it is", async () => {
  const service = di.provide(() => ({}));
  const instance = di.resolve(service);
  const container = di.createContainer();
  container.run(() => di.resolve(service));
  await container.close();
  expect(di.resolve(service)).toBe(instance);
});

test('an evicted singleton is not handed out again, with or without a disposer', async () => {
  for (const options of [{}, { dispose() {} }]) {
    let count = 0;
    const poolOf = di.provideFamily(() => ({ id: ++count }), options);
    expect(poolOf('a').id).toBe(1);
    await poolOf.evict('a');
    expect(poolOf('a').id).toBe(2);
  }
});

test("an eviction's disposer finds the old instance after a new one is built", async () => {
  let count = 0;
  const flushed = [];
  const poolOf = di.provideFamily(() => ({ id: ++count }));
  const dispose = () => tick().then(() => flushed.push(poolOf('a').id));
  di.resolve(di.provide(() => ({ on: poolOf('a').id }), { dispose }));
  const evicted = poolOf.evict('a');
  expect(poolOf('a').id).toBe(2);
  await evicted;
  expect([flushed, poolOf('a').id]).toEqual([[1], 2]);
});

test('a disposed service is closed to the next disposer, and prints so', () => {
  const db = di.provide(() => ({}), { name: 'db', scope: 'job', dispose() {} });
  const dispose = () => {
    expectThrow(() => db.x, 'DI_CLOSED');
    expect(inspect(db)).toBe('[handle db: closed]');
  };
  di.runInScopeSync('job', () => [di.provide(() => ({}), { scope: 'job', dispose }), db].map(di.resolve));
  expect.assertions(3);
});

test('a built handle is still not thenable, and prints no instance', () => {
  // biome-ignore lint/suspicious/noThenProperty: the handle must hide it
  const app = di.provide(() => ({ then() {}, [inspect.custom]: () => 'secret' }), { name: 'app' });
  di.resolve(app);
  expect([app.then, app[inspect.custom]()]).toEqual([undefined, '[handle app: built]']);
});
