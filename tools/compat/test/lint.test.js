// Runs the cases of packages/lint in both linters, with the configs that docs/guides/lint.md shows.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { fromEslint, fromOxlint, write, writeProject } from '../../../packages/lint/test/project.js';
import { ROOT } from '../../build/packages.js';
import { command } from '../src/command.js';
import { emptyFolder, installProject, nodes } from './consumer.js';

const page = readFileSync(join(ROOT, 'docs/guides/lint.md'), 'utf8');
const configOf = (name) => new RegExp(`^// ${name}\n.*?(?=^\`\`\`)`, 'ms').exec(page)[0];

// The linters have a project of their own, as ESLint's parser needs Babel 8 and the consumer's Jest needs Babel 7.
const linters = emptyFolder();
const installed = (path) => join(linters, 'node_modules', path);
const folder = join(linters, 'shop');
const { files, expected } = writeProject(folder);
for (const name of ['.oxlintrc.json', 'eslint.config.js']) write(folder, name, configOf(name));

beforeAll(async () => {
  await installProject('linters', ['@di/lint'], linters);
});

/** A linter that reports an error fails, so its output comes from a file. */
async function outputOf(args) {
  await command(['sh', '-c', '"$@" > output.json; test $? -eq 1', 'sh', ...args, '--format=json', ...files], folder);
  return readFileSync(join(folder, 'output.json'), 'utf8');
}

describe.each(Object.entries(nodes))('%s', (_, node) => {
  test('oxlint reports the marked lines, and no others', async () => {
    const output = await outputOf([...node, installed('oxlint/bin/oxlint'), '--allow=correctness']);
    expect(fromOxlint(output)).toEqual(expected);
  });

  test('ESLint reports the marked lines, and no others', async () => {
    const output = await outputOf([...node, installed('eslint/bin/eslint.js')]);
    expect(fromEslint(JSON.parse(output), folder)).toEqual(expected);
  });
});
