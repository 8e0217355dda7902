import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { packageDir, resultsFile } from '../src/paths.js';
import { parseOptions } from '../src/run/options.js';

const options = { timeout: 120_000 };
const node = String(Number.parseInt(process.versions.node, 10));

function bench(filters: string, ...args: string[]) {
  const main = join(packageDir, 'dist/main.js');
  return promisify(execFile)(process.execPath, [main, '--node', node, '--turns', '3', ...filters.split(' '), ...args]);
}

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('only a run with no options replaces the checked-in results', () => {
  expect(parseOptions([])).toMatchObject({ out: resultsFile, nodes: [20, 24], turns: 100 });
  expect(parseOptions(['--rounds', '1']).out).toBeUndefined();
});

test('the first word of a name chooses all rows that have it', () => {
  expect(parseOptions(['--row', 'fastify']).rows.map(({ id }) => id)).toEqual(['fastify-application', 'fastify-route']);
});

test.for([
  ['--row scope', '--row has no "scope". It takes: application,'],
  ['--row fastify-route --subject awilix', '--subject has no "awilix". It takes: di, als.'],
  ['--rounds 0', '--rounds must be a whole number above 0'],
  ['--node latest', '--node must be a whole number above 0'],
  ['--row size --profile', '--profile needs rows that take turns'],
  ['--rows sandbox', "Unknown option '--rows'"],
])('%s is refused with its cause', ([args, message]) => {
  expect(() => parseOptions(args.split(' '))).toThrow(message);
});

test('a run with a baseline judges its target, and saves each round but no folder', options, async () => {
  const out = join(temporaryFolder(), 'results.json');
  const checkout = join(packageDir, '../..');
  const { stdout } = await bench('--row sandbox --subject di-10 --rounds 2', '--baseline', checkout, '--out', out);

  expect(stdout).toMatch(/at most 1.03 × the baseline +(met|missed): /);
  const saved = readFileSync(out, 'utf8');
  const twoRounds = [expect.any(Number), expect.any(Number)];
  expect(JSON.parse(saved).rows).toMatchObject([
    { figures: { 'di-10': twoRounds, baseline: twoRounds }, ratios: { 'di-10/baseline': twoRounds } },
  ]);
  expect(saved).not.toContain(checkout);
});

test('the baseline runs the packages of the other checkout', options, async () => {
  const checkout = temporaryFolder();
  for (const name of readdirSync(join(packageDir, 'node_modules/@di'))) {
    const folder = join(checkout, 'packages', name);
    mkdirSync(join(folder, 'dist'), { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "type": "module", "exports": "./dist/index.js" }');
    writeFileSync(join(folder, 'dist/index.js'), '');
  }
  const run = bench('--row sandbox --subject di-10', '--baseline', checkout);
  await expect(run).rejects.toThrow(/sandbox-baseline-node\d+: .*does not provide an export/s);
});

test('a baseline that is not built is refused', options, async () => {
  await expect(bench('--row sandbox', '--baseline', temporaryFolder())).rejects.toThrow('has no packages/core/dist');
});
