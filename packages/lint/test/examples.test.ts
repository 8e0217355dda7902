import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openProject } from './linters.js';
import { fromOxlint } from './project.js';

const EXAMPLES = join(import.meta.dirname, '../../../examples');

const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
  cwd: EXAMPLES,
  encoding: 'utf8',
})
  .split('\0')
  .map((file) => join(EXAMPLES, file))
  .filter((file) => /\.[cm]?[jt]sx?$/.test(file) && existsSync(file));

const { oxlint } = openProject();

test('no example of the repository gets a report or a warning', { timeout: 60_000 }, () => {
  const output = oxlint('--config', '.oxlintrc.json', '--format', 'json', ...files);
  expect(fromOxlint(output)).toEqual([]);
  expect(JSON.parse(output).number_of_files).toBe(files.length);
});

test('no example suppresses a rule', () => {
  expect(files.filter((file) => /(es|ox)lint-disable/.test(readFileSync(file, 'utf8')))).toEqual([]);
});
