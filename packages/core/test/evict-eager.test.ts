// A subscriber whose factory read a family's member is evicted with it, and nobody will use it again.
import { EventEmitter } from 'node:events';
import { beforeEach, expect, test, vi } from 'vitest';
import { newProcess, tick } from './support.js';

let di;
beforeEach(async () => {
  di = await newProcess();
});

function subscribeTo(bus, listener) {
  const subscribe = () => ({ bus: bus.on('placed', listener) });
  return di.provide(subscribe, { eager: true, uses: [bus] });
}

test.each([
  ['sync', () => di.provideFamily(() => new EventEmitter())],
  ['async', () => di.provideFamilyAsync(async () => new EventEmitter())],
])('an eager subscriber listens to the successor of an evicted %s member', async (_, define) => {
  const busOf = define();
  const listener = vi.fn();
  subscribeTo(busOf('a'), listener);
  await di.start();
  await busOf.evict('a');
  await tick();
  busOf('a').emit('placed');
  expect(listener).toHaveBeenCalledOnce();
});

test('it is not built again once shutdown has begun', async () => {
  const connect = vi.fn(async () => new EventEmitter());
  const busOf = di.provideFamilyAsync(connect, { dispose: tick });
  subscribeTo(busOf('a'), vi.fn());
  await di.start();
  await Promise.all([busOf.evict('a'), di.shutdown()]);
  await tick();
  expect(connect).toHaveBeenCalledOnce();
});
