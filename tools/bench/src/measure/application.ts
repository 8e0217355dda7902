import { REQUEST_WORK } from '../application/request.js';
import { countWork, implementation } from './checks.js';
import { repeating } from './loop.js';
import type { LoopMeasure } from './measure.js';

const AT_ONCE = 50;

/** A request to an application of `size` singletons, while others run beside it. */
export const application: LoopMeasure = {
  kind: 'loop',
  warmUp: 1000,
  items: AT_ONCE,
  async prepare(subject, { size }) {
    await subject.warm?.();
    const checkWork = countWork();
    const request = implementation(subject, 'application')(size);
    checkWork({ singletons: size });

    const step = async (n: number): Promise<number> => {
      const running: Promise<number>[] = [];
      while (running.length < AT_ONCE) running.push(request());
      return (await Promise.all(running)).reduce((sum, total) => sum + total, n);
    };
    const { adds, scoped, disposed } = REQUEST_WORK;
    return {
      run: repeating(step, adds * AT_ONCE),
      async finish(done) {
        const requests = done * AT_ONCE;
        checkWork({ singletons: size, scoped: scoped * requests, disposed: disposed * requests });
      },
    };
  },
};
