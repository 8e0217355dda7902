import assert from 'node:assert/strict';
import { counts } from '../services.js';
import { checkResult, countWork, implementation } from './checks.js';
import { liveBytes } from './heap.js';
import { repeating } from './loop.js';
import type { LoopMeasure, ReadingMeasure } from './measure.js';

/** Several graphs are held at once, since a small one alone is within the noise of the heap. */
const GRAPHS_HELD = 5;

function checkBuilt(expected: number): void {
  const built = counts.singletons + counts.scoped;
  assert.ok(built === expected, `Wrong work: built ${built} services, expected ${expected}.`);
}

/** The time to define, build, call and close a graph of `size` providers. */
export const growthTime: LoopMeasure = {
  kind: 'loop',
  warmUp: 10,
  async prepare(subject, { size }) {
    await subject.warm?.();
    countWork();
    const build = implementation(subject, 'graph');
    const step = async (n: number): Promise<number> => {
      const { total, close } = await build(size);
      await close();
      return n + total;
    };
    return { run: repeating(step, size), finish: async (done) => checkBuilt(size * done) };
  },
};

/** The heap that a graph of `size` providers holds once it is built, definitions included. */
export const growthMemory: ReadingMeasure = {
  kind: 'reading',
  unit: 'bytes',
  async read(subject, { size }) {
    await subject.warm?.();
    countWork();
    const build = implementation(subject, 'graph');
    // The first graph pays for the compiled code.
    const graphs = [await build(size)];
    const before = await liveBytes();
    while (graphs.length <= GRAPHS_HELD) graphs.push(await build(size));
    const after = await liveBytes();
    for (const { total, close } of graphs) {
      checkResult(total, size);
      await close();
    }
    checkBuilt(size * graphs.length);
    return (after - before) / GRAPHS_HELD;
  },
};
