// Runs compiled examples: scripts each in a process and folder of its own, and test files in Vitest.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { node } from './node.js';

const VITEST_TIMEOUT_MS = 300_000;

/** Gives a failure for each script that throws, exits with an error or never ends. */
export async function runScripts(project, examples, timeoutMs) {
  const failures = [];
  const queue = examples.values();
  const work = async () => {
    for (const example of queue) {
      const { ok, output } = await node(
        ['--enable-source-maps', 'example.js'],
        join(project, example.folder),
        timeoutMs,
      );
      if (!ok) failures.push({ example, output });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return failures;
}

/** Gives a failure for each test file that fails, with `@di/testing/vitest` set up as the manual advises. */
export async function runTests(project, examples, timeoutMs) {
  if (examples.length === 0) return [];
  const test = {
    include: examples.map(({ folder }) => `${folder}/example.js`),
    setupFiles: ['@di/testing/vitest'],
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
