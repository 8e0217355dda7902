import type { Step } from '../subject.js';
import { checkResult } from './checks.js';
import type { Loop } from './measure.js';

/** Keeps the sum a small integer, so that consuming a result allocates nothing. */
const MASK = 0xfffffff;

function expectedSum(count: number, adds: number): number {
  const steps = BigInt(count);
  return Number(((steps * (steps - 1n)) / 2n + steps * BigInt(adds)) & BigInt(MASK));
}

/** Repeats a step that must add `adds`. Every result goes into a checked sum, so V8 can leave none of them out. */
export function repeating(step: Step, adds: number): Loop['run'] {
  return async (count) => {
    let sum = 0;
    const start = performance.now();
    for (let n = 0; n < count; n++) {
      const result = step(n);
      sum = (sum + (typeof result === 'number' ? result : await result)) & MASK;
    }
    const elapsed = performance.now() - start;
    checkResult(sum, expectedSum(count, adds));
    return elapsed;
  };
}
