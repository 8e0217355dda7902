import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { packageDir, resultsFile } from '../src/paths.js';
import { parseOptions } from '../src/run/options.js';

test('only a run with no options replaces the checked-in results', () => {
  expect(parseOptions([])).toMatchObject({ out: resultsFile, nodes: [20, 24] });
  expect(parseOptions(['--rounds', '1']).out).toBeUndefined();
});

test.for([
  ['--row scope', '--row has no "scope". It takes: application,'],
  ['--subject di,typedi', '--subject has no "typedi"'],
  ['--row sandbox --subject awilix', 'No row of "sandbox" has a subject of "awilix".'],
  ['--rounds 0', '--rounds must be a whole number above 0'],
  ['--node latest', '--node must be a whole number above 0'],
  ['--rows resolve', "Unknown option '--rows'"],
])('%s is refused with its cause', ([args, message]) => {
  expect(() => parseOptions(args.split(' '))).toThrow(message);
});

test('a filtered run alternates its order, judges its targets and saves each round', { timeout: 60_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const out = join(folder, 'results.json');
  const filters = `--row singleton-call --subject di,proxy --node ${Number.parseInt(process.versions.node, 10)}`;
  const args = [join(packageDir, 'dist/main.js'), ...`${filters} --rounds 2 --time 1 --out`.split(' '), out];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args);

  expect(stderr.match(/@di|bare Proxy/g)).toEqual(['@di', 'bare Proxy', 'bare Proxy', '@di']);
  expect(stdout).toMatch(/at most 1.75 × bare Proxy +(met|missed): /);
  const twoRounds = [expect.any(Number), expect.any(Number)];
  expect(JSON.parse(readFileSync(out, 'utf8')).series).toMatchObject([
    { subject: 'di', values: twoRounds },
    { subject: 'proxy', values: twoRounds },
  ]);
});
