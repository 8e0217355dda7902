// Runs consumer/jest-entry in each Jest, with '@di/testing/jest' as a set-up file.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { command } from '../src/command.js';
import { consumer, emptyFolder, installProject, nodes } from './consumer.js';

const jest29 = emptyFolder();

beforeAll(async () => {
  await installProject('jest-29', ['@di/core', '@di/testing'], jest29);
  for (const path of ['jest-entry', 'evaluated.cjs', 'evaluated.mjs', 'missed-override.cjs']) {
    cpSync(join(consumer, path), join(jest29, path), { recursive: true });
  }
});

/** Jest's JSON report, whether or not its tests pass. */
async function reportOf(folder, node, args) {
  const jest = [...node, '--experimental-vm-modules', join(folder, 'node_modules/jest/bin/jest.js')];
  const argv = ['sh', '-c', '"$@" || true', 'sh', ...jest, '--json', '--runInBand', ...args];
  return JSON.parse(await command(argv, join(folder, 'jest-entry')));
}

// Node 24 carries async context in another way than Node 20 does.
describe.each([
  ['Jest 29 on Node 20', jest29, nodes['Node 20']],
  ['Jest 30 on Node 20', consumer, nodes['Node 20']],
  ['Jest 30 on Node 24', consumer, nodes['Node 24']],
])('%s', (_, folder, node) => {
  test('gives each test a sandbox, and fails those that must fail', async () => {
    const { testResults, numRuntimeErrorTestSuites } = await reportOf(folder, node, []);
    expect(numRuntimeErrorTestSuites, testResults.map(({ message }) => message).join('\n')).toBe(0);
    expect(testResults).toHaveLength(12);
    for (const { title, failureMessages } of testResults.flatMap(({ assertionResults }) => assertionResults)) {
      const expected = title.split('fails with ')[1]?.split(' + ');
      if (!expected) expect.soft(failureMessages, title).toEqual([]);
      for (const text of expected ?? []) expect.soft(failureMessages.join('\n'), title).toContain(text);
    }
  });
});

test.each([
  ['another test runner', { testRunner: 'jest-jasmine2', setupFilesAfterEnv: ['@di/testing/jest'] }],
  ['setupFiles', { setupFiles: ['@di/testing/jest'] }],
])('the entry fails at load under %s, and says what to write', async (_, options) => {
  const config = JSON.stringify({ ...options, transform: {}, testMatch: ['<rootDir>/suites/retries.js'] });
  const { testResults } = await reportOf(jest29, nodes['Node 20'], ['--config', config]);
  expect(testResults[0].message).toMatch(/needs jest-circus.*setupFilesAfterEnv: \['@di\/testing\/jest'\]/);
});
