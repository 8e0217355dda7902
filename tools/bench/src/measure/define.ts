import { checkResult, countWork, implementation, type Measure } from './measure.js';

const DEFINED = 1000;
const USED = 10;

/** Times start-up, in ns. It runs once and cold, as it does in a program; loading the library is left out. */
export const define: Measure = async (subject) => {
  const keys = Array.from({ length: DEFINED }, (_, index) => `service${index}`);
  const defineAll = implementation(subject, 'define');
  const checkWork = countWork();
  let total: number | undefined = 0;

  const start = performance.now();
  const get = defineAll(keys);
  for (let index = 0; index < DEFINED; index += DEFINED / USED) total = get(index)?.add(total ?? Number.NaN);
  const elapsed = performance.now() - start;

  checkResult(total, USED);
  // A second use must find the instance that the first one built.
  checkResult(get(0)?.add(0), 1);
  checkWork({ singletons: USED });
  return { value: elapsed * 1e6 };
};
