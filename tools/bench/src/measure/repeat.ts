import { setImmediate } from 'node:timers/promises';
import { Bench } from 'tinybench';
import type { Repeated, Step, Work } from '../subject.js';
import { checkResult, countWork, implementation, type Measure } from './measure.js';

/** What one step must do for each of its items. A row with no size has one item. */
export interface Expected {
  adds: number;
  scoped?: number;
  disposed?: number;
  /** Singletons built for each item. Default: one for the whole case. */
  singletons?: number;
  /** Whether a step works through `size` items. The figure is then the time for one of them. */
  perItem?: boolean;
}

/** Long enough to hide the timer, and to take in the young-generation collections that the work causes. */
const BATCH_MS = 10;
const WARM_ITEMS = 30_000;

// Both loops keep the sum a small integer, so that consuming a result allocates nothing.
const MASK = 0xfffffff;

function loop(step: (n: number) => number, count: number): number {
  let sum = 0;
  for (let n = 0; n < count; n++) sum = (sum + step(n)) & MASK;
  return sum;
}

async function loopAsync(step: Step, count: number): Promise<number> {
  let sum = 0;
  for (let n = 0; n < count; n++) sum = (sum + (await step(n))) & MASK;
  return sum;
}

function expectedSum(count: number, adds: number): number {
  const steps = BigInt(count);
  return Number(((steps * (steps - 1n)) / 2n + steps * BigInt(adds)) & BigInt(MASK));
}

/** Warms up while it finds a batch size, then gives the median time of a step in ms. */
async function sample(batch: (count: number) => Promise<number>, items: number, timeMs: number): Promise<number> {
  let count = 1;
  const start = performance.now();
  // A slow subject is given longer, so that it too has run often enough to be optimised.
  for (let done = 0; performance.now() - start < (done < WARM_ITEMS ? 3 * timeMs : timeMs / 2); ) {
    const elapsed = await batch(count);
    done += count * items;
    count = Math.ceil(count * Math.min(2, BATCH_MS / elapsed));
  }

  const bench = new Bench({ warmup: false, time: timeMs, iterations: 2, throws: true });
  const task = async () => {
    const elapsed = await batch(count);
    return { overriddenDuration: elapsed / count, overriddenIterationCost: elapsed };
  };
  const [timed] = await bench.add('step', task).run();
  if (timed?.result.state !== 'completed') throw new Error('The timing did not complete.');
  return timed.result.latency.p50;
}

/** Times a step of `items` items, each of which must add `adds`. Gives the ns for one item, and how many were done. */
export async function timeWork(
  { step, around = (body) => body() }: Work,
  { items, adds, timeMs }: { items: number; adds: number; timeMs: number },
): Promise<{ value: number; done: number }> {
  let steps = 1;
  const stepMs = await around(async () => {
    const first = step(0);
    checkResult(await first, adds * items);
    const batch = async (count: number): Promise<number> => {
      // A turn of the event loop, without which nothing behind a WeakRef is ever collected.
      await setImmediate();
      const start = performance.now();
      const sum = typeof first === 'number' ? loop(step as (n: number) => number, count) : await loopAsync(step, count);
      const elapsed = performance.now() - start;
      checkResult(sum, expectedSum(count, adds * items));
      steps += count;
      return elapsed;
    };
    return timeMs > 0 ? sample(batch, items, timeMs) : (await batch(10)) / 10;
  });
  return { value: (stepMs * 1e6) / items, done: steps * items };
}

/** Times a step, in ns. */
export function repeat(name: Repeated, { adds, scoped = 0, disposed = 0, singletons, perItem }: Expected): Measure {
  return async (subject, { size, timeMs }) => {
    await subject.warm?.();
    const checkWork = countWork();
    const work = await implementation(subject, name)(size);
    const { value, done } = await timeWork(work, { items: perItem ? size : 1, adds, timeMs });
    checkWork({ singletons: singletons ? singletons * done : 1, scoped: scoped * done, disposed: disposed * done });
    return { value };
  };
}
