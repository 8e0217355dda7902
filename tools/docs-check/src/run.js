// Runs compiled examples: scripts each in a process and folder of its own, and test files in Vitest.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { newLog, nodeOptionsFor, takeFaults } from 'warning-guard';
import { warningsOf } from './examples.js';
import { node } from './node.js';

const VITEST_TIMEOUT_MS = 300_000;

/** Gives a failure for each script that throws, exits with an error, never ends, or does not warn as it is marked. */
export async function runScripts(project, examples, timeoutMs) {
  const failures = [];
  const queue = examples.values();
  const work = async () => {
    for (const example of queue) {
      const log = newLog();
      const { ok, output } = await node(
        ['--enable-source-maps', 'example.js'],
        join(project, example.folder),
        timeoutMs,
        { NODE_OPTIONS: nodeOptionsFor(log) },
      );
      const faults = takeFaults(log, warningsOf(example));
      if (!ok) faults.unshift(output);
      if (faults.length > 0) failures.push({ example, output: faults.join('\n') });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return failures;
}

/** Gives a failure for each test file that fails or does not warn as it is marked. Each test has a sandbox. */
export async function runTests(project, examples, timeoutMs) {
  if (examples.length === 0) return [];
  const expected = examples.map((example) => [join(project, example.folder, 'example.js'), warningsOf(example)]);
  const test = {
    include: examples.map(({ folder }) => `${folder}/example.js`),
    setupFiles: ['warning-guard/vitest', '@di/testing/vitest'],
    provide: { expectedWarnings: Object.fromEntries(expected) },
    testTimeout: timeoutMs,
    reporters: ['dot', 'json'],
    outputFile: 'results.json',
  };
  writeFileSync(join(project, 'vitest.config.js'), `export default ${JSON.stringify({ test })};`);
  const { ok, output } = await node(['node_modules/vitest/vitest.mjs', 'run'], project, VITEST_TIMEOUT_MS);
  if (ok) return [];
  const results = join(project, test.outputFile);
  const files = existsSync(results) ? JSON.parse(readFileSync(results, 'utf8')).testResults : [];
  const failures = examples.flatMap((example) => {
    const file = files.find(({ name }) => name.includes(`/${example.folder}/`));
    if (file?.status !== 'failed') return [];
    const messages = [file.message, ...file.assertionResults.flatMap((result) => result.failureMessages)];
    return [{ example, output: messages.join('\n').trim() }];
  });
  if (failures.length === 0) throw new Error(`Vitest failed outside the tests:\n${output}`);
  return failures;
}
