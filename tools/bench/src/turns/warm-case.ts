import type { Assignment } from '../worker/commands.js';
import type { CaseProcess } from './case-process.js';
import { connectLoadGenerator, type LoadGenerator } from './load-generator.js';
import type { Participant, Slice } from './turns.js';

/** A case whose work is set up in its process. The process is paused whenever it is not running a slice. */
export interface WarmCase extends Participant {
  /** Runs `use` while the process is awake. */
  awake<Result>(use: (process: CaseProcess) => Promise<Result>): Promise<Result>;
  /** Throws unless the process did just the work of all its slices. */
  finish(): Promise<void>;
}

async function serveSlice(process: CaseProcess, load: LoadGenerator, count: number): Promise<Slice> {
  // The first answer also shows that the server is awake, so the time to wake it is not counted.
  const before = await process.call('activeMs');
  const ms = await process.guard(load.send(count));
  const after = await process.call('activeMs');
  return { count, ms, busyMs: Math.min(ms, after - before) };
}

/** Sets up the work of a case in its process, and connects the load generator if that starts a server. */
export async function prepareCase(process: CaseProcess, assignment: Assignment): Promise<WarmCase> {
  const address = await process.call('prepare', assignment);
  const load = address && (await connectLoadGenerator(address));
  let done = 0;
  const awake: WarmCase['awake'] = async (use) => {
    process.resume();
    const result = await use(process);
    process.pause();
    return result;
  };
  return {
    awake,
    runSlice(count) {
      done += count;
      return awake(async () =>
        load ? serveSlice(process, load, count) : { count, ms: await process.call('run', count) },
      );
    },
    finish() {
      load?.close();
      return awake(() => process.call('finish', done));
    },
  };
}
