import { REQUEST_WORK } from '../application/request.js';
import { countWork, implementation, type Measure } from './measure.js';
import { timeWork } from './repeat.js';

const AT_ONCE = 50;

/** Times one request to an application of `size` singletons, in ns, while others run beside it. */
export const application: Measure = async (subject, { size, timeMs }) => {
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
  const { value, done } = await timeWork({ step }, { items: AT_ONCE, adds, timeMs });
  checkWork({ singletons: size, scoped: scoped * done, disposed: disposed * done });
  return { value };
};
