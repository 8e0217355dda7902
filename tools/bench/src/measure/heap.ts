import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** The size of the heap after a full collection. */
export async function liveBytes(): Promise<number> {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  // The second pass takes what finalizers and weak references let go of after the first.
  for (let pass = 0; pass < 2; pass++) {
    await setImmediate();
    collect();
  }
  return process.memoryUsage().heapUsed;
}
