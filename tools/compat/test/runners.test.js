import { describe, expect, test } from 'vitest';
import { installed, nodes, run } from './consumer.js';

/** Takes the JSON report that Jest and Vitest share. */
function expectSuccess(json, files) {
  const { success, numPassedTests, numTotalTests, testResults } = JSON.parse(json);
  expect({ success, numPassedTests, files: testResults.length }).toEqual({
    success: true,
    numPassedTests: numTotalTests,
    files,
  });
}

describe.each(Object.entries(nodes))('on %s', (_, node) => {
  test('Jest runs sandboxes and spies in its default CommonJS mode, and in jsdom', async () => {
    const jest = [installed('jest/bin/jest.js'), '--config=jest/package.json', '--json', '--runInBand'];
    // --logHeapUsage collects garbage after each file, so core's finalizers meet the globals that Jest has torn down.
    expectSuccess(await run([...node, '--expose-gc', ...jest, '--logHeapUsage']), 3);
  });

  test('node:test runs sandboxes and spies', async () => {
    const output = await run([
      ...node,
      '--test',
      '--test-reporter=tap',
      'node-test/sandbox.test.js',
      'node-test/bypass.test.js',
    ]);
    expect(output).toMatch(/^# pass [1-9]\d*\n# fail 0$/m);
  });

  test.each(['forks', 'threads', 'vmThreads'])('Vitest keeps concurrent tests apart in its %s pool', async (pool) => {
    const vitest = [
      installed('vitest/vitest.mjs'),
      'run',
      '--config=vitest/vitest.config.js',
      `--pool=${pool}`,
      '--reporter=json',
    ];
    expectSuccess(await run([...node, ...vitest]), 5);
  });
});
