// Runs compiled examples: scripts each in a process and folder of its own, and test files in Vitest.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { newLog, nodeOptionsFor, takeFaults } from 'warning-guard';
import { errorOf, warningsOf } from './examples.js';
import { node } from './node.js';

const VITEST_TIMEOUT_MS = 300_000;

const scriptOf = (project, { source }) => join(project, source.replace(/ts$/, 'js'));

/** Says what is wrong with the way a script ended, if anything. */
function faultOfEnd(example, { ok, output }) {
  const expected = errorOf(example);
  if (!expected) return ok ? undefined : output;
  // Node prints the properties of an uncaught error two spaces in, and those of the errors inside it further.
  const thrown = /^ {2}code: '(\w+)'/m.exec(output)?.[1];
  return !ok && thrown === expected ? undefined : `The example did not throw ${expected}.\n${output}`;
}

/** Gives a failure for each script that never ends, or does not throw and warn exactly as it is marked. */
export async function runScripts(project, examples, timeoutMs) {
  const failures = [];
  const queue = examples.values();
  const work = async () => {
    for (const example of queue) {
      const log = newLog();
      const end = await node(
        ['--enable-source-maps', scriptOf(project, example)],
        join(project, example.folder),
        timeoutMs,
        { ...example.variables, NODE_OPTIONS: nodeOptionsFor(log) },
      );
      const faults = takeFaults(log, warningsOf(example));
      const fault = faultOfEnd(example, end);
      if (fault !== undefined) faults.unshift(fault);
      if (faults.length > 0) failures.push({ example, output: faults.join('\n') });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return failures;
}

/** Gives a failure for each test file that fails or does not warn as it is marked. Each test has a sandbox. */
export async function runTests(project, examples, timeoutMs) {
  if (examples.length === 0) return [];
  const expected = examples.map((example) => [scriptOf(project, example), warningsOf(example)]);
  const test = {
    include: examples.map((example) => scriptOf('', example)),
    setupFiles: ['warning-guard/vitest', '@di/testing/vitest'],
    provide: { expectedWarnings: Object.fromEntries(expected) },
    testTimeout: timeoutMs,
    reporters: ['dot', 'json'],
    outputFile: 'results.json',
  };
  writeFileSync(join(project, 'vitest.config.js'), `export default ${JSON.stringify({ test })};`);
  // The test files run in one Vitest, so they share a database.
  const variables = examples.find((example) => example.variables)?.variables;
  const { ok, output } = await node(['node_modules/vitest/vitest.mjs', 'run'], project, VITEST_TIMEOUT_MS, variables);
  if (ok) return [];
  const results = join(project, test.outputFile);
  const files = existsSync(results) ? JSON.parse(readFileSync(results, 'utf8')).testResults : [];
  const failures = examples.flatMap((example) => {
    const file = files.find(({ name }) => name === scriptOf(project, example));
    if (file?.status !== 'failed') return [];
    const messages = [file.message, ...file.assertionResults.flatMap((result) => result.failureMessages)];
    return [{ example, output: messages.join('\n').trim() }];
  });
  if (failures.length === 0) throw new Error(`Vitest failed outside the tests:\n${output}`);
  return failures;
}
