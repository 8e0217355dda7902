// For `setupFiles`: fails a test file if a DI_* warning fires in it, or in a program that inherits its NODE_OPTIONS.
// The provided value `expectedWarnings` may give, by a file's path, the codes that must fire there.
import { aroundAll, expect, inject } from 'vitest';
import { newLog, nodeOptionsFor, record, takeFaults } from './log.js';

const log = newLog();
const expected = inject('expectedWarnings')?.[expect.getState().testPath] ?? [];
record(log);
process.env.NODE_OPTIONS = nodeOptionsFor(log);

aroundAll(async (runFile) => {
  await runFile();
  const faults = takeFaults(log, expected);
  if (faults.length > 0) throw new Error(faults.join('\n'));
});
