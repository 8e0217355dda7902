import { countWork, implementation } from './checks.js';
import { repeating } from './loop.js';
import type { LoopMeasure } from './measure.js';

/** A sandbox with `fakeAllBut` and one override, while `size` providers are built outside it. */
export const sandbox: LoopMeasure = {
  kind: 'loop',
  warmUp: 50_000,
  async prepare(subject, { size }) {
    await subject.warm?.();
    const checkWork = countWork();
    const step = await implementation(subject, 'sandbox')(size);
    return { run: repeating(step, 1), finish: async () => checkWork({ singletons: 1 }) };
  },
};
