import { expect, onTestFinished, test } from 'vitest';
import { packageDir } from '../src/paths.js';
import { CaseProcess } from '../src/turns/case-process.js';
import { prepareCase } from '../src/turns/warm-case.js';

const options = { timeout: 60_000 };

function launch(signal = new AbortController().signal) {
  const child = new CaseProcess({ name: 'the case', nodePath: process.execPath, folder: packageDir, signal });
  onTestFinished(() => child[Symbol.dispose]());
  return child;
}

test.for(['sandbox', 'fastify-route'])('in %s, one process does the work of all its slices', options, async (row) => {
  const warm = await prepareCase(launch(), { row, subject: 'di', size: 10 });
  expect([await warm.runSlice(3), await warm.runSlice(70)]).toMatchObject([{ count: 3 }, { count: 70 }]);
  await warm.finish();
});

test('an error in the process names the case', options, async () => {
  const prepared = prepareCase(launch(), { row: 'sandbox', subject: 'als', size: 10 });
  await expect(prepared).rejects.toThrow(/^the case: .*does not implement sandbox/);
});

test('an interrupted run ends a process that is paused', options, async () => {
  const interrupted = new AbortController();
  const child = launch(interrupted.signal);
  await child.call('activeMs');
  child.pause();
  const answer = child.call('activeMs');
  interrupted.abort();
  await expect(answer).rejects.toThrow('aborted');
});
